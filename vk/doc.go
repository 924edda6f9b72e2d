// Package vk runs glvk's draws on a device with Vulkan 1.1 or later.
//
// Batches, texels and copies enter through the interfaces of the internal package gpu, and Vulkan
// commands leave. Nothing here knows a GL enum. Programs open contexts with package glvk, and have
// no need to import this one.
//
// Three values describe a device: what it can do (capabilities.go), which faults its driver has (workarounds.go), and
// what glvk chooses to do on it (policy.go).
//
// Four rules keep it simple:
//
//   - Every image has a default layout, which each operation leaves and returns to. So renderers on
//     different threads share images without tracking each other (usage.go).
//   - A submission holds a reference to all that its commands use, and drops them when a fence tells
//     of its end. The last reference destroys the object (submission.go, flight.go, holding.go, resource.go).
//   - Whatever a submission sends to the device goes through recycled chunks of mapped memory. A submission
//     that sends much is submitted early, and few submissions are in flight, so memory stays flat (stream.go).
//   - All use of the Vulkan queue is a list of jobs that run in order. No job waits for the
//     display to have room, and no submission for a job that is running (queue.go, presentthread.go).
package vk
