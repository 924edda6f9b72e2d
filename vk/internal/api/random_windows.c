// Go does not start without ProcessPrng from bcryptprimitives.dll, which Wine 8 lacks. There, and only there,
// the runtime is given advapi32.dll, which has the same generator by an older name.
#include <string.h>
#include <windows.h>

#include <ntsecapi.h>

static BOOL WINAPI fill_with_random_bytes(BYTE *bytes, SIZE_T count) { return RtlGenRandom(bytes, count); }

HMODULE WINAPI __wrap_LoadLibraryExW(const WCHAR *name, HANDLE file, DWORD flags) {
	HMODULE library = LoadLibraryExW(name, file, flags);
	return library || wcscmp(name, L"bcryptprimitives.dll") != 0 ? library : LoadLibraryW(L"advapi32.dll");
}

void *WINAPI __wrap_GetProcAddress(HMODULE library, const char *name) {
	void *function = GetProcAddress(library, name);
	return function || IS_INTRESOURCE(name) || strcmp(name, "ProcessPrng") != 0 ? function : fill_with_random_bytes;
}
