# Each target first installs the Debian packages that it needs and that are missing.
#
#   make demo      open the viewer, or with no display write a picture
#   make test      run every test, on lavapipe unless GLVK_DEVICE or VK_ICD_FILENAMES names another device
#   make build     build/bin/glvk, build/bin/viewer and the driver in build/lib/glvk
#   make build-32  adds the driver for 32-bit programs, and the architecture i386 to the machine
#   make windows   opengl32.dll and glvk-core.dll in build/windows/x86 and build/windows/x64
#   make install   copy them under $(DESTDIR)$(PREFIX); make uninstall removes them
#   make dist      a .deb and a relocatable tarball for x86 and for arm64, and a zip for Windows, in build/dist
#   make dist-linux         only this machine's .deb and tarball, with the drivers that are built
#   make dist-arm64         only those for arm64, cross-compiled in build/arm64
#   make bench     the figures of docs/performance.md; BENCH='cpu mesh' gives bench/run.sh its arguments
#   make test-swiftshader   the picture tests on SwiftShader; scripts/swiftshader.sh COMMAND runs anything there
#   make test-drivers       the picture tests on stand-ins for GPUs: a discrete card, bare Vulkan 1.1, and Intel's and AMD's compilers
#   make test-programs      a few programs from Debian, in their windows
#   make conformance        piglit, and real programs beside llvmpipe; CONFORMANCE='-every 25' runs a sample
#   make test-platforms     32-bit Linux, Wayland, Windows under Wine, and arm64 under qemu-user
#   make lint, generate, shaders, check-generated, clean

VERSION := 0.1.0
PREFIX ?= /usr/local
BUILD ?= build

CFLAGS ?= -O2 -g
# Empty keeps the symbols of the core, for a profiler.
STRIP := -s
WARNINGS := -Wall -Wextra
LINTER_VERSION := v2.15.0

RUN_PACKAGES := libvulkan1 mesa-vulkan-drivers libgl1 libegl1 libx11-xcb1
BUILD_PACKAGES := $(RUN_PACKAGES) gcc libc6-dev ca-certificates libglvnd-core-dev libgl-dev libegl-dev \
	libx11-xcb-dev libwayland-dev xorg-dev
GENERATE_PACKAGES := khronos-api libvulkan-dev glslang-tools spirv-tools
TEST_PACKAGES := $(BUILD_PACKAGES) khronos-api libvulkan-dev spirv-tools git passwd xvfb xdotool vulkan-validationlayers libglu1-mesa-dev libglut-dev libglfw3-dev \
	libgl1-mesa-dri libglx-mesa0 libdrm-dev assimp-utils
PROGRAM_PACKAGES := mesa-utils piglit xscreensaver-gl rss-glx neverball
CONFORMANCE_PACKAGES := $(PROGRAM_PACKAGES) libegl-mesa0 xscreensaver-gl-extra chromium-bsu torus-trooper billard-gl gl-117 criticalmass \
	blockout2 stormbaancoureur dsda-doom freedoom openarena
PACKAGES_32 := gcc-i686-linux-gnu libc6-dev-i386-cross $(addsuffix :i386,$(RUN_PACKAGES) libx11-xcb-dev)
ARM64_PACKAGES := gcc-aarch64-linux-gnu libc6-dev-arm64-cross
WINDOWS_PACKAGES := gcc-mingw-w64-i686-win32 gcc-mingw-w64-x86-64-win32
PLATFORM_PACKAGES := wine wine64 wine32:i386 weston wayland-protocols qemu-user unzip \
	mesa-utils-bin:i386 vulkan-validationlayers:i386 libwayland-egl1:i386

need = @scripts/need-packages.sh $(1)
GO := scripts/go.sh
# The packages whose tests draw.
DEVICE_TESTS := . ./gl ./vk ./glfwvk ./shim ./cmd/viewer ./examples/...

