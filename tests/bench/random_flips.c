/* Usage: random_flips N SEED
 * Prints N random flips for a stack of N pancakes. */
#include "base/random.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
    if (argc != 3)
        return 2;
    uint32_t n = (uint32_t)strtoul(argv[1], NULL, 10);
    uint64_t seed = strtoull(argv[2], NULL, 10);
    for (uint32_t i = 0; i < n; i++)
        printf("%" PRIu32 "%c", 1 + random_below(&seed, n), i + 1 < n ? ' ' : '\n');
    return fflush(stdout) != 0;
}
