/* Stacks whose islands interleave. This file assigns each size to an island, as one or two ranges
 * of consecutive sizes, and the planter does the rest.
 *
 * Each breakpoint more than doubles a solver's work, so the random choices give up few of them.
 * Islands of 4, 5 and 6 sizes can have 2, 3 and 5 breakpoints, and larger ones as many as their
 * ranges allow. What a seed gives depends on every random draw here, so none may change. */
#include "base/list.h"
#include "base/random.h"
#include "generate/planter.h"

#include <pancake/generate.h>

/* Splitting an island into two ranges loses a breakpoint only if it has more sizes than this. */
enum { LARGEST_SMALL = 5 };

/* With ENOUGH_SMALL small islands, the random order of their ranges gives enough variety. With
 * fewer, the last island also gives up to MOST_GIVEN of its sizes to the others at random. */
enum { ENOUGH_SMALL = 3, MOST_GIVEN = 4 };

/* Sets how many sizes each island gets. They are shared out in twos, since 4 and 6 make more
 * breakpoints than 5 and 5. */
static void share_out(uint64_t *random, uint32_t sizes, pancake_list shares) {
    const uint32_t islands = (uint32_t)shares.count, last = islands - 1;
    uint32_t small = 0;
    for (uint32_t i = 0; i < islands; i++) {
        shares.values[i] = 2 * ((sizes / 2 + i) / islands);
        small += shares.values[i] <= LARGEST_SMALL;
    }
    if (sizes % 2 == 1)
        shares.values[random_below(random, islands)]++;

    uint32_t spare = shares.values[last] - LEAST_ISLAND;
    if (small >= ENOUGH_SMALL || islands == 1 || spare == 0)
        return;
    uint32_t given = 1 + random_below(random, spare < MOST_GIVEN ? spare : MOST_GIVEN);
    shares.values[last] -= given;
    for (uint32_t i = 0; i < given; i++)
        shares.values[random_below(random, last)]++;
}

/* The first half of `lengths` holds the number of sizes of each island. This splits it between the
 * ranges i and islands + i. Every small island is split, or else the last one. The others keep an
 * empty second range. */
static void split_shares(uint64_t *random, pancake_list lengths) {
    const size_t islands = lengths.count / 2;
    bool any_is_split = false;
    for (size_t i = 0; i < islands; i++) {
        uint32_t share = lengths.values[i];
        bool is_last_chance = i + 1 == islands && !any_is_split;
        if (share > LARGEST_SMALL && !is_last_chance)
            continue;
        lengths.values[i] = LEAST_RANGE + random_below(random, share - 2 * LEAST_RANGE + 1);
        lengths.values[islands + i] = share - lengths.values[i];
        any_is_split = true;
    }
}

/* Assigns the sizes 2 to n + 1 to the ranges, which come in a random order. `room` is zeroed
 * scratch space, with four entries for each island. */
static void deal(planter *work, uint32_t pancakes, uint32_t islands, uint32_t *room) {
    const uint32_t ranges = 2 * islands;
    uint32_t *lengths = room, *order = room + ranges;
    share_out(&work->random, pancakes, (pancake_list){lengths, islands});
    split_shares(&work->random, (pancake_list){lengths, ranges});
    for (uint32_t range = 0; range < ranges; range++)
        shuffle_in(&work->random, order, range, range);
    uint32_t size = 2;
    for (uint32_t i = 0; i < ranges; i++)
        for (uint32_t dealt = 0; dealt < lengths[order[i]]; dealt++)
            work->island_of.values[size++] = 1 + order[i] % islands;
}

uint32_t pancake_hardest_waste(uint32_t pancakes) {
    if (pancakes < LEAST_ISLAND)
        return 0;
    return pancakes / 5 + (pancakes % 5 > 2);
}

pancake_status pancake_tangle(uint32_t pancakes, uint32_t waste, uint64_t seed, pancake_list *stack,
                              pancake_list *flips, pancake_message *error) {
    *stack = *flips = (pancake_list){0};
    if (pancakes > PANCAKE_MAX_TANGLED_PANCAKES)
        return FAIL(error, PANCAKE_TOO_LARGE,
                    "a tangled stack has at most %d pancakes, with a waste of at most %d",
                    PANCAKE_MAX_TANGLED_PANCAKES, PANCAKE_MAX_TANGLED_PANCAKES / LEAST_ISLAND);
    TRY(pancake_check_waste(pancakes, waste, pancakes / LEAST_ISLAND,
                            (uint64_t)LEAST_ISLAND * waste, error));
    if (waste == 0)
        return pancake_scramble(pancakes, 0, seed, stack, flips, error);

    pancake_list room;
    TRY(pancake_list_new(4 * (uint64_t)waste, &room, error));
    planter work;
    pancake_status status = pancake_planter_new(&work, pancakes, seed, error);
    if (status == PANCAKE_OK) {
        deal(&work, pancakes, waste, room.values);
        for (uint32_t island = 1; island <= waste; island++)
            pancake_plant_island(&work, island);
        pancake_planter_finish(&work, stack, flips);
    }
    pancake_list_free(&room);
    return status;
}
