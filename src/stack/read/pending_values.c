#include "stack/read/pending_values.h"

#include "base/bits.h"
#include "base/heap.h"
#include "stack/breakpoints.h"

#include <string.h>

/* The summary */

/* Extends `upper` to describe both lists, one after the other. */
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

/* Adds `count` values to the totals. values[-1] must exist, and be the value before them. */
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

/* The bitset, which finds repeats. It cannot simply grow to the highest value, or a tiny file that
 * holds 4,000,000,000 would take 500 MB. So its size is limited in proportion to the number of
 * values read. A value that does not fit goes to an overflow list, and is marked once the bitset
 * grows. */

enum { FIRST_BITS = 1 << 10, SPARE_BITS = 1 << 20, BITS_PER_VALUE = 32 };

static bool is_marked(const pending_values *values, uint64_t value) {
    return value < values->bit_count && has_bit(values->bits, (uint32_t)value);
}

static void found_repeat(pending_values *values, placed_value repeat) {
    if (!values->has_repeat)
        values->repeat = repeat;
    values->has_repeat = true;
}

static pancake_status mark(pending_values *values, placed_value seen, pancake_message *error) {
    if (seen.value >= values->bit_count)
        return list_append(&values->overflow, seen.value, error);
    if (has_bit(values->bits, seen.value))
        found_repeat(values, seen);
    set_bit(values->bits, seen.value);
    return PANCAKE_OK;
}

/* Marks a value whose place is unknown. A repeat is then reported at the top of the stack. */
static pancake_status mark_unplaced(pending_values *values, uint32_t value,
                                    pancake_message *error) {
    return mark(values, (placed_value){value, 0, values->all.first.place}, error);
}

static pancake_status grow_bitset(pending_values *values, pancake_message *error) {
    const uint64_t allowed = SPARE_BITS + BITS_PER_VALUE * values->all.count;
    uint64_t bit_count = values->bit_count ? values->bit_count : FIRST_BITS;
    while (values->all.lowest <= allowed && bit_count <= allowed &&
           bit_count <= values->all.highest.value)
        bit_count *= 2;
    if (bit_count == values->bit_count)
        return PANCAKE_OK;
    uint8_t *bits = pancake_reallocate(values->bits, (size_t)(bit_count / 8), sizeof *bits);
    if (!bits)
        return OUT_OF_MEMORY(error);
    memset(bits + values->bit_count / 8, 0, (size_t)((bit_count - values->bit_count) / 8));
    values->bits = bits;
    values->bit_count = bit_count;

    /* Values that still do not fit are appended to the same list again, which compacts it. */
    const pancake_list overflow = values->overflow.list;
    values->overflow.list.count = 0;
    for (size_t i = 0; i < overflow.count; i++)
        TRY(mark_unplaced(values, overflow.values[i], error));
    return PANCAKE_OK;
}

/* Marks numbers from this index on. Returns the index of the first that is repeated or does not
 * fit, or else their count. */
static size_t mark_quickly(const pending_values *values, const bulk_numbers *numbers,
                           size_t index) {
    /* Copies, which the compiler need not read again after each write to the bits. */
    uint8_t *const bits = values->bits;
    const uint64_t bit_count = values->bit_count;
    const size_t count = numbers->count;
    for (; index < count; index++) {
        uint32_t value = numbers->values[index];
        if (value >= bit_count || has_bit(bits, value))
            break;
        set_bit(bits, value);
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

/* Even with `only_counts` this many values are kept, to report both positions of a repeat. */
enum { ALWAYS_KEPT = 16384 };

/* Appends values without marking them. `added` describes all, though `list` may hold only some. */
static pancake_status append(pending_values *values, const summary *added, const uint32_t *list,
                             size_t listed, pancake_message *error) {
    if (!values->only_counts || values->all.count < ALWAYS_KEPT)
        TRY(pancake_append_values(&values->kept, list, listed, error));
    join_summaries(&values->all, added);
    return grow_bitset(values, error);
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

/* One past the highest bit that can be set. */
static uint64_t end_of_bits(const pending_values *values) {
    uint64_t highest = values->all.highest.value;
    return highest < values->bit_count ? highest + 1 : values->bit_count;
}

static void empty(pending_values *values) {
    const size_t start = values->all.lowest / 8;
    const size_t end = (size_t)((end_of_bits(values) + 7) / 8);
    if (start < end)
        memset(values->bits + start, 0, end - start);
    values->all = (summary){0};
    values->kept.list.count = 0;
    values->overflow.list.count = 0;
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
    for (uint64_t value = lower->all.lowest; value < end_of_bits(lower); value++) {
        if (lower->bits[value / 8] == 0)
            value |= 7; /* past the rest of this byte */
        else if (is_marked(lower, value))
            TRY(mark_unplaced(upper, (uint32_t)value, error));
    }
    for (size_t i = 0; i < lower->overflow.list.count; i++)
        TRY(mark_unplaced(upper, lower->overflow.list.values[i], error));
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

bool pancake_are_distinct(pending_values *values) {
    const size_t count = values->overflow.list.count;
    if (count > 0)
        pancake_sort_distinct(&values->overflow.list);
    return !values->has_repeat && values->overflow.list.count == count;
}

pancake_status pancake_refuse_pancake(token *found, uint64_t position, const char *advice,
                                      pancake_message *error) {
    const char *text = pancake_token_text(found);
    if (text[0] == '-' && is_ascii_digit(text[1]))
        advice = "; signed sizes make a burnt stack, and those are not supported";
    if (found->kind != TOKEN_NUMBER)
        return REFUSE(error, found->place, "found '%s' where a pancake's number belongs%s", text,
                      advice);
    return REFUSE(error, found->place,
                  "%s at position %" PRIu64 " is out of range: pancakes are numbered 0 or 1 to "
                  "at most %" PRIu32 "%s",
                  text, position, PANCAKE_MAX_PANCAKES, advice);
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
    pancake_list_free(&values->overflow.list);
    pancake_release(values->bits);
}
