/* Stacks whose islands lie one under the other, each a block of consecutive sizes. What a seed
 * gives depends on every step here, so none may change. */
#include "generate/planter.h"

#include <pancake/generate.h>
#include <pancake/stack.h>

/* The smallest island, and the pancake that separates it from the one before. */
enum { LEAST_SHARE = LEAST_ISLAND + 1 };

/* Divides the pancakes and the plate evenly into blocks. The first of each is in no island. */
static void plant_blocks(planter *work, uint32_t pancakes, uint32_t waste) {
    for (uint32_t block = 0, dealt = 0; block < waste; block++) {
        uint32_t share = (pancakes + 1 + block) / waste;
        for (uint32_t size = dealt + 2; size <= dealt + share; size++)
            work->island_of.values[size] = block + 1;
        dealt += share;

        size_t earlier = work->flips.count;
        pancake_plant_island(work, block + 1);
        pancake_list added = {work->flips.values + earlier, work->flips.count - earlier};
        pancake_flip(added, added.count);
    }
    /* The list now holds each block's sorting, from the top block down. The blocks are independent,
     * so it sorts the stack. The planter expects the reverse: the flips that make the stack. */
    pancake_flip(work->flips, work->flips.count);
}

pancake_status pancake_scramble(uint32_t pancakes, uint32_t waste, uint64_t seed,
                                pancake_list *stack, pancake_list *flips, pancake_message *error) {
    *stack = *flips = (pancake_list){0};
    if (pancakes > PANCAKE_MAX_SCRAMBLED_PANCAKES)
        return FAIL(error, PANCAKE_TOO_LARGE,
                    "a scrambled stack has at most %d pancakes, with a waste of at most %d",
                    PANCAKE_MAX_SCRAMBLED_PANCAKES,
                    (PANCAKE_MAX_SCRAMBLED_PANCAKES + 1) / LEAST_SHARE);
    TRY(pancake_check_waste(pancakes, waste, (pancakes + 1) / LEAST_SHARE,
                            (uint64_t)LEAST_SHARE * waste - 1, error));
    planter work;
    TRY(pancake_planter_new(&work, pancakes, seed, error));
    if (waste == 0)
        pancake_plant_breakpoints(&work);
    else
        plant_blocks(&work, pancakes, waste);
    pancake_planter_finish(&work, stack, flips);
    return PANCAKE_OK;
}
