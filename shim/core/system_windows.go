package main

// isolation_windows.c has the wrappers of these functions. On 386 each name ends with the size of its arguments.

/*
#cgo CFLAGS: -D_WIN32_WINNT=0x0A00
#cgo 386 LDFLAGS: -Wl,--wrap=SetErrorMode@4 -Wl,--wrap=WerSetFlags@4 -Wl,--wrap=SetUnhandledExceptionFilter@4
#cgo 386 LDFLAGS: -Wl,--wrap=SetProcessPriorityBoost@8 -Wl,--wrap=SetConsoleCtrlHandler@8 -Wl,--wrap=CreateWaitableTimerExW@16
#cgo 386 LDFLAGS: -Wl,--wrap=DuplicateHandle@28 -Wl,--wrap=VirtualQuery@12 -Wl,--wrap=WaitForSingleObject@8 -Wl,--wrap=VirtualAlloc@16
#cgo 386 LDFLAGS: -Wl,--wrap=GetStdHandle@4 -Wl,--wrap=TlsAlloc@0 -Wl,--wrap=_imp__CreateThread@24
#cgo !386 LDFLAGS: -Wl,--wrap=GetStdHandle -Wl,--wrap=TlsAlloc -Wl,--wrap=__imp_CreateThread
#cgo !386 LDFLAGS: -Wl,--wrap=SetErrorMode -Wl,--wrap=WerSetFlags -Wl,--wrap=SetUnhandledExceptionFilter
#cgo !386 LDFLAGS: -Wl,--wrap=SetProcessPriorityBoost -Wl,--wrap=SetConsoleCtrlHandler -Wl,--wrap=CreateWaitableTimerExW
#cgo !386 LDFLAGS: -Wl,--wrap=DuplicateHandle -Wl,--wrap=VirtualQuery -Wl,--wrap=WaitForSingleObject
*/
import "C"

// Quake 2 and SDL 1.2 look for this only in GL_EXTENSIONS.
var windowExtensions = []string{"WGL_EXT_swap_control"}
