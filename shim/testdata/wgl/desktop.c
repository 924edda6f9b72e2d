/* Keeps Wine's desktop from closing, which it does a second after the last program. It prints a line once that is open. */
#include <stdio.h>
#include <windows.h>

int main(void) {
    if (!GetDesktopWindow() || puts("open") < 0 || fflush(stdout) != 0) return 1;
    Sleep(INFINITE);
}
