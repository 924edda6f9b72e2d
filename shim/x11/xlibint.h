/* Xlib's header for extensions. It has a LOCKED of its own, which would silently take the place of the shim's. */
#pragma push_macro("LOCKED")
#undef LOCKED
#include <X11/Xlibint.h>
#pragma pop_macro("LOCKED")
