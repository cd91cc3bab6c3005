/* Counts sealed blocks in one pass down the stack. docs/proofs.md says why each costs a flip.
 *
 * Taking the block that ends first, again and again, gives the most that share no slot. So the pass
 * keeps the places where a block may have begun, and forgets them all when one block ends. The
 * places are weeded as in Bergeron, Mixtacki and Stoye's search for framed common intervals. */
#include "base/heap.h"
#include "base/list.h"
#include "stack/breakpoints.h"

#include <pancake/bound.h>
#include <pancake/stack.h>

/* A pancake's ceiling is the nearest larger one above it. No block from that pancake down can hold
 * a size past its ceiling, since it would have to hold the ceiling too. */
#define NO_CEILING UINT32_MAX

/* A pancake that may yet prove to be the upper end of a block. */
typedef struct {
    uint32_t position, ceiling;
} opening;

/* Looks for the blocks whose upper end is their smallest pancake. A second finder sees the order of
 * sizes reversed, and so finds the others. */
typedef struct {
    pancake_list stack;
    bool reverses;
    growing_list ceilings; /* the pancakes so far that are larger than all below them */
    opening *openings;     /* each lies within the sizes that the one before it allows */
    size_t opening_count, opening_capacity;
} finder;

/* The plate is at position n. */
static uint32_t size_at(const finder *blocks, size_t position) {
    uint32_t size = value_under(blocks->stack, position);
    return blocks->reverses ? UINT32_MAX - size : size;
}

/* Whether the pancake lies under the next smaller one. The plate needs no guard below it. */
static bool follows_on(const finder *blocks, size_t position) {
    if (position > blocks->stack.count)
        return true;
    return position > 0 && size_at(blocks, position - 1) + 1 == size_at(blocks, position);
}

static pancake_status find_ceiling(finder *blocks, uint32_t size, uint32_t *ceiling,
                                   pancake_message *error) {
    pancake_list *larger = &blocks->ceilings.list;
    while (larger->count > 0 && larger->values[larger->count - 1] < size)
        larger->count--;
    *ceiling = larger->count > 0 ? larger->values[larger->count - 1] : NO_CEILING;
    return list_append(&blocks->ceilings, size, error);
}

/* Drops the openings whose blocks cannot hold this size. Returns the latest one left, or NULL. */
static const opening *weed_openings(finder *blocks, uint32_t size) {
    for (; blocks->opening_count > 0; blocks->opening_count--) {
        const opening *latest = &blocks->openings[blocks->opening_count - 1];
        if (size_at(blocks, latest->position) < size && size <= latest->ceiling)
            return latest;
    }
    return NULL;
}

static pancake_status add_opening(finder *blocks, opening added, pancake_message *error) {
    opening *grown = pancake_grow(blocks->openings, &blocks->opening_capacity,
                                  blocks->opening_count + 1, sizeof *grown);
    if (!grown)
        return OUT_OF_MEMORY(error);
    blocks->openings = grown;
    grown[blocks->opening_count++] = added;
    return PANCAKE_OK;
}

/* Takes in the next pancake. Trimming a run at either end of a block leaves a block, so one may be
 * taken to open where a run stops, and to end where one starts. Only the latest opening need be
 * tried: if an earlier one's block ends here, so does its own. */
static pancake_status visit(finder *blocks, uint32_t position, bool may_open, bool *ends_block,
                            pancake_message *error) {
    uint32_t size = size_at(blocks, position), ceiling;
    TRY(find_ceiling(blocks, size, &ceiling, error));
    const opening *latest = weed_openings(blocks, size);
    bool guarded_above = follows_on(blocks, position);
    bool guarded_below = follows_on(blocks, (size_t)position + 1);

    if (latest && guarded_below && !guarded_above) {
        bool is_largest = ceiling == latest->ceiling;
        bool lacks_no_size =
            size - size_at(blocks, latest->position) == position - latest->position;
        *ends_block |= is_largest && lacks_no_size;
    }
    if (may_open && guarded_above && !guarded_below)
        return add_opening(blocks, (opening){position, ceiling}, error);
    return PANCAKE_OK;
}

static pancake_status count_blocks(finder finders[2], size_t *count, pancake_message *error) {
    /* The pancake under a block is its guard. It may guard the next block too, but not open it. */
    bool is_guard = false;
    for (uint32_t position = 0; position <= finders[0].stack.count; position++) {
        bool ends_block = false;
        TRY(visit(&finders[0], position, !is_guard, &ends_block, error));
        TRY(visit(&finders[1], position, !is_guard, &ends_block, error));
        if (ends_block) {
            ++*count;
            finders[0].opening_count = finders[1].opening_count = 0;
        }
        is_guard = ends_block;
    }
    return PANCAKE_OK;
}

pancake_status pancake_lower_bound(pancake_list stack, size_t *bound, pancake_message *error) {
    *bound = 0;
    TRY(pancake_stack_check(stack, error));
    finder finders[2] = {{.stack = stack}, {.stack = stack, .reverses = true}};
    size_t block_count = 0;
    pancake_status status = count_blocks(finders, &block_count, error);
    for (size_t i = 0; i < COUNT_OF(finders); i++) {
        pancake_list_free(&finders[i].ceilings.list);
        pancake_release(finders[i].openings);
    }
    if (status == PANCAKE_OK)
        *bound = pancake_breakpoints(stack) + block_count;
    return status;
}
