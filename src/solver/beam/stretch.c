#include "solver/beam/stretch.h"

#include "base/list.h"
#include "base/random.h"

#include <pancake/stack.h>

#include <string.h>

/* Picks a stretch of more than a fifth of the flips. Half of the time it lies at the end of the
 * sorting from which the plan searches, and otherwise anywhere. */
static pancake_list pick_stretch(pancake_list flips, beam_plan *plan) {
    const size_t shortest = flips.count / 5 + 1;
    const size_t length =
        shortest + random_below(&plan->seed, (uint32_t)(flips.count - shortest + 1));
    const size_t last_start = flips.count - length;
    size_t start = plan->inverted ? last_start : 0;
    if (random_below(&plan->seed, 2))
        start = random_below(&plan->seed, (uint32_t)last_start + 1);
    return (pancake_list){flips.values + start, length};
}

/* Fills in the stack that the stretch sorts. False if the budget stops it. */
static bool unsort(pancake_list stack, pancake_list stretch, search_budget *budget) {
    for (size_t i = 0; i < stack.count; i++)
        stack.values[i] = (uint32_t)i + 1;
    for (size_t i = stretch.count; i-- > 0;) {
        if (!spend_work_and_yield(budget, stretch.values[i]))
            return false;
        pancake_flip(stack, stretch.values[i]);
    }
    return true;
}

static void replace(pancake_list *flips, pancake_list stretch, pancake_list no_longer) {
    const uint32_t *rest = stretch.values + stretch.count;
    const size_t rest_count = (size_t)(flips->values + flips->count - rest);
    memcpy(stretch.values, no_longer.values, no_longer.count * sizeof *rest);
    memmove(stretch.values + no_longer.count, rest, rest_count * sizeof *rest);
    flips->count -= stretch.count - no_longer.count;
}

bool pancake_redo_stretch(pancake_list *flips, size_t n, beam_plan plan, search_budget *budget) {
    const pancake_list stretch = pick_stretch(*flips, &plan);
    pancake_list stack, found = {0};
    if (pancake_list_new(n, &stack, NULL) != PANCAKE_OK)
        return false;
    const size_t breakpoints = unsort(stack, stretch, budget) ? pancake_breakpoints(stack) : 0;
    /* Accept an equal length too, since a change gives later stretches new chances. */
    plan.longest = stretch.count;
    const bool may_be_shorter = breakpoints > 0 && breakpoints < stretch.count;
    const bool had_memory = !may_be_shorter || pancake_beam(stack, plan, budget, &found);
    if (found.count > 0)
        replace(flips, stretch, found);
    pancake_list_free(&found);
    pancake_list_free(&stack);
    return had_memory;
}
