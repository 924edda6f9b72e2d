// drop WINDOW PATH drops a file on a window, as a file manager does: by the XDND protocol.
#include <X11/Xlib.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { xdnd_version = 5, timeout_seconds = 60 };

static Display *display;
static Window source, target;

static Atom atom(const char *name) { return XInternAtom(display, name, False); }

static void tell(const char *message, long first, long second) {
	XEvent event = {.xclient = {.type = ClientMessage, .window = target, .message_type = atom(message), .format = 32, .data.l = {source, first, second}}};
	XSendEvent(display, target, False, NoEventMask, &event);
}

int main(int argc, char **argv) {
	alarm(timeout_seconds);
	display = XOpenDisplay(NULL);
	if (argc != 3 || !display) return 1;
	target = strtoul(argv[1], NULL, 0);
	source = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 1, 1, 0, 0, 0);
	XSetSelectionOwner(display, atom("XdndSelection"), source, CurrentTime);
	tell("XdndEnter", xdnd_version << 24, atom("text/uri-list"));
	tell("XdndDrop", 0, CurrentTime);

	XEvent event;
	do XNextEvent(display, &event);
	while (event.type != SelectionRequest);
	XSelectionRequestEvent request = event.xselectionrequest;
	char list[4096];
	int length = snprintf(list, sizeof list, "file://%s\r\n", argv[2]);
	if (length >= (int)sizeof list) return 1;
	XChangeProperty(display, request.requestor, request.property, request.target, 8, PropModeReplace, (unsigned char *)list, length);
	event.xselection = (XSelectionEvent){.type = SelectionNotify, .requestor = request.requestor, .selection = request.selection, .target = request.target, .property = request.property, .time = request.time};
	XSendEvent(display, request.requestor, False, NoEventMask, &event);

	do XNextEvent(display, &event);
	while (event.type != ClientMessage || event.xclient.message_type != atom("XdndFinished"));
	return 0;
}
