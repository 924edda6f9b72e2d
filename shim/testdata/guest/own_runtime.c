/* A game that brings its own libstdc++, which this file also stands in for. It draws, and prints whose copy it runs with. */
#ifdef AS_LIBRARY
int is_games_copy;
#else
#include "../host.h"

#include <dlfcn.h>

int main(int count, char **arguments) {
    void *runtime = dlopen("libstdc++.so.6", RTLD_LAZY);
    CHECK(runtime);
    printf("%s copy, %d arguments\n", dlsym(runtime, "is_games_copy") ? "the game's" : "the system's", count - 1);
    fflush(stdout);
    CHECK(!getenv("LD_PRELOAD") || !strstr(getenv("LD_PRELOAD"), "libstdc++"));
    if (count > 1 && strcmp(arguments[1], "draw") == 0) {
        struct host host = start();
        CHECK(show(&host, GREEN, 0, 0) == GREEN);
    }
}
#endif
