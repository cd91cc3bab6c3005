/* An island is planted on a small stack, `part`: pancake 1, then the island's pancakes in their
 * order in the stack. The last of them serves as the plate. The flips cut only between these, so
 * each translates into a flip of the whole stack that changes no other pair of neighbours. What a
 * seed gives depends on every random draw here, so none may change. */
#include "generate/planter.h"

#include "base/list.h"
#include "base/random.h"
#include "stack/breakpoints.h"

#include <assert.h>
#include <string.h>

enum { TOP = 1 };

/* Random attempts at each part. One more breakpoint makes a stack much harder, so it pays to
 * retry. */
enum { TRIES = 200 };

static void push(pancake_list *list, uint32_t value) {
    list->values[list->count++] = value;
}

static void copy_list(pancake_list *to, pancake_list from) {
    memcpy(to->values, from.values, from.count * sizeof *from.values);
    to->count = from.count;
}

/* The length of the flip that brings this pancake to the top. */
static uint32_t depth_of(pancake_list stack, uint32_t pancake) {
    uint32_t length = 1;
    while (stack.values[length - 1] != pancake)
        length++;
    return length;
}

/* Whether the flip separates consecutive sizes. For an island, neither may be pancake 1. */
static bool may_cut(const planter *work, pancake_list stack, uint32_t length) {
    uint32_t above = stack.values[length - 1], under = stack.values[length];
    bool is_beside_top = above == TOP || under == TOP;
    return !is_breakpoint(above, under) && !(work->makes_island && is_beside_top);
}

/* Whether the stack after this flip has a second efficient flip, besides the one that undoes it. */
static bool leaves_a_choice(const planter *work, uint32_t length) {
    const uint32_t *trial = work->trial.values;
    uint32_t new_top = trial[length - 1];
    uint32_t other_neighbour = trial[length] < new_top ? new_top + 1 : new_top - 1;
    uint32_t position = work->positions.values[other_neighbour];
    bool is_in_part = position < work->trial.count && trial[position] == other_neighbour;
    if (!is_in_part)
        return false;
    uint32_t will_be_above = trial[position < length ? position + 1 : position - 1];
    bool is_part_start = will_be_above == TOP && other_neighbour == work->part.values[1];
    return is_breakpoint(will_be_above, other_neighbour) && !is_part_start;
}

/* Keeps only the cuts that leave a choice, unless there is none. */
static void prefer_choices(planter *work) {
    for (uint32_t position = 0; position < work->trial.count; position++)
        work->positions.values[work->trial.values[position]] = position;
    size_t kept = 0;
    for (size_t i = 0; i < work->cuts.count; i++)
        if (leaves_a_choice(work, work->cuts.values[i]))
            work->cuts.values[kept++] = work->cuts.values[i];
    if (kept > 0)
        work->cuts.count = kept;
}

static void try_flip(planter *work, uint32_t length) {
    pancake_flip(work->trial, length);
    push(&work->trial_flips, length);
}

/* Makes a random flip that adds a breakpoint, or returns false if there is none. Flips that leave a
 * choice make an island harder to solve, but a stack without islands far easier. */
static bool add_breakpoint(planter *work) {
    const pancake_list trial = work->trial;
    work->cuts.count = 0;
    for (uint32_t length = 2; length < trial.count; length++)
        if (may_cut(work, trial, length) && is_breakpoint(trial.values[0], trial.values[length]))
            push(&work->cuts, length);
    if (work->cuts.count == 0)
        return false;
    if (work->makes_island)
        prefer_choices(work);
    try_flip(work, work->cuts.values[random_below(&work->random, (uint32_t)work->cuts.count)]);
    return true;
}

/* Whether flipping pancake 1 back to the top would replace one breakpoint by another. That is the
 * wasted flip, and it completes the island. */
static bool can_close(const planter *work) {
    const uint32_t *trial = work->trial.values;
    uint32_t length = depth_of(work->trial, TOP);
    bool upside_down = length > 1 && trial[length - 2] == work->part.values[1];
    return upside_down && is_breakpoint(trial[0], trial[length]);
}

