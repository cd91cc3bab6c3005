/* The composition of several flips, as a list of intervals of the original stack.
 *
 * Each flip makes one cut, so m flips leave at most m + 1 *pieces*, each upright or upside down. A
 * piece is stored as the faces at its two ends, numbered as in board.h:
 *
 *     five pancakes        0..9
 *     after a flip of 2    3..0  4..9
 *     and then one of 3    5..4  0..3  6..9
 *
 * Turning the top pieces over is then a matter of reversing the list of their ends. */
#ifndef SOLVER_TALL_PIECES_H
#define SOLVER_TALL_PIECES_H

#include <pancake/base.h>

typedef struct {
    uint32_t *ends; /* two for each piece, from the top; m flips need room for m + 1 pieces */
    size_t count;
} piece_list;

/* Resets the list to one upright piece of this many pancakes. */
void pancake_pieces_reset(piece_list *pieces, uint32_t height);

/* The flip must leave at least one pancake below it. Its cost is the number of pieces. */
void pancake_pieces_flip(piece_list *pieces, uint32_t length);

static inline uint32_t upper_end(const piece_list *pieces, size_t piece) {
    return pieces->ends[2 * piece];
}

static inline uint32_t lower_end(const piece_list *pieces, size_t piece) {
    return pieces->ends[2 * piece + 1];
}

static inline bool is_upright(const piece_list *pieces, size_t piece) {
    return upper_end(pieces, piece) < lower_end(pieces, piece);
}

/* In pancakes, which have two faces each. */
static inline uint32_t piece_height(const piece_list *pieces, size_t piece) {
    uint32_t upper = upper_end(pieces, piece), lower = lower_end(pieces, piece);
    uint32_t faces = (upper < lower ? lower - upper : upper - lower) + 1;
    return faces / 2;
}

/* The face that lies so many faces below the piece's upper end. */
static inline uint32_t face_in_piece(const piece_list *pieces, size_t piece, uint32_t faces_down) {
    uint32_t upper = upper_end(pieces, piece);
    return is_upright(pieces, piece) ? upper + faces_down : upper - faces_down;
}

#endif
