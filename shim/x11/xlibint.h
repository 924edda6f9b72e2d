/* Xlib's header for extensions. It defines its own LOCKED, which would silently replace the shim's. */
#pragma push_macro("LOCKED")
#undef LOCKED
#include <X11/Xlibint.h>
#pragma pop_macro("LOCKED")
