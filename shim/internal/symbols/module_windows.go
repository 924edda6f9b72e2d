package symbols

import (
	"unsafe"

	"golang.org/x/sys/windows"

	"github.com/glvk/glvk/internal/doctor/callsite"
)

func describe(address uintptr) []callsite.Place {
	var region windows.MemoryBasicInformation
	err := windows.VirtualQuery(address, &region, unsafe.Sizeof(region))
	if err != nil || region.AllocationBase == 0 {
		return nil
	}
	var name [windows.MAX_PATH]uint16
	if _, err := windows.GetModuleFileName(windows.Handle(region.AllocationBase), &name[0], uint32(len(name))); err != nil {
		return nil
	}
	return []callsite.Place{{Module: windows.UTF16ToString(name[:]), Offset: uint64(address - region.AllocationBase)}}
}
