# Each target first installs the Debian packages that it needs and that are missing.
#
#   make demo      open the viewer, or with no display write a picture
#   make test      run every test, on lavapipe unless GLVK_DEVICE or VK_ICD_FILENAMES names another device
#   make build     build/bin/glvk, build/bin/viewer and the driver in build/lib/glvk
#   make install   copy them under $(DESTDIR)$(PREFIX); make uninstall removes them
#   make dist      a .deb and a relocatable tarball in build/dist
#   make bench     the figures of docs/performance.md; BENCH='cpu mesh' gives bench/run.sh its arguments
#   make test-swiftshader   the picture tests on SwiftShader; scripts/swiftshader.sh COMMAND runs anything there
#   make test-drivers       compile the tests' pipelines with Intel's and AMD's drivers, on stand-ins for their GPUs
#   make test-programs      programs from Debian, and piglit, on the built driver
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
	libx11-xcb-dev xorg-dev
GENERATE_PACKAGES := khronos-api libvulkan-dev glslang-tools spirv-tools
TEST_PACKAGES := $(BUILD_PACKAGES) khronos-api libvulkan-dev spirv-tools git passwd xvfb xdotool vulkan-validationlayers libglu1-mesa-dev libglut-dev libglfw3-dev \
	libgl1-mesa-dri libglx-mesa0 libdrm-dev assimp-utils
PROGRAM_PACKAGES := mesa-utils piglit xscreensaver-gl rss-glx neverball

need = @scripts/need-packages.sh $(1)
GO := scripts/go.sh
# The packages whose tests draw.
DEVICE_TESTS := . ./gl ./vk ./glfwvk ./shim ./cmd/viewer ./examples/...

LIB := $(BUILD)/lib/glvk
SHIM_OBJECTS := $(patsubst shim/%.c,$(BUILD)/obj/%.o,$(wildcard shim/bridge/*.c shim/linux/*.c shim/x11/*.c shim/glx/*.c shim/egl/*.c shim/es1/*.c))
SHIM_FLAGS = -std=gnu11 -fPIC -fvisibility=hidden -DGLVK_VERSION='"$(VERSION)"' $(WARNINGS) $(CPPFLAGS) $(CFLAGS)
# GLVND unloads its vendors with libGL, but the core's threads live on.
LIBRARY_FLAGS = -shared -Wl,-z,nodelete,-z,defs,-soname,$(@F) $(LDFLAGS)
# The host's signal handlers need the stacks that shim/internal/roomy grows, and no signals of Go's own.
CORE_FLAGS := $(STRIP) -X runtime.godebugDefault=gcshrinkstackoff=1,asyncpreemptoff=1
GO_BUILD := CGO_ENABLED=1 $(GO) build -trimpath -buildvcs=false

.PHONY: build driver demo test test-swiftshader test-drivers test-programs bench install uninstall dist lint generate shaders check-generated \
	clean build-packages

build: driver $(BUILD)/bin/viewer

driver: $(BUILD)/bin/glvk $(addprefix $(LIB)/,libGLX_glvk.so.0 libglvk-shim.so libglvk-core.so egl_vendor.json)

build-packages:
	$(call need,$(BUILD_PACKAGES))

# Go knows best whether its own targets are out of date, so they depend on a phony one.
$(BUILD)/bin/glvk $(BUILD)/bin/viewer: build-packages
	$(GO_BUILD) -ldflags '-s -X main.version=$(VERSION)' -o $@ ./cmd/$(@F)

$(LIB)/libglvk-core.so: build-packages
	$(GO_BUILD) -buildmode=c-shared -ldflags '$(CORE_FLAGS)' -o $(BUILD)/obj/$(@F) ./shim/core
	@cmp -s $(BUILD)/obj/$(@F) $@ || install -D -m 644 $(BUILD)/obj/$(@F) $@

$(BUILD)/obj/%.o: shim/%.c Makefile | build-packages
	@mkdir -p $(@D)
	$(CC) $(SHIM_FLAGS) -MMD -MP -c -o $@ $<

$(LIB)/libglvk-shim.so: $(SHIM_OBJECTS)
	@mkdir -p $(@D)
	$(CC) $(LIBRARY_FLAGS) -o $@ $^ -lX11 -lX11-xcb -lxcb -lm -ldl -pthread

$(LIB)/libGLX_glvk.so.0: $(BUILD)/obj/stub/stub.o $(BUILD)/obj/stub/exit.o
	@mkdir -p $(@D)
	$(CC) $(LIBRARY_FLAGS) -o $@ $^ -ldl

$(LIB)/egl_vendor.json: shim/stub/egl_vendor.json
	install -D -m 644 $< $@

-include $(wildcard $(BUILD)/obj/*/*.d)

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
	$(GO) -C bench test -count=1 ./gogl

# A second implementation of Vulkan, with low limits.
test-swiftshader:
	$(call need,$(TEST_PACKAGES))
	scripts/swiftshader.sh $(GO) test -count=1 -skip AnotherModule $(DEVICE_TESTS)

test-drivers:
	$(call need,$(TEST_PACKAGES))
	$(GO) test -count=1 -timeout 20m -tags drivers -v ./internal/rendertest/standin

test-programs:
	$(call need,$(TEST_PACKAGES) $(PROGRAM_PACKAGES))
	$(GO) test -count=1 -tags programs -run TestDebian ./shim

bench:
	BUILD=$(BUILD) bench/run.sh $(BENCH)

install: build
	packaging/install.sh $(BUILD) "$(DESTDIR)$(PREFIX)"

uninstall:
	cd "$(DESTDIR)$(PREFIX)" && rm -rf bin/glvk bin/glvk-viewer lib/glvk share/doc/glvk

dist: build
	packaging/dist.sh $(BUILD) $(VERSION)

lint:
	$(call need,$(TEST_PACKAGES))
	$(GO) vet -tags programs,drivers ./...
	scripts/golangci-lint.sh $(LINTER_VERSION) run --build-tags programs,drivers
	cd bench && ../$(GO) vet ./... && ../scripts/golangci-lint.sh $(LINTER_VERSION) run
	$(CC) $(SHIM_FLAGS) -Werror -fsyntax-only $(wildcard shim/*/*.c shim/testdata/*/*.c vk/internal/api/*.c bench/c/*.c bench/c/*/*.c)

generate:
	$(call need,$(GENERATE_PACKAGES))
	$(GO) run ./internal/gen
	$(GO) generate ./vk/...

shaders:
	$(call need,$(GENERATE_PACKAGES))
	shaders/compile.sh

check-generated:
	$(call need,$(GENERATE_PACKAGES))
	scripts/check-generated.sh

clean:
	rm -rf $(BUILD)
