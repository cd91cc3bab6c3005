/* Stacks with a planted optimum, made by unsorting. A flip that parts two neighbours in size and
 * joins none adds a breakpoint, so a series of them, read backwards, is an efficient sorting.
 * docs/proofs.md has the argument. Users' seeds depend on every draw: change nothing here. */
#include "base/list.h"
#include "base/random.h"
#include "stack/breakpoints.h"

#include <pancake/bound.h>

#include <assert.h>

/* A sealed block is scrambled by itself, as a small stack whose plate is the block's lower end. No
 * flip cuts between the top of the whole stack and the block's upper end, so two pancakes stand for
 * all that lies from the one to the other. */
enum { TOP = 1, UPPER_END = 2 };

/* A guard, and the smallest block: 2 4 3 5. */
enum { LEAST_SHARE = 5 };

/* A stack with one more breakpoint is much harder, so it pays to start afresh for that. */
enum { TRIES = 200 };

typedef struct {
    uint64_t random;
    bool sealed;
    pancake_list stack, flips; /* of this try */
    pancake_list cuts;         /* the lengths to draw the next flip from */
    pancake_list positions;    /* of each pancake and the plate */
} scrambler;

static bool adds_breakpoint(const scrambler *work, uint32_t length) {
    uint32_t above = work->stack.values[length - 1], under = value_under(work->stack, length);
    bool is_sealed_off = work->sealed && above <= UPPER_END && under <= UPPER_END;
    return !is_breakpoint(above, under) && is_breakpoint(work->stack.values[0], under) &&
           !is_sealed_off;
}

/* Whether there will be a second efficient flip, beside the one that undoes this. */
static bool leaves_a_choice(const scrambler *work, uint32_t length) {
    uint32_t new_top = work->stack.values[length - 1], under = value_under(work->stack, length);
    uint32_t other_neighbour = under < new_top ? new_top + 1 : new_top - 1;
    if (other_neighbour == 0)
        return false;
    uint32_t position = work->positions.values[other_neighbour];
    uint32_t will_be_above = work->stack.values[position < length ? position + 1 : position - 1];
    return is_breakpoint(will_be_above, other_neighbour);
}

/* Leaves the cuts alone if none leaves a choice. */
static void prefer_choices(scrambler *work) {
    for (uint32_t position = 0; position <= work->stack.count; position++)
        work->positions.values[value_under(work->stack, position)] = position;
    size_t kept = 0;
    for (size_t i = 0; i < work->cuts.count; i++)
        if (leaves_a_choice(work, work->cuts.values[i]))
            work->cuts.values[kept++] = work->cuts.values[i];
    if (kept > 0)
        work->cuts.count = kept;
}

static void make_flip(scrambler *work, uint32_t length) {
    pancake_flip(work->stack, length);
    work->flips.values[work->flips.count++] = length;
}

/* False if no flip can. Choices make sealed blocks harder, but a stack without them far easier. */
static bool add_breakpoint(scrambler *work) {
    work->cuts.count = 0;
    for (uint32_t length = 2; length <= work->stack.count; length++)
        if (adds_breakpoint(work, length))
            work->cuts.values[work->cuts.count++] = length;
    if (work->cuts.count == 0)
        return false;
    if (work->sealed)
        prefer_choices(work);
    make_flip(work, work->cuts.values[random_below(&work->random, (uint32_t)work->cuts.count)]);
    return true;
}

/* The length of the flip that brings TOP back up with the upper end under it, and keeps the number
 * of breakpoints: the wasted one. 0 if there is none. */
static uint32_t sealing_flip(pancake_list stack) {
    uint32_t length = 1;
    while (stack.values[length - 1] != TOP)
        length++;
    bool upside_down = length > 1 && stack.values[length - 2] == UPPER_END;
    bool joins_none = is_breakpoint(stack.values[0], value_under(stack, length));
    return upside_down && joins_none ? length : 0;
}

/* One try. It leaves no flips if the block could not be sealed. */
static void unsort(scrambler *work) {
    for (uint32_t i = 0; i < work->stack.count; i++)
        work->stack.values[i] = i + 1;
    work->flips.count = 0;
    while (add_breakpoint(work))
        continue;
    if (!work->sealed)
        return;
    while (work->flips.count > 0 && !sealing_flip(work->stack))
        pancake_flip(work->stack, work->flips.values[--work->flips.count]);
    if (work->flips.count > 0)
        make_flip(work, sealing_flip(work->stack));
}

