package shim

import "testing"

// The validation layer is a guest too, with threads, memory and destructors of its own.
const withoutValidation = "GLVK_VALIDATE=0"

func TestHostBehaviourIsUnchanged(t *testing.T) {
	passQuietly(t, []string{
		"guest/signal_handlers before", "guest/signal_handlers after",
		"guest/signal_handlers before onstack", "guest/signal_handlers after onstack",
		"guest/signal_state", "guest/fault recovers", "guest/open_files", "guest/float_traps",
		"guest/late_start", "guest/reload",
	}, withoutValidation)
}

func TestHostCrashesAsItWouldAlone(t *testing.T) {
	runHost(t, "guest/fault none", withoutValidation).expect(t, "signal: segmentation fault")
	runHost(t, "guest/fault once", withoutValidation).expect(t, "signal: segmentation fault", "handled")
}

func TestHostWithAddressSanitizer(t *testing.T) {
	host := compile(t, "guest/sanitized", "-fsanitize=address")
	// Without leak detection, since the Vulkan driver keeps memory for good.
	execute(t, []string{withoutValidation, "ASAN_OPTIONS=detect_leaks=0"}, launcher, "run", host).expect(t, success)
}

func TestFork(t *testing.T) {
	runHost(t, "guest/fork", withoutValidation).expect(t, success, "forked")
}

func TestExitWhileDrawing(t *testing.T) {
	for _, origin := range []string{"main", "thread", "signal", "fault"} {
		t.Run(origin, func(t *testing.T) {
			for range 3 {
				runHost(t, "guest/exit "+origin, withoutValidation).expect(t, "exit status 7")
			}
			// The doctor has the last word, and may find that the program sets no normal.
			if got := runHost(t, "guest/exit "+origin, withoutValidation, "GLVK_DOCTOR=1"); got.end != "exit status 7" {
				t.Errorf("with the doctor: %s\n%s", got.end, got.stderr)
			}
		})
	}
}

func TestExitBesideAThreadThatDraws(t *testing.T) {
	host := compile(t, "guest/exit_beside_thread", "-rdynamic")
	execute(t, []string{withoutValidation}, launcher, "run", "env", "-u", "LD_PRELOAD", host).expect(t, "exit status 7")
}

func TestExitHandlersDraw(t *testing.T) {
	for _, origin := range []string{"main", "thread"} {
		// The validation layer and a cold shader compiler both have destructors to trip over.
		runHost(t, "guest/exit_handlers "+origin, "MESA_SHADER_CACHE_DISABLE=true").expect(t, "exit status 7", "late", "early", "destructor")
	}
}

func TestHostGetsFaultsInItsOwnMemory(t *testing.T) {
	for _, when := range []string{"before", "after"} {
		runHost(t, "guest/protected_memory "+when, withoutValidation).expect(t, success)
	}
	runHost(t, "guest/protected_memory before unmended", withoutValidation).expect(t, success, "bad pointer")
}

func TestLockedDisplayIsNoDeadlock(t *testing.T) {
	passQuietly(t, []string{"guest/locked_display glx", "guest/locked_display egl"})
}

func TestKilledClientGetsItsIOError(t *testing.T) {
	for _, ending := range []string{"swap", "flush"} {
		runHost(t, "guest/killed "+ending).expect(t, "exit status 7")
	}
}

func TestResizeIsFoundBeforeTheFrame(t *testing.T) {
	passQuietly(t, []string{"guest/resize"})
}

func TestWindowsShareAConnection(t *testing.T) {
	runHost(t, "guest/many_windows", withoutValidation, "GLVK_VSYNC=0").expect(t, success)
}

func TestExitDuringTheFirstPresentation(t *testing.T) {
	for range 5 {
		runHost(t, "guest/exit swap").expect(t, "exit status 7")
	}
}

func TestDoctorReportsBeforeTheProgramEnds(t *testing.T) {
	for _, ending := range []string{"swap", "return", "thread"} {
		t.Run(ending, func(t *testing.T) {
			host := compile(t, "guest/doctor")
			execute(t, nil, launcher, "run", "--doctor", host, "3", ending).expect(t, success,
				"doctor.c:10: doctor: in draw:", "called from", "reaches the light", "remedy:", "non-unit-normals; frame: 1; count: 4")
			execute(t, nil, launcher, "run", "--doctor", host, "1", ending).expect(t, success)
		})
	}
}

func TestWindowsLeaveNothingOpen(t *testing.T) {
	runHost(t, "guest/descriptors", withoutValidation).expect(t, success)
}

func TestPanicIsReportedOnce(t *testing.T) {
	runHost(t, "guest/bad_pointer").expect(t, success, "bad pointer.*GetIntegerv")
}

func TestLostDeviceIsReportedOnce(t *testing.T) {
	runOnGPU(t, "guest/lost_device").expect(t, success, "device was lost")
}

func TestMissingFunctionsAreNamedOnce(t *testing.T) {
	runHost(t, "guest/missing_function").expect(t, success, "glIsSampler", "glUnheardOf")
}

func TestMemoryStaysFlat(t *testing.T) {
	passQuietly(t, []string{"guest/memory frames", "guest/memory contexts"}, withoutValidation, "GLVK_VSYNC=0")
}

func TestLoaderThreadNeedsNoFlush(t *testing.T) {
	runHost(t, "guest/loader_thread").expect(t, success)
}
