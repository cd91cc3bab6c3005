/* The checker. It knows nothing of gadgets, and makes flips with its own code. With the solver and
 * the certificates it shares only the definition of a breakpoint.
 *
 * Each flip cuts the stack in one place, so b flips only rearrange b + 1 spans of it, however tall
 * it is. With positions counted from 0, flips of 3 and then 5 do this to a stack of 9:
 *
 *     0..8    ->    2..0  3..8    ->    4..3  0..2  5..8
 *
 * A small batch of flips is applied to such a list of spans. Several lists are then composed into
 * one, level by level as in a merge sort, and only the top level's list is applied to the pancakes.
 */
#include "base/heap.h"
#include "base/list.h"

#include <pancake/stack.h>

#include <assert.h>
#include <string.h>

/* Many flips at once */

/* The pancakes that stood at positions `first` to `last`, in that order, which may descend. */
typedef struct {
    uint32_t first, last;
} span;

/* A stack as spans of an earlier one, from the top. */
typedef struct {
    span *spans;
    size_t count;
    span *spare;      /* the next state is written here, and then the two change places */
    uint32_t *starts; /* the position of each span, and then n; worked out when needed */
} rearrangement;

/* Enough for the largest batch, which is a sixteenth of 2^32 flips. */
enum { MOST_LEVELS = 10 };

typedef struct {
    uint32_t n;
    size_t batch; /* the most flips that one call takes */
    int top_level;
    rearrangement levels[MOST_LEVELS];
} replayer;

/* Up to `most` values of a list, from this index on. */
static pancake_list part_of(pancake_list list, size_t index, size_t most) {
    size_t left = list.count - index;
    return (pancake_list){list.values + index, left < most ? left : most};
}

/* Level 0 takes FIRST_BATCH flips, and each level above takes FAN_OUT lists of the one below. */
enum { FIRST_BATCH = 32, FAN_OUT = 8 };

/* A batch has one flip for this many pancakes. Copying the stack once a batch then costs that many
 * moves a flip, and the spans take little memory beside the stack. */
enum { PANCAKES_PER_FLIP = 16 };

static uint64_t batch_of(int level) {
    uint64_t batch = FIRST_BATCH;
    for (int i = 0; i < level; i++)
        batch *= FAN_OUT;
    return batch;
}

static uint32_t size_of(span whole) {
    return (whole.first < whole.last ? whole.last - whole.first : whole.first - whole.last) + 1;
}

static span turned(span whole) {
    return (span){whole.last, whole.first};
}

/* The original position of the pancake at this offset in the span. */
static uint32_t source_at(span whole, uint32_t offset) {
    return whole.first < whole.last ? whole.first + offset : whole.first - offset;
}

/* Swaps the two buffers: the first `count` spare spans become the list. */
static void use_spare(rearrangement *list, size_t count) {
    span *outdated = list->spans;
    list->spans = list->spare;
    list->spare = outdated;
    list->count = count;
}

static void flip_spans(rearrangement *list, uint32_t length) {
    const span *before = list->spans;
    size_t cut = 0;          /* the span that the flip ends in */
    uint32_t taken = length; /* how much of that span it turns */
    for (; taken > size_of(before[cut]); cut++)
        taken -= size_of(before[cut]);

    span *after = list->spare;
    size_t count = 0;
    after[count++] = (span){source_at(before[cut], taken - 1), before[cut].first};
    for (size_t i = cut; i > 0; i--)
        after[count++] = turned(before[i - 1]);
    if (taken < size_of(before[cut]))
        after[count++] = (span){source_at(before[cut], taken), before[cut].last};
    size_t untouched = list->count - (cut + 1);
    memcpy(after + count, before + cut + 1, untouched * sizeof *before);
    use_spare(list, count + untouched);
}

/* The index of the span that holds a position: a binary search with no branch to mispredict. */
static size_t span_at(const rearrangement *list, uint32_t position) {
    const uint32_t *found = list->starts;
    for (size_t left = list->count; left > 1;) {
        size_t half = left / 2;
        found += found[half] <= position ? half : 0;
        left -= half;
    }
    return (size_t)(found - list->starts);
}

