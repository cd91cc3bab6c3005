/* S_phi piece by piece. A piece is one of the smallest named sequences of a gadget, such as the E
 * of V_1. The map, `recover` and `explain` all go through the stack in this way. */
#ifndef REDUCTION_PIECES_H
#define REDUCTION_PIECES_H

#include "reduction/blueprint.h"

typedef struct {
    const char *part; /* "V", for a piece of V_1 */
    uint32_t gadget;  /* 0, for a piece of V_1 */
    bool is_first;    /* of its gadget in this part */
    part_name name;   /* "E" */
    term block;       /* KEYS_P, KEYS_N, TEST_A to TEST_C, or 0 for the gadget's own pancakes */
    uint32_t lock;    /* to which its pancakes belong, or NO_LOCK */

    /* Its pancakes are p plus each offset. */
    uint32_t p, length;
    uint8_t offsets[FORK_SIZE];
} piece;

static inline uint32_t nth_pancake(const piece *holder, uint32_t index) {
    return holder->p + holder->offsets[index];
}

/* How many keys there are depends on the formula. So each of a variable's two blocks of keys is
 * visited once, even if it is empty, and the visitor makes its keys with key_of_lock. */
static inline bool is_block_of_keys(const piece *visited) {
    return visited->block == KEYS_P || visited->block == KEYS_N;
}

/* The piece that is the key of this lock. */
static inline piece key_of_lock(const blueprint *plan, const piece *keys, uint32_t lock) {
    piece key = *keys;
    key.lock = lock;
    key.p = lock_p(plan, lock);
    return key;
}

/* Returns false to stop. */
typedef bool piece_visitor(void *context, const piece *visited);

/* Visits the part's pieces from the top, and returns false if the visitor stopped. Of the formula
 * it needs only the numbers of variables and clauses. */
bool pancake_visit_pieces(const blueprint *plan, stack_part which, piece_visitor *visit,
                          void *context);

/* The same for all of S_phi. */
bool pancake_visit_stack(const blueprint *plan, piece_visitor *visit, void *context);

#endif
