/* Usage: draw stack|flips N SEED
 * Prints a random stack of N pancakes, or N random flips for one. */
#include "base/random.h"

#include <pancake/pancake.h>

#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv) {
    if (argc != 4)
        return 2;
    uint32_t n = (uint32_t)strtoul(argv[2], NULL, 10);
    uint64_t seed = strtoull(argv[3], NULL, 10);
    bool wants_flips = strcmp(argv[1], "flips") == 0;
    pancake_list list = {calloc(n, sizeof(uint32_t)), n};
    if (!list.values)
        return 2;
    for (uint32_t i = 0; i < n; i++) {
        uint32_t other = wants_flips ? i : random_below(&seed, i + 1);
        list.values[i] = list.values[other];
        list.values[other] = wants_flips ? 1 + random_below(&seed, n) : i + 1;
    }
    pancake_status status =
        pancake_list_write(list, (pancake_style){0}, pancake_file_output(stdout), NULL);
    free(list.values);
    return status != PANCAKE_OK;
}
