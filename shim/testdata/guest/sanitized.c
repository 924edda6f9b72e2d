/* A host for AddressSanitizer, which must be loaded first and which wraps dlopen and sigaction. */
#include "../host.h"

int main(void) {
    struct host host = start();
    CHECK(show(&host, GREEN, 0, 0) == GREEN);
}