/* Copies the try into the whole, where `offset` pancakes lie above the try's TOP. */
static void keep_try(const scrambler *work, uint32_t offset, uint32_t *pancakes, uint32_t *flips) {
    for (size_t i = 0; i < work->stack.count; i++)
        pancakes[offset + i] = offset + work->stack.values[i];
    /* Each flip has the two stand-ins above its cut or below it, and so all that they stand for. */
    uint32_t top_position = 0;
    for (size_t i = 0; i < work->flips.count; i++) {
        uint32_t length = work->flips.values[work->flips.count - 1 - i];
        bool top_is_lifted = top_position < length;
        flips[i] = top_is_lifted ? offset + length : length;
        if (top_is_lifted)
            top_position = length - 1 - top_position;
    }
}

/* Scrambles `count` pancakes from `offset` on, and appends their sorting. With one flip for each
 * pancake, every slot is a breakpoint and no try can do better. */
static void scramble_part(scrambler *work, uint32_t offset, uint32_t count, pancake_list stack,
                          pancake_list *flips) {
    work->stack.count = count;
    size_t most_flips = 0;
    for (int tried = 0; most_flips < count; tried++) {
        if (tried >= TRIES && (most_flips > 0 || !work->sealed))
            break;
        unsort(work);
        if (work->flips.count > most_flips) {
            most_flips = work->flips.count;
            keep_try(work, offset, stack.values, flips->values + flips->count);
        }
    }
    flips->count += most_flips;
}

static void scramble(scrambler *work, uint32_t waste, pancake_list stack, pancake_list *flips) {
    uint32_t n = (uint32_t)stack.count;
    for (uint32_t i = 0; i < n; i++)
        stack.values[i] = i + 1;
    flips->count = 0;
    if (waste == 0)
        scramble_part(work, 0, n, stack, flips);

    /* The pancakes and the plate are shared out evenly. Each share is a guard and a block. */
    for (uint32_t block = 0, offset = 0; block < waste; block++) {
        uint32_t share = (n + 1 + block) / waste;
        scramble_part(work, offset, share - 1, stack, flips);
        offset += share;
    }
    assert(flips->count == pancake_breakpoints(stack) + waste);
}

static pancake_status check_dials(uint32_t pancakes, uint32_t waste, pancake_message *error) {
    if (pancakes > PANCAKE_MAX_SCRAMBLED_PANCAKES)
        return FAIL(error, PANCAKE_TOO_LARGE,
                    "a scrambled stack has at most %d pancakes, with a waste of at most %d",
                    PANCAKE_MAX_SCRAMBLED_PANCAKES,
                    (PANCAKE_MAX_SCRAMBLED_PANCAKES + 1) / LEAST_SHARE);
    uint32_t most_waste = (pancakes + 1) / LEAST_SHARE;
    if (waste > most_waste)
        return REFUSE(error, NOWHERE,
                      "a waste of %" PRIu32 " takes at least %" PRIu64 " pancakes; the largest "
                      "that fits in %" PRIu32 " is %" PRIu32,
                      waste, (uint64_t)LEAST_SHARE * waste - 1, pancakes, most_waste);
    return PANCAKE_OK;
}

pancake_status pancake_scramble(uint32_t pancakes, uint32_t waste, uint64_t seed,
                                pancake_list *stack, pancake_list *flips, pancake_message *error) {
    *stack = *flips = (pancake_list){0};
    TRY(check_dials(pancakes, waste, error));
    const uint32_t plate = pancakes + 1; /* the largest index into any of the lists */
    scrambler work = {.random = seed, .sealed = waste > 0};
    enum { SCRATCH_LISTS = 4 };
    pancake_list *const scratch[SCRATCH_LISTS] = {&work.stack, &work.flips, &work.cuts,
                                                  &work.positions};
    pancake_status status = pancake_list_new(pancakes, stack, error);
    if (status == PANCAKE_OK)
        status = pancake_list_new(pancakes, flips, error);
    for (size_t i = 0; i < SCRATCH_LISTS && status == PANCAKE_OK; i++)
        status = pancake_list_new(plate + 1, scratch[i], error);

    if (status == PANCAKE_OK) {
        scramble(&work, waste, *stack, flips);
    } else {
        pancake_list_free(stack);
        pancake_list_free(flips);
    }
    for (size_t i = 0; i < SCRATCH_LISTS; i++)
        pancake_list_free(scratch[i]);
    return status;
}