LIB := $(BUILD)/lib/glvk
OBJ := $(BUILD)/obj
objects = $(patsubst shim/%.c,$(OBJ)/%.o,$(wildcard $(patsubst %,shim/%/*.c,$(1))))
LINUX_FOLDERS := bridge linux x11 wayland glx egl es1
WINDOWS_FOLDERS := bridge windows wgl

# scripts/target.sh sets GOOS and GOARCH for another system. Old 32-bit programs align their stacks to 4 bytes.
FLAGS_386 := -msse2 -mfpmath=sse -mincoming-stack-boundary=2 -Wno-psabi
FLAGS_windows := -DGLAPIENTRY=__stdcall -D_WIN32_WINNT=0x0A00 -DWIN32_LEAN_AND_MEAN
FLAGS_linux := -fPIC -fvisibility=hidden
SHIM_FLAGS = -std=gnu11 $(FLAGS_$(or $(GOOS),linux)) $(FLAGS_$(GOARCH)) -DGLVK_VERSION='"$(VERSION)"' $(WARNINGS) $(CPPFLAGS) $(CFLAGS)
for_target = +scripts/target.sh $(1) $(MAKE) --no-print-directory OBJ=$(BUILD)/obj/$(1)
# GLVND unloads its vendors with libGL, but the core's threads live on.
LIBRARY_FLAGS = -shared -Wl,-z,nodelete,-z,defs,-soname,$(@F) $(LDFLAGS)
# The application's signal handlers need the stacks that shim/internal/largestack grows, and no signals of Go's own.
# Functions begin on cache lines, or else any edit moves the hot loops and their speed by a twentieth.
CORE_FLAGS := $(STRIP) -funcalign=64 -X runtime.godebugDefault=gcshrinkstackoff=1,asyncpreemptoff=1
# The compiler inlines the calls of this list, which "bench/run.sh hotcalls" measures. A stale entry is ignored.
# Go's cache knows only the flags, so the unused -I has the list's checksum.
HOT_CALLS := shim/core/hotcalls.txt
INLINING = -gcflags='github.com/glvk/glvk/...=-pgoprofile=$(HOT_CALLS) -I $(firstword $(shell cksum $(HOT_CALLS)))'
GO_BUILD := CGO_ENABLED=1 $(GO) build -trimpath -buildvcs=false

.PHONY: build driver demo test test-swiftshader test-drivers test-programs bench install uninstall dist lint generate shaders check-generated \
	clean build-packages libraries build-32 windows dlls dist-linux dist-arm64 test-platforms conformance

build: driver $(BUILD)/bin/viewer

driver: $(BUILD)/bin/glvk libraries $(LIB)/egl_vendor.json $(LIB)/glvk-check

libraries: $(addprefix $(LIB)/,libGLX_glvk.so.0 libglvk-shim.so libglvk-core.so)

# The links are the values that the dynamic linker may give $PLATFORM; see cmd/glvk/driver.go.
build-32: driver
	$(call need,$(PACKAGES_32))
	$(call for_target,linux-386) LIB=$(LIB)/32 libraries
	@mkdir -p $(LIB)/platform && cd $(LIB)/platform && for name in x86_64 haswell xeon_phi; do ln -sfn .. $$name; done && \
		for name in i686 i586; do ln -sfn ../32 $$name; done

windows:
	$(call need,$(WINDOWS_PACKAGES))
	$(call for_target,windows-386) LIB=$(BUILD)/windows/x86 dlls
	$(call for_target,windows-amd64) LIB=$(BUILD)/windows/x64 dlls

dlls: $(LIB)/opengl32.dll $(LIB)/glvk-core.dll $(LIB)/glvk-check.exe

build-packages:
	$(call need,$(BUILD_PACKAGES))

# Go knows best whether its own targets are out of date, so they depend on a phony one.
$(BUILD)/bin/glvk $(BUILD)/bin/viewer: build-packages
	$(GO_BUILD) -ldflags '-s -X main.version=$(VERSION)' -o $@ ./cmd/$(@F)

$(LIB)/libglvk-core.so $(LIB)/glvk-core.dll: build-packages
	$(GO_BUILD) -buildmode=c-shared $(INLINING) -ldflags '$(CORE_FLAGS)' -o $(OBJ)/$(@F) ./shim/core
	@cmp -s $(OBJ)/$(@F) $@ || install -D -m 644 $(OBJ)/$(@F) $@

$(OBJ)/%.o: shim/%.c Makefile | build-packages
	@mkdir -p $(@D)
	$(CC) $(SHIM_FLAGS) -MMD -MP -c -o $@ $<

$(LIB)/libglvk-shim.so: $(call objects,$(LINUX_FOLDERS))
	@mkdir -p $(@D)
	$(CC) $(LIBRARY_FLAGS) -o $@ $^ -lX11 -lX11-xcb -lxcb -lm -ldl -pthread

$(LIB)/libGLX_glvk.so.0: $(call objects,stub)
	@mkdir -p $(@D)
	$(CC) $(LIBRARY_FLAGS) -o $@ $^ -ldl

$(LIB)/opengl32.dll: $(call objects,$(WINDOWS_FOLDERS))
	@mkdir -p $(@D)
	$(CC) -shared -static-libgcc $(STRIP) -o $@ $^ -lgdi32 -lntdll

CHECK_SOURCES := $(wildcard check/*.[ch] check/scenes/*.[ch])
$(LIB)/glvk-check: $(CHECK_SOURCES) $(wildcard check/linux/*.c) Makefile | build-packages
	@mkdir -p $(@D)
	$(CC) $(SHIM_FLAGS) $(LDFLAGS) $(STRIP) -o $@ $(filter %.c,$^) -lX11 -lm -ldl

$(LIB)/glvk-check.exe: $(CHECK_SOURCES) $(wildcard check/windows/*.c) Makefile
	@mkdir -p $(@D)
	$(CC) $(SHIM_FLAGS) -static-libgcc $(STRIP) -o $@ $(filter %.c,$^) -lopengl32 -lgdi32

$(LIB)/egl_vendor.json: shim/stub/egl_vendor.json
	install -D -m 644 $< $@

-include $(wildcard $(OBJ)/*/*.d)

demo: $(BUILD)/bin/viewer
ifneq ($(DISPLAY),)
	$<
else
	$< -o $(BUILD)/demo.png
	@echo "There is no display, so the picture is in $(abspath $(BUILD)/demo.png)"
endif

test:
	$(call need,$(TEST_PACKAGES))
	$(GO) test -count=1 -gcflags=./...=-d=checkptr ./...
	GLVK_DISABLE=all $(GO) test -count=1 ./gl/...
	$(GO) test -count=1 -race -skip AnotherModule . ./vk ./shim/internal/sharing
	$(GO) -C bench test -count=1 ./signatures ./hotcalls

# A second implementation of Vulkan, with low limits.
test-swiftshader:
	$(call need,$(TEST_PACKAGES))
	scripts/swiftshader.sh $(GO) test -count=1 -skip 'AnotherModule|WhatIsSpoiled' $(DEVICE_TESTS)

test-drivers:
	$(call need,$(TEST_PACKAGES))
	$(GO) test -count=1 -timeout 20m -tags drivers -v ./internal/test/standin

test-programs:
	$(call need,$(TEST_PACKAGES) $(PROGRAM_PACKAGES))
	$(GO) test -count=1 -tags programs -run TestDebian ./shim

conformance: driver
	$(call need,$(TEST_PACKAGES) $(CONFORMANCE_PACKAGES))
	cd conformance && ../$(GO) test -count=1 -timeout 2h -tags conformance $(CONFORMANCE)

test-platforms: dist
	$(call need,$(TEST_PACKAGES) $(PLATFORM_PACKAGES))
	scripts/test-platforms.sh

bench:
	BUILD=$(BUILD) bench/run.sh $(BENCH)

install: build
	packaging/install.sh $(BUILD) "$(DESTDIR)$(PREFIX)"

uninstall:
	cd "$(DESTDIR)$(PREFIX)" && rm -rf bin/glvk bin/glvk-viewer lib/glvk share/doc/glvk

dist: $(if $(filter x86_64,$(shell uname -m)),build-32 dist-arm64) windows
	$(call need,zip)
	$(MAKE) --no-print-directory dist-linux
	packaging/zip.sh $(BUILD) $(VERSION)

dist-linux: build
	packaging/dist.sh $(BUILD) $(VERSION) $(BUILD)/dist

dist-arm64: build-packages
	$(call need,$(ARM64_PACKAGES))
	$(call for_target,linux-arm64) BUILD=$(BUILD)/arm64 build
	packaging/dist.sh $(BUILD)/arm64 $(VERSION) $(BUILD)/dist arm64

# test-platforms compiles these with -Werror, and the Wayland host needs a generated header.
WINDOWS_SOURCES := check/windows/% shim/windows/% shim/wgl/% %_windows.c shim/testdata/wgl/% shim/testdata/wayland/%
lint:
	$(call need,$(TEST_PACKAGES))
	$(GO) vet -tags programs,drivers,platforms,conformance ./...
	scripts/golangci-lint.sh $(LINTER_VERSION) run --build-tags programs,drivers,platforms,conformance
	cd bench && export CGO_CFLAGS=-O0 && ../$(GO) vet ./... && ../scripts/golangci-lint.sh $(LINTER_VERSION) run
	$(CC) $(SHIM_FLAGS) -Werror -fsyntax-only $(filter-out $(WINDOWS_SOURCES),$(wildcard check/*.c check/*/*.c shim/*/*.c shim/testdata/*/*.c vk/internal/api/*_linux.c bench/c/*.c bench/c/*/*.c))

generate:
	$(call need,$(GENERATE_PACKAGES))
	$(GO) run ./internal/gen/opengl
	$(GO) run ./internal/gen/exports
	$(GO) generate ./vk/...

shaders:
	$(call need,$(GENERATE_PACKAGES))
	shaders/compile.sh
	vk/internal/fullscreen/compile.sh

check-generated:
	$(call need,$(GENERATE_PACKAGES))
	scripts/check-generated.sh

clean:
	rm -rf $(BUILD)
