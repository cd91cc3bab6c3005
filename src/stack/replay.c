#include "stack/replay.h"

#include "base/heap.h"

#include <string.h>

/* Level 0 takes FIRST_BATCH flips, and each level above takes FAN_OUT lists of the one below. */
enum { FIRST_BATCH = 32, FAN_OUT = 8 };

static uint64_t batch_of(int level) {
    uint64_t batch = FIRST_BATCH;
    while (level--)
        batch *= FAN_OUT;
    return batch;
}

static uint32_t size_of(piece part) {
    return (part.first < part.last ? part.last - part.first : part.first - part.last) + 1;
}

static piece turned(piece part) {
    return (piece){part.last, part.first};
}

/* Where the pancake `offset` places into the piece came from. */
static uint32_t source_at(piece part, uint32_t offset) {
    return part.first < part.last ? part.first + offset : part.first - offset;
}

static void flip_pieces(rearrangement *list, uint32_t length) {
    piece *pieces = list->pieces, *spare = list->spare;
    size_t whole = 0;
    while (length > size_of(pieces[whole]))
        length -= size_of(pieces[whole++]);

    piece cut = pieces[whole];
    size_t kept = whole + 1, count = 0;
    if (length < size_of(cut))
        pieces[--kept].first = source_at(cut, length);
    spare[count++] = (piece){source_at(cut, length - 1), cut.first};
    while (whole > 0)
        spare[count++] = turned(pieces[--whole]);
    memcpy(spare + count, pieces + kept, (list->count - kept) * sizeof *pieces);
    *list = (rearrangement){spare, pieces, list->starts, count + list->count - kept};
}

/* The index of the piece that holds a position. Written without a branch to mispredict. */
static size_t piece_at(const rearrangement *list, uint32_t position) {
    const uint32_t *found = list->starts;
    for (size_t span = list->count; span > 1; span -= span / 2)
        found += found[span / 2] <= position ? span / 2 : 0;
    return (size_t)(found - list->starts);
}

/* Appends what `wanted`, a piece in terms of `list`, is in terms of the stack before that. */
static piece *expand(const rearrangement *list, piece wanted, piece *out) {
    const piece *pieces = list->pieces;
    const uint32_t *starts = list->starts;
    size_t at = piece_at(list, wanted.first);
    uint32_t first = source_at(pieces[at], wanted.first - starts[at]);
    piece *begin = out;
    if (wanted.first <= wanted.last) {
        *out++ = pieces[at];
        while (starts[at + 1] <= wanted.last)
            *out++ = pieces[++at];
    } else {
        *out++ = turned(pieces[at]);
        while (starts[at] > wanted.last)
            *out++ = turned(pieces[--at]);
    }
    begin->first = first;
    out[-1].last = source_at(pieces[at], wanted.last - starts[at]);
    return out;
}

static void compose(rearrangement *list, const rearrangement *then) {
    list->starts[0] = 0;
    for (size_t i = 0; i < list->count; i++)
        list->starts[i + 1] = list->starts[i] + size_of(list->pieces[i]);
    piece *out = list->spare;
    for (size_t i = 0; i < then->count; i++)
        out = expand(list, then->pieces[i], out);
    *list = (rearrangement){list->spare, list->pieces, list->starts, (size_t)(out - list->spare)};
}

/* Recurses once for each level, so at most MOST_LEVELS deep. */
static const rearrangement *rearrange(replayer *player, int level, pancake_list flips) {
    rearrangement *list = &player->levels[level];
    list->pieces[0] = (piece){0, player->n - 1};
    list->count = 1;
    size_t step = level ? (size_t)batch_of(level - 1) : 1;
    for (size_t done = 0; done < flips.count; done += step) {
        pancake_list some = {flips.values + done, flips.count - done};
        if (some.count > step)
            some.count = step;
        if (level == 0)
            flip_pieces(list, some.values[0]);
        else
            compose(list, rearrange(player, level - 1, some));
    }
    return list;
}

void pancake_replay(replayer *player, const uint32_t *before, pancake_list flips, uint32_t *after) {
    const rearrangement *list = rearrange(player, player->top_level, flips);
    for (const piece *part = list->pieces; part < list->pieces + list->count; part++) {
        const uint32_t *from = before + part->first;
        size_t size = size_of(*part);
        if (part->first < part->last)
            memcpy(after, from, size * sizeof *after);
        else
            for (size_t i = 0; i < size; i++)
                after[i] = *(from - i);
        after += size;
    }
}

pancake_status pancake_replayer_new(replayer *player, size_t n, size_t flip_count,
                                    pancake_message *error) {
    /* Going over the stack then costs each flip a few pancakes, and the pieces little memory. */
    size_t batch = n / 16 < flip_count ? n / 16 : flip_count;
    *player = (replayer){.n = (uint32_t)n, .batch = batch > FIRST_BATCH ? batch : FIRST_BATCH};
    for (;; player->top_level++) {
        uint64_t most = batch_of(player->top_level);
        size_t capacity = (most < player->batch ? (size_t)most : player->batch) + 2;
        rearrangement *list = &player->levels[player->top_level];
        list->pieces = pancake_allocate(capacity, sizeof(piece));
        list->spare = pancake_allocate(capacity, sizeof(piece));
        list->starts = pancake_allocate(capacity, sizeof(uint32_t));
        if (!list->pieces || !list->spare || !list->starts)
            return OUT_OF_MEMORY(error);
        if (most >= player->batch)
            return PANCAKE_OK;
    }
}

void pancake_replayer_free(replayer *player) {
    for (int level = 0; level <= player->top_level; level++) {
        pancake_release(player->levels[level].pieces);
        pancake_release(player->levels[level].spare);
        pancake_release(player->levels[level].starts);
    }
}
