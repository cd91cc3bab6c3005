/* Many flips at once.
 *
 * Each flip cuts the stack in one place, so b flips only rearrange b + 1 pieces of it, however tall
 * it is. A few flips are worked out on a short list of pieces; a few such lists compose into a
 * longer one, and so on; and only the longest is applied to the pancakes. */
#ifndef STACK_REPLAY_H
#define STACK_REPLAY_H

#include "base/message.h"

/* The pancakes that stood at positions `first` to `last`, in that order, which may descend. */
typedef struct {
    uint32_t first, last;
} piece;

/* A stack in terms of an earlier one. Piece i starts at position starts[i]. */
typedef struct {
    piece *pieces, *spare;
    uint32_t *starts;
    size_t count;
} rearrangement;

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

#endif
