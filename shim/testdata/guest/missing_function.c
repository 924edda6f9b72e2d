/* Calls functions that glvk lacks, one of them twice. */
#include "../host.h"

int main(void) {
    struct host host = start();
    LOOK_UP(PFNGLFLUSHRASTERSGIXPROC, glUnheardOf);
    CHECK(glIsSampler(1) == 0);
    CHECK(glIsSampler(1) == 0);
    glUnheardOf();
    CHECK(show(&host, GREEN, 0, 0) == GREEN);
}
