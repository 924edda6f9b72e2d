package vk

import "github.com/glvk/glvk/vk/internal/api"

// A usage is one side of an image barrier.
type usage struct {
	layout         api.ImageLayout
	stages, access uint32
}

// A transition is a barrier that is not recorded yet.
type transition struct {
	image    api.Image
	levels   api.ImageSubresourceRange
	from, to usage
}

var (
	undefined = usage{layout: api.ImageLayoutUndefined, stages: api.PipelineStageTopOfPipe}
	sampled   = usage{
		layout: api.ImageLayoutShaderReadOnlyOptimal,
		stages: api.PipelineStageVertexShader | api.PipelineStageFragmentShader,
		access: api.AccessShaderRead,
	}
	copySrc = usage{
		layout: api.ImageLayoutTransferSrcOptimal,
		stages: api.PipelineStageTransfer,
		access: api.AccessTransferRead,
	}
	copyDst = usage{
		layout: api.ImageLayoutTransferDstOptimal,
		stages: api.PipelineStageTransfer,
		access: api.AccessTransferWrite,
	}

	colorAttachment = usage{
		layout: api.ImageLayoutColorAttachmentOptimal,
		stages: api.PipelineStageColorAttachmentOutput,
		access: api.AccessColorAttachmentRead | api.AccessColorAttachmentWrite,
	}
	depthAttachment = usage{
		layout: api.ImageLayoutDepthStencilAttachmentOptimal,
		stages: api.PipelineStageEarlyFragmentTests | api.PipelineStageLateFragmentTests,
		access: api.AccessDepthStencilAttachmentRead | api.AccessDepthStencilAttachmentWrite,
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
		if earlier.image != im.handle {
			continue
		}
		if earlier.levels == levels {
			earlier.to = to
			return
		}
		if earlier.levels.LevelCount > 1 || levels.LevelCount > 1 {
			c.barrier()
			break
		}
	}
	c.transitions = append(c.transitions, transition{image: im.handle, levels: levels, from: from, to: to})
}

// barrier records all that has been put off.
func (c *commands) barrier() {
	c.recordUploads()
	if len(c.transitions) == 0 {
		return
	}
	var earlierStages, laterStages uint32
	c.imageBarriers = c.imageBarriers[:0]
	for i := range c.transitions {
		t := &c.transitions[i]
		earlierStages |= t.from.stages
		laterStages |= t.to.stages
		c.imageBarriers = append(c.imageBarriers, api.ImageMemoryBarrier{
			SrcAccessMask:       t.from.access,
			DstAccessMask:       t.to.access,
			OldLayout:           t.from.layout,
			NewLayout:           t.to.layout,
			SrcQueueFamilyIndex: api.QueueFamilyIgnored,
			DstQueueFamilyIndex: api.QueueFamilyIgnored,
			Image:               t.image,
			SubresourceRange:    t.levels,
		})
	}
	c.CmdPipelineBarrier(earlierStages, laterStages, 0, 0, nil, 0, nil, uint32(len(c.imageBarriers)), &c.imageBarriers[0])
	c.transitions = c.transitions[:0]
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
func (c *commands) afterTransfer(stages, access uint32) {
	c.bufferBarrier(copyDst, usage{stages: stages, access: access})
}

// bufferBarrier orders two uses of any buffer.
func (c *commands) bufferBarrier(from, to usage) {
	c.memoryBarrier = api.MemoryBarrier{SrcAccessMask: from.access, DstAccessMask: to.access}
	c.CmdPipelineBarrier(from.stages, to.stages, 0, 1, &c.memoryBarrier, 0, nil, 0, nil)
}
