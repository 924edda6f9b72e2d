package api

// The linker sends the Go runtime's calls of these to random_windows.c. The names have their argument sizes on 386.

/*
#cgo 386 LDFLAGS: -Wl,--wrap=LoadLibraryExW@12 -Wl,--wrap=GetProcAddress@8
#cgo !386 LDFLAGS: -Wl,--wrap=LoadLibraryExW -Wl,--wrap=GetProcAddress
#cgo LDFLAGS: -ladvapi32
*/
import "C"
