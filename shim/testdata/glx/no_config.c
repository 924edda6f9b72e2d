/* Requests that no config meets. Each gets a line on stderr, once. */
#include "../host.h"

int main(void) {
    Display *display = open_display();
    int count;
    for (int round = 0; round < 2; round++) {
        CHECK(!glXChooseVisual(display, 0, (int[]){GLX_DOUBLEBUFFER, None}));
        CHECK(!glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_STEREO, GLX_DEPTH_SIZE, 16, None}));
        CHECK(!glXChooseFBConfig(display, 0, (int[]){GLX_DEPTH_SIZE, 33, None}, &count) && count == 0);
        CHECK(!glXChooseFBConfig(display, 0, (int[]){GLX_SWAP_METHOD_OML, GLX_SWAP_EXCHANGE_OML, None}, &count));
        CHECK(!glXChooseFBConfig(display, 0, (int[]){0x7777, 1, None}, &count));
    }
}
