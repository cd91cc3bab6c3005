#include "stack/read/permutation_check.h"

#include "base/bits.h"
#include "base/heap.h"
#include "base/list.h"

#include <assert.h>
#include <string.h>

/* The reach is 0 until this many values wait. So all of a small stack waits, with its places, and
 * a fault in it can be told in full. */
enum { FIRST_WAIT = 16384 };

/* After that, a reach may double once there is a waiting value for every so many of its bits. */
enum { BITS_PER_WAITING_VALUE = 1024, FIRST_REACH = 1 << 20 };

static pancake_status make_room_for_marks(census *seen, uint64_t highest, pancake_message *error) {
    size_t bytes = bytes_up_to(highest);
    if (bytes <= seen->mark_bytes)
        return PANCAKE_OK;
    uint8_t *marks = pancake_reallocate(seen->marks, bytes, sizeof *marks);
    if (!marks)
        return OUT_OF_MEMORY(error);
    memset(marks + seen->mark_bytes, 0, bytes - seen->mark_bytes);
    seen->marks = marks;
    seen->mark_bytes = bytes;
    return PANCAKE_OK;
}

static void keep_earlier(sighting *kept, sighting other) {
    if (kept->serial == 0 || other.serial < kept->serial)
        *kept = other;
}

static void mark(census *seen, const sighting *found) {
    if (has_bit(seen->marks, found->value))
        keep_earlier(&seen->repeat, *found);
    set_bit(seen->marks, found->value);
}

static pancake_status extend_reach(census *seen, pancake_message *error) {
    uint64_t reach = seen->reach > 0 ? 2 * seen->reach : FIRST_REACH;
    TRY(make_room_for_marks(seen, reach - 1, error));
    seen->reach = reach;
    size_t still_waiting = 0;
    for (size_t i = 0; i < seen->waiting_count; i++) {
        if (seen->waiting[i].value < reach)
            mark(seen, &seen->waiting[i]);
        else
            seen->waiting[still_waiting++] = seen->waiting[i];
    }
    seen->waiting_count = still_waiting;
    return PANCAKE_OK;
}

/* Marks values from this index on, and returns that of the first to be repeated or out of reach. */
static size_t mark_new_values(const census *seen, const number_run *run, size_t index) {
    /* Copies, which the compiler need not read again after each write to the marks. */
    uint8_t *const marks = seen->marks;
    const uint64_t reach = seen->reach;
    const size_t count = run->count;
    for (; index < count; index++) {
        uint32_t value = run->values[index];
        if (value >= reach || has_bit(marks, value))
            break;
        set_bit(marks, value);
    }
    return index;
}

pancake_status pancake_census_add(census *seen, const number_run *run, pancake_message *error) {
    sighting *waiting = pancake_grow(seen->waiting, &seen->waiting_capacity,
                                     seen->waiting_count + run->count, sizeof *waiting);
    if (!waiting)
        return OUT_OF_MEMORY(error);
    seen->waiting = waiting;

    for (size_t i = mark_new_values(seen, run, 0); i < run->count;
         i = mark_new_values(seen, run, i + 1)) {
        sighting found = {run->values[i], seen->counted + i + 1, run->places[i]};
        if (found.value < seen->reach)
            keep_earlier(&seen->repeat, found);
        else
            waiting[seen->waiting_count++] = found;
    }
    seen->counted += run->count;

    while (seen->waiting_count >= FIRST_WAIT &&
           seen->waiting_count >= seen->reach / BITS_PER_WAITING_VALUE)
        TRY(extend_reach(seen, error));
    return PANCAKE_OK;
}

static void describe(const census *seen, sighting first, sighting culprit,
                     permutation_fault *fault) {
    fault->culprit = culprit.value;
    fault->place = culprit.place;
    fault->position = culprit.serial - first.serial + 1;
    for (size_t i = 0; i < seen->waiting_count && !fault->earlier_position; i++)
        if (seen->waiting[i].value == culprit.value && seen->waiting[i].serial < culprit.serial)
            fault->earlier_position = seen->waiting[i].serial - first.serial + 1;

    /* Values that came after these may have marked what is missing among them. */
    const uint64_t past_range = fault->base + fault->count;
    uint64_t missing = fault->base;
    while (missing < past_range && has_bit(seen->marks, (uint32_t)missing))
        missing++;
    fault->missing = missing < past_range ? missing : MISSING_UNKNOWN;
}

/* Later values may share the first byte and the last, so those are cleared bit by bit. */
static void clear_marks(census *seen, uint32_t lowest, uint32_t highest) {
    const uint32_t last_byte = highest / 8;
    for (uint32_t value = lowest; value < 8 && value <= highest; value++)
        clear_bit(seen->marks, value);
    if (last_byte == 0)
        return;
    memset(seen->marks + 1, 0, last_byte - 1);
    for (uint32_t value = 8 * last_byte; value <= highest; value++)
        clear_bit(seen->marks, value);
}

pancake_status pancake_census_check(census *seen, sighting first, sighting highest,
                                    permutation_fault *fault, pancake_message *error) {
    assert(fault->count > 0 && first.serial + fault->count - 1 <= seen->counted);
    const uint64_t past_serials = first.serial + fault->count;
    const uint64_t past_range = fault->base + fault->count;
    TRY(make_room_for_marks(seen, past_range - 1, error));

    /* A marked value has lost its place. But if any is out of range, then the highest is. */
    sighting culprit = {0};
    if (highest.value >= past_range)
        culprit = highest;
    size_t checked = 0;
    for (; checked < seen->waiting_count; checked++) {
        const sighting *found = &seen->waiting[checked];
        if (found->serial >= past_serials)
            break;
        if (found->value < past_range)
            mark(seen, found);
        else
            keep_earlier(&culprit, *found);
    }
    if (seen->repeat.serial != 0 && seen->repeat.serial < past_serials)
        keep_earlier(&culprit, seen->repeat);
    if (culprit.serial != 0) {
        describe(seen, first, culprit, fault);
        return PANCAKE_NO;
    }

    clear_marks(seen, fault->base, highest.value);
    seen->waiting_count -= checked;
    memmove(seen->waiting, seen->waiting + checked, seen->waiting_count * sizeof *seen->waiting);
    return PANCAKE_OK;
}

void pancake_census_free(census *seen) {
    pancake_release(seen->marks);
    pancake_release(seen->waiting);
}