/* One attempt. It leaves no flips if the island could not be closed. */
static void unsort(planter *work) {
    pancake_list *flips = &work->trial_flips;
    copy_list(&work->trial, work->part);
    flips->count = 0;
    while (add_breakpoint(work))
        continue;
    if (!work->makes_island)
        return;
    while (flips->count > 0 && !can_close(work))
        pancake_flip(work->trial, flips->values[--flips->count]);
    if (flips->count > 0)
        try_flip(work, depth_of(work->trial, TOP));
}

/* Tries to find a longer series than `best_flips`, and applies the longest to the whole stack. */
static void plant_part(planter *work) {
    size_t most_flips = work->makes_island ? 1 : 0;
    for (uint32_t length = 1; length < work->part.count; length++)
        most_flips += may_cut(work, work->part, length);
    for (int tried = 0; tried < TRIES && work->best_flips.count < most_flips; tried++) {
        unsort(work);
        if (work->trial_flips.count > work->best_flips.count)
            copy_list(&work->best_flips, work->trial_flips);
    }
    for (size_t i = 0; i < work->best_flips.count; i++) {
        pancake_flip(work->part, work->best_flips.values[i]);
        uint32_t length = depth_of(work->stack, work->part.values[0]);
        pancake_flip(work->stack, length);
        push(&work->flips, length);
    }
}

void pancake_plant_breakpoints(planter *work) {
    work->makes_island = false;
    copy_list(&work->part, work->stack);
    work->best_flips.count = 0;
    plant_part(work);
}

void pancake_plant_island(planter *work, uint32_t island) {
    work->makes_island = true;
    work->part.count = 0;
    push(&work->part, TOP);
    for (size_t i = 0; i < work->stack.count; i++)
        if (work->island_of.values[work->stack.values[i]] == island)
            push(&work->part, work->stack.values[i]);

    /* The fallback if every attempt fails: reverse all but the island's outermost pancakes. */
    uint32_t sizes = (uint32_t)work->part.count - 1;
    assert(sizes >= LEAST_ISLAND);
    uint32_t sure_flips[] = {sizes, sizes - 2, sizes};
    copy_list(&work->best_flips, (pancake_list){sure_flips, COUNT_OF(sure_flips)});
    plant_part(work);
}

static void free_lists(planter *work) {
    pancake_list_free(&work->stack);
    pancake_list_free(&work->flips);
    pancake_list_free(&work->island_of);
    pancake_list_free(&work->part);
    pancake_list_free(&work->best_flips);
    pancake_list_free(&work->trial);
    pancake_list_free(&work->trial_flips);
    pancake_list_free(&work->cuts);
    pancake_list_free(&work->positions);
}

pancake_status pancake_planter_new(planter *work, uint32_t pancakes, uint64_t seed,
                                   pancake_message *error) {
    *work = (planter){.random = seed};
    pancake_list *const lists[] = {&work->stack,       &work->flips,      &work->island_of,
                                   &work->part,        &work->best_flips, &work->trial,
                                   &work->trial_flips, &work->cuts,       &work->positions};
    const uint32_t plate = pancakes + 1;
    const uint32_t largest_index = plate + 1; /* the plate's missing neighbour */
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): the elements are pointers */
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        pancake_status status = pancake_list_new(largest_index + 1, lists[i], error);
        if (status != PANCAKE_OK) {
            free_lists(work);
            return status;
        }
        lists[i]->count = 0;
    }
    for (uint32_t size = 1; size <= plate; size++)
        push(&work->stack, size);
    return PANCAKE_OK;
}

void pancake_planter_finish(planter *work, pancake_list *stack, pancake_list *sorting) {
    *stack = (pancake_list){work->stack.values, work->stack.count - 1};
    *sorting = work->flips;
    pancake_flip(*sorting, sorting->count);
    work->stack = work->flips = (pancake_list){0};
    free_lists(work);
}

pancake_status pancake_check_waste(uint32_t pancakes, uint32_t waste, uint32_t most_waste,
                                   uint64_t needed, pancake_message *error) {
    if (waste <= most_waste)
        return PANCAKE_OK;
    return REFUSE(error, NOWHERE,
                  "a waste of %" PRIu32 " takes at least %" PRIu64 " pancakes; the largest that "
                  "fits in %" PRIu32 " is %" PRIu32,
                  waste, needed, pancakes, most_waste);
}
