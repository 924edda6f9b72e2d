// Package validated gives tests the settings under which any Vulkan validation message fails them.
//
// Only tests may import it. It stands apart from package rendertest so that package vk can use it.
package validated

import (
	"context"
	"log/slog"
	"os"
	"runtime"
	"testing"

	"github.com/glvk/glvk/internal/core/contract/settings"
	_ "github.com/glvk/glvk/internal/test/lavapipe" // the tests' device
)

// Wine shows a program no layers. There the host's loader validates, through VK_INSTANCE_LAYERS.
const hasLayer = runtime.GOOS != "windows"

// Settings returns settings that turn validation on and report to the test. Of the GLVK_ variables
// they honour only the device, the disabled features and GLVK_VALIDATE=0, with which a whole suite can be run again.
func Settings(tb testing.TB) settings.Settings {
	tb.Helper()
	environment, err := settings.FromEnvironment()
	if err != nil {
		tb.Fatal(err)
	}
	return settings.Settings{
		Logger:   Logger(tb, nil),
		Validate: hasLayer && os.Getenv("GLVK_VALIDATE") != "0",
		Device:   environment.Device,
		Disable:  environment.Disable,
	}
}

// Logger returns a logger that fails the test on each record of error level. Other records go to
// the rest logger, or if that is nil, to the test's log.
func Logger(tb testing.TB, rest *slog.Logger) *slog.Logger {
	log := slog.NewTextHandler(tb.Output(), nil)
	if rest == nil {
		rest = slog.New(log)
	}
	return slog.New(strictHandler{Handler: rest.Handler(), failures: log, tb: tb})
}

type strictHandler struct {
	slog.Handler
	failures slog.Handler
	tb       testing.TB
}

func (h strictHandler) Enabled(ctx context.Context, level slog.Level) bool {
	return level >= slog.LevelError || h.Handler.Enabled(ctx, level)
}

func (h strictHandler) Handle(ctx context.Context, record slog.Record) error {
	if record.Level < slog.LevelError {
		return h.Handler.Handle(ctx, record)
	}
	h.tb.Fail()
	return h.failures.Handle(ctx, record)
}