/* `wanted` is a span of the stack that `list` makes. Writes it as spans of the stack before that,
 * and returns how many those are. */
static size_t expand(const rearrangement *list, span wanted, span *out) {
    const span *spans = list->spans;
    const uint32_t *starts = list->starts;
    const size_t first = span_at(list, wanted.first);
    size_t last = first;
    size_t count = 0;
    if (wanted.first <= wanted.last) {
        out[count++] = spans[first];
        while (starts[last + 1] <= wanted.last) {
            last++;
            out[count++] = spans[last];
        }
    } else {
        out[count++] = turned(spans[first]);
        while (starts[last] > wanted.last) {
            last--;
            out[count++] = turned(spans[last]);
        }
    }
    /* The two outer spans are wanted only in part. */
    out[0].first = source_at(spans[first], wanted.first - starts[first]);
    out[count - 1].last = source_at(spans[last], wanted.last - starts[last]);
    return count;
}

/* Replaces `list` by its composition with `next`, which comes second. */
static void compose(rearrangement *list, const rearrangement *next) {
    list->starts[0] = 0;
    for (size_t i = 0; i < list->count; i++)
        list->starts[i + 1] = list->starts[i] + size_of(list->spans[i]);
    size_t count = 0;
    for (size_t i = 0; i < next->count; i++)
        count += expand(list, next->spans[i], list->spare + count);
    use_spare(list, count);
}

/* The rearrangement that the flips make. It recurses at most MOST_LEVELS deep. */
static const rearrangement *rearrange(replayer *player, int level, pancake_list flips) {
    rearrangement *list = &player->levels[level];
    list->spans[0] = (span){0, player->n - 1};
    list->count = 1;
    if (level == 0) {
        for (size_t i = 0; i < flips.count; i++)
            flip_spans(list, flips.values[i]);
    } else {
        size_t step = (size_t)batch_of(level - 1);
        for (size_t done = 0; done < flips.count; done += step)
            compose(list, rearrange(player, level - 1, part_of(flips, done, step)));
    }
    assert(list->count <= flips.count + 1);
    return list;
}

/* Applies at most `batch` flips, all in range, to `before`, and writes the result to `after`. */
static void replay(replayer *player, const uint32_t *before, pancake_list flips, uint32_t *after) {
    assert(player->n > 0 && flips.count <= player->batch);
    const rearrangement *list = rearrange(player, player->top_level, flips);
    size_t written = 0;
    for (size_t i = 0; i < list->count; i++) {
        span source = list->spans[i];
        size_t size = size_of(source);
        if (source.first < source.last)
            memcpy(after + written, before + source.first, size * sizeof *after);
        else
            for (size_t offset = 0; offset < size; offset++)
                after[written + offset] = before[source.first - offset];
        written += size;
    }
    assert(written == player->n);
}

/* Free the replayer even if this fails. */
static pancake_status new_replayer(replayer *player, size_t n, size_t flip_count,
                                   pancake_message *error) {
    size_t batch = n / PANCAKES_PER_FLIP;
    if (batch > flip_count)
        batch = flip_count;
    if (batch < FIRST_BATCH)
        batch = FIRST_BATCH;
    *player = (replayer){.n = (uint32_t)n, .batch = batch};
    while (batch_of(player->top_level) < batch)
        player->top_level++;
    assert(player->top_level < MOST_LEVELS);

    for (int level = 0; level <= player->top_level; level++) {
        size_t most_flips = level < player->top_level ? (size_t)batch_of(level) : batch;
        size_t most_spans = most_flips + 1;
        rearrangement *list = &player->levels[level];
        TRY(ALLOCATE(list->spans, most_spans, error));
        TRY(ALLOCATE(list->spare, most_spans, error));
        TRY(ALLOCATE(list->starts, most_spans + 1, error));
    }
    return PANCAKE_OK;
}

static void free_replayer(replayer *player) {
    for (int level = 0; level <= player->top_level; level++) {
        pancake_release(player->levels[level].spans);
        pancake_release(player->levels[level].spare);
        pancake_release(player->levels[level].starts);
    }
}

/* The verdict */

