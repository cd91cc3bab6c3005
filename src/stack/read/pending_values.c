#include "stack/read/pending_values.h"

#include "stack/breakpoints.h"

#include <assert.h>

/* Makes `upper` go on with `lower`. */
static void join(stretch *upper, const stretch *lower) {
    if (lower->count == 0)
        return;
    if (upper->count == 0) {
        *upper = *lower;
        return;
    }
    if (upper->count == 1)
        upper->second_line = lower->first.place.line;
    upper->count += lower->count;
    upper->breakpoints += is_breakpoint(upper->last, lower->first.value) + lower->breakpoints;
    if (lower->highest.value > upper->highest.value)
        upper->highest = lower->highest;
    if (lower->lowest < upper->lowest)
        upper->lowest = lower->lowest;
    upper->last = lower->last;
    upper->last_line = lower->last_line;
}

typedef struct {
    uint32_t lowest, highest, breakpoints;
} totals;

/* Takes in `count` values, each with the one above it. */
static HOT_INLINE totals add_to_totals(totals sum, const uint32_t *values, size_t count) {
    const uint32_t *above = values - 1;
    for (size_t i = 0; i < count; i++) {
        sum.lowest = values[i] < sum.lowest ? values[i] : sum.lowest;
        sum.highest = values[i] > sum.highest ? values[i] : sum.highest;
        sum.breakpoints += is_breakpoint(above[i], values[i]);
    }
    return sum;
}

/* `before` is how many values the input has had before the run. */
static stretch sum_up(const number_run *run, uint64_t before) {
    const uint32_t *values = run->values;
    totals sum = {values[0], values[0], 0};
    /* Compilers use vector instructions for a loop whose length they know. */
    if (run->count == LONGEST_RUN)
        sum = add_to_totals(sum, values + 1, LONGEST_RUN - 1);
    else
        sum = add_to_totals(sum, values + 1, run->count - 1);
    size_t peak = run->count - 1;
    while (values[peak] != sum.highest)
        peak--;
    return (stretch){.count = run->count,
                     .breakpoints = sum.breakpoints,
                     .first = {values[0], before + 1, run->places[0]},
                     .highest = {sum.highest, before + peak + 1, run->places[peak]},
                     .last = values[run->count - 1],
                     .lowest = sum.lowest,
                     .second_line = run->count > 1 ? run->places[1].line : 0,
                     .last_line = run->places[run->count - 1].line};
}

pancake_status pancake_pile_add(pile *read, const number_run *run, pancake_message *error) {
    assert(run->count > 0);
    stretch added = sum_up(run, read->seen.counted);
    join(&read->below, &added);
    TRY(pancake_census_add(&read->seen, run, error));
    if (read->drops_values)
        return PANCAKE_OK;
    return pancake_append_values(&read->values, run->values, run->count, error);
}

stretch pancake_whole_pile(const pile *read) {
    stretch whole = read->above;
    join(&whole, &read->below);
    return whole;
}

void pancake_divide_pile(pile *read) {
    join(&read->above, &read->below);
    read->below = (stretch){0};
}

pancake_status pancake_check_pile(pile *read, uint32_t base, permutation_fault *fault,
                                  pancake_message *error) {
    const stretch *stack = &read->above;
    *fault = (permutation_fault){.count = stack->count, .base = base};
    if (stack->count == 0)
        return PANCAKE_OK;
    pancake_status status =
        pancake_census_check(&read->seen, stack->first, stack->highest, fault, error);
    if (status != PANCAKE_NO || read->drops_values)
        return status;
    /* The census may have forgotten where a repeated value stood first, but the values show it. */
    for (size_t i = 0; i + 1 < fault->position && !fault->earlier_position; i++)
        if (read->values.list.values[i] == fault->culprit)
            fault->earlier_position = i + 1;
    return status;
}

/* Hands the list itself over, since a stack may be huge, and copies the few values below it. */
static pancake_status take_values(pile *read, pancake_list *stack, pancake_message *error) {
    pancake_list all = read->values.list;
    size_t count = (size_t)read->above.count;
    assert(all.count == pile_height(read));
    growing_list rest = {0};
    if (count < all.count)
        TRY(pancake_append_values(&rest, all.values + count, all.count - count, error));
    read->values = rest;
    *stack = (pancake_list){all.values, count};
    if (read->above.lowest == 0)
        for (size_t i = 0; i < count; i++)
            stack->values[i]++;
    return PANCAKE_OK;
}

pancake_status pancake_take_from_pile(pile *read, pancake_list *stack, size_t *breakpoints,
                                      pancake_message *error) {
    const stretch *taken = &read->above;
    assert(taken->count == 0 || taken->highest.value - taken->lowest + 1 == taken->count);
    if (!read->drops_values)
        TRY(take_values(read, stack, error));
    /* The plate makes a breakpoint with every pancake but the largest. */
    bool plate_breaks = taken->last != taken->highest.value;
    *breakpoints = (size_t)taken->breakpoints + (plate_breaks ? 1 : 0);
    read->above = (stretch){0};
    return PANCAKE_OK;
}

void pancake_pile_free(pile *read) {
    pancake_census_free(&read->seen);
    pancake_list_free(&read->values.list);
}
