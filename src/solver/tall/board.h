/* A stack of any height on which flips are made and taken back, lazily.
 *
 * A table holds the position of each pancake. Most flips are soon taken back, so they are only
 * listed as *pending*: a look-up reads the table and then applies each pending flip to that one
 * position. When too many are pending, one pass applies a whole batch of them to the table. With
 * batches of sqrt(n) flips, each flip costs about sqrt(n) steps.
 *
 * The table tracks one *face* of each pancake, and so which way up it lies: 2i is the upper face at
 * position i, and 2i + 1 the lower. A flip changes what touches a face only at the cut.
 *
 * The functions that return bool may go over the whole stack, and count that as work. They return
 * false if the budget stops them halfway, and the board is then only fit to be freed. */
#ifndef SOLVER_TALL_BOARD_H
#define SOLVER_TALL_BOARD_H

#include "base/message.h"
#include "solver/budget.h"
#include "solver/tall/pieces.h"

enum { TALLEST_BOARD = 1000000000 }; /* so that its faces fit in 31 bits */

enum { AIR = 0 }; /* the neighbour above the top pancake */

/* A flip that puts `head`, the top pancake, on `under`, and leaves `above` on top in its place. */
typedef struct {
    uint32_t length, head, above, under;
} cut;

typedef struct {
    uint32_t n, head;
    uint32_t *face;          /* by pancake, with the plate: its face after `applied` flips */
    uint32_t (*touching)[2]; /* by pancake: its neighbours on that face and on the other */
    uint32_t *flips;         /* the lengths of the `depth` flips made */
    size_t depth, applied, batch;
    piece_list pieces; /* of the batch being applied */
    uint32_t *scratch; /* one entry for each position, with the plate */
    search_budget *budget;
} board;

/* Call pancake_board_reserve before any flip. Free the board even if this fails. */
pancake_status pancake_board_new(board *b, size_t n, search_budget *budget, pancake_message *error);
void pancake_board_free(board *b);

/* Makes room for this many flips in all. */
pancake_status pancake_board_reserve(board *b, size_t flips);

bool pancake_board_set(board *b, const uint32_t *stack);

/* Replaces the stack with its inverse permutation. All flips must have been taken back. */
bool pancake_board_invert(board *b);

/* Applies the oldest `count` of the pending flips to the table. */
bool pancake_board_apply(board *b, size_t count);

/* Takes some of the latest flips out of the table, so that they are pending again. */
bool pancake_board_rewind(board *b);

static inline size_t pending_flips(const board *b) {
    return b->depth - b->applied;
}

/* Keeps at most two batches pending, so that look-ups stay short. It leaves one batch pending, so
 * that a search that goes up and down at one depth does not update the table each time. */
static inline bool keep_up(board *b) {
    return pending_flips(b) <= 2 * b->batch || pancake_board_apply(b, b->batch);
}

/* Applies all pending flips. */
static inline bool settle(board *b) {
    return pending_flips(b) == 0 || pancake_board_apply(b, pending_flips(b));
}

static inline void retouch(board *b, uint32_t pancake, uint32_t was, uint32_t is) {
    size_t side = b->touching[pancake][0] == was ? 0 : 1;
    b->touching[pancake][side] = is;
}

/* Puts `lands` on `under` in place of `leaves`, which is now on top. */
static inline void rejoin(board *b, uint32_t under, uint32_t leaves, uint32_t lands) {
    retouch(b, under, leaves, lands);
    retouch(b, leaves, under, AIR);
    retouch(b, lands, AIR, under);
    b->head = leaves;
}

static inline void make_flip(board *b, cut made) {
    rejoin(b, made.under, made.above, made.head);
    b->flips[b->depth++] = made.length;
}

static inline bool undo_flip(board *b, cut made) {
    rejoin(b, made.under, made.head, made.above);
    b->depth--;
    return b->applied <= b->depth || pancake_board_rewind(b);
}

/* The pancake's tracked face, after the pending flips too. */
uint32_t pancake_board_face(const board *b, uint32_t pancake);

/* Lists the efficient flips, and returns their number. */
size_t pancake_board_efficient_cuts(const board *b, cut cuts[2]);

/* Whether no efficient flip could follow this one. One more flip must be reserved. */
bool pancake_board_is_dead_end(board *b, cut flip);

/* The cut just above `under`, whose tracked face is now `face`. If that is a lower face, it is the
 * other one that touches the pancake above. */
static inline cut cut_at_face(const board *b, uint32_t under, uint32_t face) {
    return (cut){face / 2, b->head, b->touching[under][face % 2], under};
}

/* No flip may be pending. */
static inline cut cut_above(const board *b, uint32_t under) {
    return cut_at_face(b, under, b->face[under]);
}

#endif
