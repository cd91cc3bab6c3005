#include "stack/replay.h"

#include "base/heap.h"

#include <assert.h>
#include <string.h>

/* Level 0 takes FIRST_BATCH flips, and each level above takes FAN_OUT lists of the one below. */
enum { FIRST_BATCH = 32, FAN_OUT = 8 };

/* A batch has one flip for so many pancakes. Going over the stack then costs each flip only that
 * many moves, and the spans take little memory beside the stack. */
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

/* Where the pancake `offset` places into the span came from. */
static uint32_t source_at(span whole, uint32_t offset) {
    return whole.first < whole.last ? whole.first + offset : whole.first - offset;
}

/* The first `count` spare spans are the list from now on. */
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

/* Makes `list` do what it did, and then what `next` does. */
static void compose(rearrangement *list, const rearrangement *next) {
    list->starts[0] = 0;
    for (size_t i = 0; i < list->count; i++)
        list->starts[i + 1] = list->starts[i] + size_of(list->spans[i]);
    size_t count = 0;
    for (size_t i = 0; i < next->count; i++)
        count += expand(list, next->spans[i], list->spare + count);
    use_spare(list, count);
}

/* Recurses once for each level, so at most MOST_LEVELS deep. */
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

void pancake_replay(replayer *player, const uint32_t *before, pancake_list flips, uint32_t *after) {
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

pancake_status pancake_replayer_new(replayer *player, size_t n, size_t flip_count,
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
        list->spans = pancake_allocate(most_spans, sizeof *list->spans);
        list->spare = pancake_allocate(most_spans, sizeof *list->spare);
        list->starts = pancake_allocate(most_spans + 1, sizeof *list->starts);
        if (!list->spans || !list->spare || !list->starts)
            return OUT_OF_MEMORY(error);
    }
    return PANCAKE_OK;
}

void pancake_replayer_free(replayer *player) {
    for (int level = 0; level <= player->top_level; level++) {
        pancake_release(player->levels[level].spans);
        pancake_release(player->levels[level].spare);
        pancake_release(player->levels[level].starts);
    }
}
