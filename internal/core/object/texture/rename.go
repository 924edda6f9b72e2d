package texture

// Writing to an image between two draws that sample it ends the render pass, and stalls the device.
// Quake does that to its light maps for surface after surface. So a texture with one image is renamed
// instead: the write goes to a spare device image, which later draws sample, and all such writes run
// together ahead of the frame's draws. To replace a part, the host must have the rest. It keeps a
// host copy of a small image that is often written between draws, which costs one wait for the device.

const (
	largestHostCopy = 64 << 10
	// A host copy is made after this many writes that it would have served.
	writesBeforeHostCopy = 16

	largestRenamed = 4 << 20
)

// renaming is the state that a storage keeps for this.
type renaming struct {
	hostCopy []byte // the texels of the storage's one image, or nil
	stalls   int    // the writes that a host copy would have served, or -1 once the device has written to the storage
}

// update puts pixels into a colour image that can hold them.
func (i *Image) update(d *Device, box Box, p *Pixels) error {
	s := i.storage
	whole := box == i.Whole()
	isRenamable := s.users == 1 && box.Size[2] == i.Size[2]
	contended := isRenamable && (i.owner.sampledIn == d.epoch || d.engine.Ahead().InUse(s.image))
	if contended && !whole && s.hostCopy == nil {
		if err := i.noteStall(d); err != nil {
			return err
		}
	}
	if s.hostCopy != nil {
		stride := s.format.RowSize(i.Size[0])
		p.UnpackAs(s.format, s.hostCopy[box.Origin[1]*stride+s.format.RowSize(box.Origin[0]):], stride, p.Memory, p.Operations)
	}
	if contended && (whole || s.hostCopy != nil) {
		if renamed, err := i.rename(d, p); renamed || err != nil {
			return err
		}
	}
	return p.Upload(d.engine.InOrder(), i.Region(box))
}

func (i *Image) bytes() int { return i.storage.format.Size(i.Size[0], i.Size[1], i.Size[2]) }

func (i *Image) noteStall(d *Device) error {
	s := i.storage
	if s.stalls < 0 || i.Size[2] > 1 || i.bytes() > largestHostCopy {
		return nil
	}
	s.stalls++
	if s.stalls < writesBeforeHostCopy {
		return nil
	}
	rows, err := readRows(d.engine.InOrder(), i.Region(i.Whole()))
	if err == nil {
		s.hostCopy = rows.Bytes
	}
	return err
}

// rename fills a spare with the host copy, or if there is none with the pixels, and makes it the
// storage's image. It reports false if there is no spare to be had.
func (i *Image) rename(d *Device, p *Pixels) (renamed bool, err error) {
	s := i.storage
	r := d.engine.Ahead()
	if i.bytes() > largestRenamed {
		return false, nil
	}
	region := i.Region(i.Whole())
	region.Image = d.takeSpare(s)
	if region.Image == nil {
		return false, nil
	}
	if s.hostCopy == nil {
		err = p.Upload(r, region)
	} else {
		var texels []byte
		texels, err = r.MapStaging(region, s.format)
		copy(texels, s.hostCopy)
	}
	if err != nil {
		s.hostCopy = nil
		d.putSpare(s, region.Image)
		return false, err
	}
	d.putSpare(s, s.image)
	s.image = region.Image
	i.owner.sampledIn = 0
	i.owner.version++
	return true, nil
}
