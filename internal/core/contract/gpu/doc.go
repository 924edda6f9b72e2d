// Package gpu is the contract between the GL side of glvk and the device side.
//
// Package translate fills a [Batch] and package vk runs it. Nothing here is a GL enum or a Vulkan
// handle, and there is no cgo, so all that lies above this package can be tested without a device.
//
// Coordinates are GL's throughout: row 0 of an image is its bottom row, and counter-clockwise is
// judged with y pointing up. One table describes the texels that cross the contract; see [Format].
package gpu
