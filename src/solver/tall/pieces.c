#include "solver/tall/pieces.h"

#include <pancake/stack.h>

#include <assert.h>
#include <string.h>

void pancake_pieces_reset(piece_list *pieces, uint32_t height) {
    pieces->ends[0] = 0;
    pieces->ends[1] = 2 * height - 1;
    pieces->count = 1;
}

/* Cuts the piece in two, below its top `height` pancakes. */
static void split(piece_list *pieces, size_t piece, uint32_t height) {
    uint32_t above_cut = face_in_piece(pieces, piece, 2 * height - 1);
    uint32_t below_cut = face_in_piece(pieces, piece, 2 * height);
    size_t old_lower_end = 2 * piece + 1;
    uint32_t *new_ends = pieces->ends + old_lower_end;
    memmove(new_ends + 2, new_ends, (2 * pieces->count - old_lower_end) * sizeof *new_ends);
    new_ends[0] = above_cut;
    new_ends[1] = below_cut;
    pieces->count++;
}

void pancake_pieces_flip(piece_list *pieces, uint32_t length) {
    size_t turned = 0;
    uint32_t left = length;
    while (piece_height(pieces, turned) <= left)
        left -= piece_height(pieces, turned++);
    assert(turned < pieces->count);
    if (left > 0)
        split(pieces, turned++, left);
    pancake_flip((pancake_list){pieces->ends, 2 * pieces->count}, 2 * turned);
}
