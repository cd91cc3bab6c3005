/* Uniformly random stacks, by a Fisher-Yates shuffle. What a seed gives must not change. */
#include "base/list.h"
#include "base/random.h"

#include <pancake/generate.h>

pancake_status pancake_shuffle(uint32_t pancakes, uint64_t seed, pancake_list *stack,
                               pancake_message *error) {
    *stack = (pancake_list){0};
    if (pancakes > PANCAKE_MAX_PANCAKES)
        return FAIL(error, PANCAKE_TOO_LARGE, "a stack has at most %" PRIu32 " pancakes",
                    PANCAKE_MAX_PANCAKES);
    TRY(pancake_list_new(pancakes, stack, error));
    for (uint32_t placed = 0; placed < pancakes; placed++)
        shuffle_in(&seed, stack->values, placed, placed + 1);
    return PANCAKE_OK;
}
