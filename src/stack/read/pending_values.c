#include "stack/read/pending_values.h"

#include "base/bits.h"
#include "base/heap.h"
#include "stack/breakpoints.h"

#include <string.h>

/* The summary */

/* Makes `upper` go on with `lower`. */
static void join_summaries(summary *upper, const summary *lower) {
    if (upper->count == 0)
        *upper = *lower;
    else if (lower->count > 0) {
        if (upper->count == 1)
            upper->second_line = lower->first.place.line;
        if (lower->highest.value >= upper->highest.value) {
            upper->highest = lower->highest;
            upper->highest.position += upper->count;
        }
        if (lower->lowest < upper->lowest)
            upper->lowest = lower->lowest;
        upper->count += lower->count;
        upper->breakpoints += is_breakpoint(upper->last, lower->first.value) + lower->breakpoints;
        upper->last = lower->last;
        upper->last_line = lower->last_line;
    }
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

static summary sum_up(const bulk_numbers *numbers) {
    const uint32_t *values = numbers->values;
    const size_t last = numbers->count - 1;
    totals sum = {values[0], values[0], 0};
    /* Compilers use vector instructions for a loop whose length they know. */
    if (numbers->count == MOST_IN_BULK)
        sum = add_to_totals(sum, values + 1, MOST_IN_BULK - 1);
    else
        sum = add_to_totals(sum, values + 1, last);
    size_t peak = last;
    while (values[peak] != sum.highest)
        peak--;
    return (summary){.count = numbers->count,
                     .breakpoints = sum.breakpoints,
                     .first = {values[0], 1, numbers->places[0]},
                     .highest = {sum.highest, peak + 1, numbers->places[peak]},
                     .last = values[last],
                     .lowest = sum.lowest,
                     .second_line = last > 0 ? numbers->places[1].line : 0,
                     .last_line = numbers->places[last].line};
}

bool pancake_looks_complete(const pending_values *upper, const pending_values *lower) {
    summary whole = upper->all;
    join_summaries(&whole, &lower->all);
    return whole.lowest <= 1 && whole.highest.value - whole.lowest + 1 == whole.count;
}

/* The marks. They cannot simply grow to fit every value, or a tiny file that names 4,000,000,000
 * would take 500 MB. So each value pays for a few of them, and those beyond their reach wait. */

enum { FIRST_REACH = 1 << 10, FREE_MARKS = 1 << 20, MARKS_PER_VALUE = 32 };

static bool is_marked(const pending_values *values, uint64_t value) {
    return value < values->reach && has_bit(values->marks, (uint32_t)value);
}

static void found_repeat(pending_values *values, placed_value repeat) {
    if (!values->has_repeat)
        values->repeat = repeat;
    values->has_repeat = true;
}

static pancake_status mark(pending_values *values, placed_value seen, pancake_message *error) {
    if (seen.value >= values->reach)
        return list_append(&values->waiting, seen.value, error);
    if (has_bit(values->marks, seen.value))
        found_repeat(values, seen);
    set_bit(values->marks, seen.value);
    return PANCAKE_OK;
}

/* For values that have lost their places. The top of the stack has to stand in for those. */
static pancake_status mark_unplaced(pending_values *values, uint32_t value,
                                    pancake_message *error) {
    return mark(values, (placed_value){value, 0, values->all.first.place}, error);
}

static pancake_status extend_reach(pending_values *values, pancake_message *error) {
    const uint64_t paid_for = FREE_MARKS + MARKS_PER_VALUE * values->all.count;
    uint64_t reach = values->reach ? values->reach : FIRST_REACH;
    while (values->all.lowest <= paid_for && reach <= paid_for &&
           reach <= values->all.highest.value)
        reach *= 2;
    if (reach == values->reach)
        return PANCAKE_OK;
    uint8_t *marks = pancake_reallocate(values->marks, (size_t)(reach / 8), sizeof *marks);
    if (!marks)
        return OUT_OF_MEMORY(error);
    memset(marks + values->reach / 8, 0, (size_t)((reach - values->reach) / 8));
    values->marks = marks;
    values->reach = reach;

    /* Those that must wait on are written back over the list. */
    const pancake_list waiting = values->waiting.list;
    values->waiting.list.count = 0;
    for (size_t i = 0; i < waiting.count; i++)
        TRY(mark_unplaced(values, waiting.values[i], error));
    return PANCAKE_OK;
}

/* Marks numbers from this index on, and returns that of the first to be repeated or out of reach.
 */
static size_t mark_quickly(const pending_values *values, const bulk_numbers *numbers,
                           size_t index) {
    /* Copies, which the compiler need not read again after each write to the marks. */
    uint8_t *const marks = values->marks;
    const uint64_t reach = values->reach;
    const size_t count = numbers->count;
    for (; index < count; index++) {
        uint32_t value = numbers->values[index];
        if (value >= reach || has_bit(marks, value))
            break;
        set_bit(marks, value);
    }
    return index;
}

bool pancake_pending_has_any(const pending_values *values, const bulk_numbers *numbers) {
    for (size_t i = 0; i < numbers->count; i++)
        if (is_marked(values, numbers->values[i]))
            return true;
    return false;
}

/* Adding and taking */

/* Even a count keeps so many values, to tell where a repeated one stood first. */
enum { ALWAYS_KEPT = 16384 };

/* All that `added` brings but its marks. `list` is what is known of its values. */
static pancake_status append(pending_values *values, const summary *added, const uint32_t *list,
                             size_t listed, pancake_message *error) {
    if (!values->only_counts || values->all.count < ALWAYS_KEPT)
        TRY(pancake_append_values(&values->kept, list, listed, error));
    join_summaries(&values->all, added);
    return extend_reach(values, error);
}

pancake_status pancake_pending_add(pending_values *values, const bulk_numbers *numbers,
                                   pancake_message *error) {
    const uint64_t above = values->all.count;
    const summary added = sum_up(numbers);
    TRY(append(values, &added, numbers->values, numbers->count, error));
    for (size_t i = mark_quickly(values, numbers, 0); i < numbers->count;
         i = mark_quickly(values, numbers, i + 1))
        TRY(mark(values, (placed_value){numbers->values[i], above + i + 1, numbers->places[i]},
                 error));
    return PANCAKE_OK;
}

/* One past the highest value that can have a mark. */
static uint64_t end_of_marks(const pending_values *values) {
    uint64_t highest = values->all.highest.value;
    return highest < values->reach ? highest + 1 : values->reach;
}

static void empty(pending_values *values) {
    const size_t start = values->all.lowest / 8;
    const size_t end = (size_t)((end_of_marks(values) + 7) / 8);
    if (start < end)
        memset(values->marks + start, 0, end - start);
    values->all = (summary){0};
    values->kept.list.count = 0;
    values->waiting.list.count = 0;
    values->has_repeat = false;
}

pancake_status pancake_pending_join(pending_values *upper, pending_values *lower,
                                    pancake_message *error) {
    if (lower->all.count == 0)
        return PANCAKE_OK;
    if (lower->repeat.position > 0)
        lower->repeat.position += upper->all.count;
    if (lower->has_repeat)
        found_repeat(upper, lower->repeat);
    TRY(append(upper, &lower->all, lower->kept.list.values, lower->kept.list.count, error));
    for (uint64_t value = lower->all.lowest; value < end_of_marks(lower); value++) {
        if (lower->marks[value / 8] == 0)
            value |= 7; /* past the rest of this byte */
        else if (is_marked(lower, value))
            TRY(mark_unplaced(upper, (uint32_t)value, error));
    }
    for (size_t i = 0; i < lower->waiting.list.count; i++)
        TRY(mark_unplaced(upper, lower->waiting.list.values[i], error));
    empty(lower);
    return PANCAKE_OK;
}

bool pancake_find_fault(const pending_values *values, uint32_t base, permutation_fault *fault) {
    const summary *all = &values->all;
    const bool too_high = all->count > 0 && all->highest.value >= base + all->count;
    if (!too_high && !values->has_repeat)
        return false;
    const placed_value culprit = too_high ? all->highest : values->repeat;
    *fault = (permutation_fault){.count = all->count,
                                 .base = base,
                                 .culprit = culprit.value,
                                 .place = culprit.place,
                                 .position = culprit.position,
                                 .missing = base};
    while (is_marked(values, fault->missing))
        fault->missing++;
    pancake_locate_repeat(values->kept.list, fault);
    return true;
}

size_t pancake_pending_take(pending_values *values, pancake_list *stack) {
    const summary all = values->all;
    /* The list itself is handed over, since a stack may be huge. */
    if (stack) {
        *stack = values->kept.list;
        values->kept = (growing_list){0};
        for (size_t i = 0; all.lowest == 0 && i < stack->count; i++)
            stack->values[i]++;
    }
    empty(values);
    /* The plate makes a breakpoint with every pancake but the largest. */
    return (size_t)all.breakpoints + (all.last != all.highest.value ? 1 : 0);
}

void pancake_pending_free(pending_values *values) {
    pancake_list_free(&values->kept.list);
    pancake_list_free(&values->waiting.list);
    pancake_release(values->marks);
}
