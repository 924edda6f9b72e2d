package glvk

import (
	"errors"

	"github.com/glvk/glvk/internal/core/host/canvas"
	"github.com/glvk/glvk/vk"
)

// A HostDevice is the program's own Vulkan device, as raw handles from any binding.
//
// The instance comes from the system's loader and has an apiVersion of at least 1.1. The device needs
// no extension and no feature.
type HostDevice struct {
	Instance, PhysicalDevice, Device, Queue uintptr
	// QueueFamily is the family of Queue. It has VK_QUEUE_GRAPHICS_BIT.
	QueueFamily uint32
}

// A HostImage is a VkImage of the host's device, whose first row is the top of the picture.
//
// It is two-dimensional, with optimal tiling and one sample, and the host's queue family may use it.
// Its usage includes COLOR_ATTACHMENT. Reading, copying or writing its pixels, and logic operations,
// need TRANSFER_SRC and TRANSFER_DST too.
type HostImage struct {
	Handle uint64
	// Format is its VkFormat. A UNORM one stores GL's colours as they are.
	Format uint32
	// Layout is the VkImageLayout that it has at BeginFrame, and has again after EndFrame.
	Layout        uint32
	Width, Height int
}

var errNoFrame = errors.New("no frame has begun: call BeginFrame first")

// NewOnHost returns a single-buffered context that draws into the host's images, between
// [Context.BeginFrame] and [Context.EndFrame]. Its depth and stencil buffers are its own. The options
// Device, Samples and NoVSync do not apply. At most one Options is given.
//
// Any call on the context may submit to the queue, so no other thread uses the queue meanwhile.
// Close the context before destroying the device.
func NewOnHost(host HostDevice, options ...Options) (*Context, error) {
	s, err := resolve(options)
	if err != nil {
		return nil, err
	}
	device, err := vk.Adopt(s, vk.Host{
		Instance:       host.Instance,
		PhysicalDevice: host.PhysicalDevice,
		Device:         host.Device,
		Queue:          host.Queue,
		QueueFamily:    host.QueueFamily,
	})
	if err != nil {
		return nil, err
	}
	config := canvas.FullConfig
	config.SRGB = false // the host's image decides that
	config.DoubleBuffered = false
	c, err := canvas.New(device, s, config, 1, 1)
	if err != nil {
		return nil, err
	}
	return &Context{Context: c.Driver.Context(), canvas: c, onHost: true}, nil
}

// BeginFrame makes a host's image the target, with its picture intact. The context's work follows
// all that the host has submitted to the queue, with no semaphore or barrier from the host.
//
// The first frame sets the viewport to the whole image.
func (c *Context) BeginFrame(image HostImage) error {
	switch {
	case c.closed:
		return ErrClosed
	case !c.onHost:
		return errors.New("BeginFrame needs a context from NewOnHost")
	case c.hostImage != nil:
		return errors.New("a frame has begun already: call EndFrame first")
	}
	borrowed, err := c.canvas.Device.Borrow(vk.HostImage{
		Handle: image.Handle,
		Format: image.Format,
		Layout: image.Layout,
		Width:  image.Width,
		Height: image.Height,
	})
	if err != nil {
		return err
	}
	c.hostImage = borrowed
	c.canvas.Drawable.Borrow(borrowed)
	c.canvas.Driver.Bind(c.canvas.Drawable, c.canvas.Drawable)
	return c.canvas.Driver.Err()
}

// EndFrame submits the frame and gives the image back, without waiting for the device. All that the
// host submits to the queue afterwards sees the finished picture, with no barrier from the host.
func (c *Context) EndFrame() error {
	switch {
	case c.closed:
		return ErrClosed
	case c.hostImage == nil:
		return errNoFrame
	}
	c.canvas.Driver.EndFrame()
	return c.returnHostImage()
}

func (c *Context) returnHostImage() error {
	driver := c.canvas.Driver
	driver.Bind(nil, nil)
	err := c.canvas.Renderer.Flush()
	c.canvas.Drawable.Borrow(nil)
	c.hostImage.Release()
	c.hostImage = nil
	return err
}
