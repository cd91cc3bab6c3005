/* Many flips at once.
 *
 * Each flip cuts the stack in one place, so b flips only rearrange b + 1 spans of it, however tall
 * it is. With positions counted from 0, flips of 3 and then 5 do this to a stack of 9:
 *
 *     0..8    ->    2..0  3..8    ->    4..3  0..2  5..8
 *
 * A few flips are worked out on a short list of spans; a few such lists compose into a longer one,
 * a level higher, and so on; and only the longest is applied to the pancakes. */
#ifndef STACK_REPLAY_H
#define STACK_REPLAY_H

#include "base/message.h"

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

/* Free it even if this fails. */
pancake_status pancake_replayer_new(replayer *player, size_t n, size_t flip_count,
                                    pancake_message *error);
void pancake_replayer_free(replayer *player);

/* Writes to `after` what up to `batch` flips, all in range, make of `before`. */
void pancake_replay(replayer *player, const uint32_t *before, pancake_list flips, uint32_t *after);

/* Up to `most` values of a list, from this index on. */
static inline pancake_list part_of(pancake_list list, size_t index, size_t most) {
    size_t left = list.count - index;
    return (pancake_list){list.values + index, left < most ? left : most};
}

#endif