/* The stack as the flips so far have left it. Each batch of flips reads it and writes a new one, so
 * two buffers alternate, and the caller's own stack is only ever read. */
typedef struct {
    replayer player;
    pancake_list stack;
    pancake_list copies[2];
} replay_state;

/* Returns the stack after these flips, in the buffer that is not in use. */
static pancake_list try_flips(replay_state *state, pancake_list flips) {
    bool first_is_in_use = state->stack.values == state->copies[0].values;
    pancake_list after = state->copies[first_is_in_use ? 1 : 0];
    replay(&state->player, state->stack.values, flips, after.values);
    return after;
}

/* Makes all the flips, and returns the first wasted one if asked to. Each removes one breakpoint at
 * most, so a batch wasted none exactly if it removed as many as it has flips; one that did not is
 * tried again in halves. */
static size_t make_flips(replay_state *state, pancake_list flips, size_t breakpoints,
                         bool find_wasted) {
    size_t wasted = 0;
    size_t batch_size = state->player.batch;
    for (size_t done = 0; done < flips.count;) {
        pancake_list batch = part_of(flips, done, batch_size);
        pancake_list after = try_flips(state, batch);
        size_t made = done + batch.count;
        if (find_wasted && !wasted && pancake_breakpoints(after) + made != breakpoints) {
            if (batch.count > 1) {
                batch_size = (batch.count + 1) / 2;
                continue;
            }
            wasted = made;
            batch_size = state->player.batch;
        }
        state->stack = after;
        done = made;
    }
    return wasted;
}

/* The flips before the first that does not fit a stack of n. */
static pancake_list flips_in_range(pancake_list flips, size_t n) {
    size_t count = 0;
    while (count < flips.count && flips.values[count] >= 1 && flips.values[count] <= n)
        count++;
    return (pancake_list){flips.values, count};
}

static pancake_status judge(replay_state *state, pancake_list flips, bool efficient,
                            pancake_verdict *verdict, pancake_message *error) {
    size_t n = state->stack.count;
    pancake_list in_range = flips_in_range(flips, n);
    verdict->out_of_range = in_range.count < flips.count ? in_range.count + 1 : 0;
    verdict->breakpoints = pancake_breakpoints(state->stack);
    verdict->wasted = make_flips(state, in_range, verdict->breakpoints, efficient);
    size_t left = pancake_breakpoints(state->stack);
    verdict->sorted = !verdict->out_of_range && left == 0;
    verdict->optimal = verdict->sorted && flips.count == verdict->breakpoints;
    assert(left + in_range.count >= verdict->breakpoints); /* no flip removes two */

    if (verdict->wasted)
        return FAIL(error, PANCAKE_NO,
                    "flip %zu, of length %" PRIu32 ", is wasted: it removes no breakpoint",
                    verdict->wasted, flips.values[verdict->wasted - 1]);
    if (verdict->out_of_range)
        return FAIL(error, PANCAKE_NO,
                    "flip %zu, of length %" PRIu32 ", is out of range for a stack of %zu",
                    verdict->out_of_range, flips.values[in_range.count], n);
    if (!verdict->sorted)
        return FAIL(
            error, PANCAKE_NO,
            "the flips do not sort the stack: after %zu flip%s it still has %zu breakpoint%s",
            flips.count, plural(flips.count), left, plural(left));
    return PANCAKE_OK;
}

pancake_status pancake_verify(pancake_list stack, pancake_list flips, bool efficient,
                              pancake_verdict *verdict, pancake_message *error) {
    *verdict = (pancake_verdict){0};
    TRY(pancake_stack_check(stack, error));
    replay_state state = {.stack = stack};
    pancake_status status = new_replayer(&state.player, stack.count, flips.count, error);
    for (int i = 0; i < 2 && status == PANCAKE_OK; i++)
        status = pancake_list_new(stack.count, &state.copies[i], error);
    if (status == PANCAKE_OK)
        status = judge(&state, flips, efficient, verdict, error);
    pancake_list_free(&state.copies[0]);
    pancake_list_free(&state.copies[1]);
    free_replayer(&state.player);
    return status;
}
