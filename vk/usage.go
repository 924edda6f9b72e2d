package vk

import "github.com/glvk/glvk/vk/internal/api"

// A usage is one side of an image barrier.
type usage struct {
	layout         api.ImageLayout
	stages, access uint64
}

var (
	undefined = usage{layout: api.ImageLayoutUndefined, stages: api.PipelineStage2None, access: api.Access2None}
	sampled   = usage{
		layout: api.ImageLayoutShaderReadOnlyOptimal,
		stages: api.PipelineStage2VertexShader | api.PipelineStage2FragmentShader,
		access: api.Access2ShaderRead,
	}
	copySrc = usage{
		layout: api.ImageLayoutTransferSrcOptimal,
		stages: api.PipelineStage2AllTransfer,
		access: api.Access2TransferRead,
	}
	copyDst = usage{
		layout: api.ImageLayoutTransferDstOptimal,
		stages: api.PipelineStage2AllTransfer,
		access: api.Access2TransferWrite,
	}

	colorAttachment = usage{
		layout: api.ImageLayoutColorAttachmentOptimal,
		stages: api.PipelineStage2ColorAttachmentOutput,
		access: api.Access2ColorAttachmentRead | api.Access2ColorAttachmentWrite,
	}
	depthAttachment = usage{
		layout: api.ImageLayoutDepthStencilAttachmentOptimal,
		stages: api.PipelineStage2EarlyFragmentTests | api.PipelineStage2LateFragmentTests,
		access: api.Access2DepthStencilAttachmentRead | api.Access2DepthStencilAttachmentWrite,
	}
	// Vulkan counts the resolve of any attachment as colour output.
	depthResolve = usage{
		layout: depthAttachment.layout,
		stages: depthAttachment.stages | colorAttachment.stages,
		access: depthAttachment.access | colorAttachment.access,
	}
)

// everyLevel stands for all the levels of an image.
const everyLevel = -1

// Barriers are gathered, and recorded together just before the next command that needs one of them.
// A level that returns to its default layout and leaves it again in between makes one transition, not two.

// deferTransition notes a transition of one level of an image, in all its layers, for the next barrier.
func (c *commands) deferTransition(im *image, level int, from, to usage) {
	c.recordUploads()
	levels := im.levelRange(level, 1)
	if level == everyLevel {
		levels = im.levelRange(0, im.spec.Levels)
	}
	for i := range c.transitions {
		earlier := &c.transitions[i]
		if earlier.Image != im.handle {
			continue
		}
		if earlier.SubresourceRange == levels {
			earlier.DstStageMask = to.stages
			earlier.DstAccessMask = to.access
			earlier.NewLayout = to.layout
			return
		}
		if earlier.SubresourceRange.LevelCount > 1 || levels.LevelCount > 1 {
			c.barrier()
			break
		}
	}
	c.transitions = append(c.transitions, api.ImageMemoryBarrier2{
		SrcStageMask:        from.stages,
		SrcAccessMask:       from.access,
		OldLayout:           from.layout,
		DstStageMask:        to.stages,
		DstAccessMask:       to.access,
		NewLayout:           to.layout,
		SrcQueueFamilyIndex: api.QueueFamilyIgnored,
		DstQueueFamilyIndex: api.QueueFamilyIgnored,
		Image:               im.handle,
		SubresourceRange:    levels,
	})
}

// barrier records all that has been put off.
func (c *commands) barrier() {
	c.recordUploads()
	if len(c.transitions) > 0 {
		c.dependency = api.DependencyInfo{
			ImageMemoryBarrierCount: uint32(len(c.transitions)),
			ImageMemoryBarriers:     &c.transitions[0],
		}
		c.CmdPipelineBarrier2(&c.dependency)
		c.transitions = c.transitions[:0]
	}
}

// transition orders two uses of a level.
func (c *commands) transition(im *image, level int, from, to usage) {
	c.deferTransition(im, level, from, to)
	c.barrier()
}

// transitionTo takes a level from its default layout, after every earlier use of it.
func (c *commands) transitionTo(im *image, level int, to usage) {
	c.transition(im, level, im.defaultUsage, to)
}

// deferTransitionTo is transitionTo for a command that has another barrier to come.
func (c *commands) deferTransitionTo(im *image, level int, to usage) {
	c.deferTransition(im, level, im.defaultUsage, to)
}

// restoreLayout returns a level to its default layout. If it never left, the next transition does the waiting.
func (c *commands) restoreLayout(im *image, level int, from usage) {
	if from != im.defaultUsage {
		c.deferTransition(im, level, from, im.defaultUsage)
	}
}

// afterTransfer makes the buffers that transfers have written ready for another use.
func (c *commands) afterTransfer(stages, access uint64) {
	c.memoryBarrier = api.MemoryBarrier2{
		SrcStageMask:  copyDst.stages,
		SrcAccessMask: copyDst.access,
		DstStageMask:  stages,
		DstAccessMask: access,
	}
	c.dependency = api.DependencyInfo{MemoryBarrierCount: 1, MemoryBarriers: &c.memoryBarrier}
	c.CmdPipelineBarrier2(&c.dependency)
}
