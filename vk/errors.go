package vk

import (
	"errors"
	"fmt"
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// errExiting is no lost device, because that would be reported to a user who has merely quit.
var errExiting = fmt.Errorf("%w: the process is exiting", gpu.ErrOutOfMemory)

// failedWith reports whether a Vulkan command gave one of the results.
func failedWith(err error, results ...api.Result) bool {
	failure, ok := errors.AsType[*api.Error](err)
	return ok && slices.Contains(results, failure.Result)
}

// creationError classifies the failure to make an object. Short of a lost device, some resource has
// run out, and all else is intact.
func (d *Device) creationError(err error) error {
	switch {
	case err == nil || errors.Is(err, gpu.ErrOutOfMemory) || errors.Is(err, gpu.ErrLost):
		return err
	case failedWith(err, api.ErrorDeviceLost):
		return d.lose(err)
	}
	return fmt.Errorf("%w: %w", gpu.ErrOutOfMemory, err)
}

// lose gives up the device after recorded work failed to run: the layouts of its images are unknown.
func (d *Device) lose(cause error) error {
	d.lost.CompareAndSwap(nil, new(fmt.Errorf("%w: %w", gpu.ErrLost, cause)))
	return d.lostError()
}

// lostError returns nil while the device works.
func (d *Device) lostError() error {
	if err := d.lost.Load(); err != nil {
		return *err
	}
	return nil
}
