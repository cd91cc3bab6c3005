/* A stack of any height on which flips are made and taken back.
 *
 * Most flips are taken back within moments, so they are only noted: a position is looked up in the
 * table and then carried through the latest flips. The table catches up when too many are pending.
 *
 * The table follows one face of each pancake: 2i is the upper face at position i, and 2i + 1 the
 * lower. What touches each face changes at the cut alone, so no flip needs a scan. */
#ifndef SOLVER_BOARD_H
#define SOLVER_BOARD_H

#include "base/message.h"

enum { TALLEST_BOARD = 1000000000 }; /* so that its faces fit in 31 bits */

/* A flip that puts `head`, the top pancake, on `under`, and leaves `above` on top in its place. */
typedef struct {
    uint32_t length, head, above, under;
} cut;

typedef struct {
    uint32_t n, head;
    int32_t *face;           /* by pancake, the plate included, after the first `applied` flips */
    uint32_t (*touching)[2]; /* that face and the other, by pancake; 0 is the air on top */
    uint32_t *flips;         /* the lengths of those made */
    size_t depth, applied, most_pending;
} board;

/* Room for `deepest` flips. Free it even if this fails. */
pancake_status pancake_board_new(board *b, size_t n, size_t deepest, pancake_message *error);
void pancake_board_free(board *b);

void pancake_board_set(board *b, const uint32_t *stack);

void pancake_board_flip(board *b, cut made);
void pancake_board_undo(board *b, cut made);

/* Applies all pending flips. */
void pancake_board_settle(board *b);

size_t pancake_board_efficient_cuts(const board *b, cut cuts[2]);

static inline cut cut_at_face(const board *b, uint32_t under, int32_t face) {
    return (cut){(uint32_t)face / 2, b->head, b->touching[under][face & 1], under};
}

/* On a settled board. */
static inline cut cut_above(const board *b, uint32_t under) {
    return cut_at_face(b, under, b->face[under]);
}

#endif
