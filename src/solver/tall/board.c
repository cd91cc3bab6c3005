#include "solver/tall/board.h"

#include "base/heap.h"
#include "stack/breakpoints.h"

#include <assert.h>
#include <string.h>

/* A pass over the stack goes in slices of this many pancakes, so that the budget can stop it. */
enum { SLICE = 1 << 14 };

/* Placing a pancake writes to two tables at random, which takes many times a plain step. */
enum { STEPS_TO_PLACE = 8 };

static uint32_t slice_end(uint32_t start, uint32_t end) {
    return end - start < SLICE ? end : start + SLICE;
}

/* The first write to each page of memory causes a page fault. Setting a shuffled stack would cause
 * them all between two checks of the budget, so this touches the pages in order beforehand. */
static void prefault_tables(board *b) {
    const uint32_t past_plate = b->n + 2;
    for (uint32_t start = 0; start < past_plate; start += SLICE) {
        const size_t count = slice_end(start, past_plate) - start;
        if (!spend_work_and_yield(b->budget, count * STEPS_TO_PLACE))
            return;
        memset(b->face + start, 0, count * sizeof *b->face);
        memset(b->touching + start, 0, count * sizeof *b->touching);
    }
}

pancake_status pancake_board_new(board *b, size_t n, search_budget *budget,
                                 pancake_message *error) {
    assert(n > 1 && n <= TALLEST_BOARD);
    /* A flip pays n / batch steps for its share of a pass, and a look-up one step for each pending
     * flip. The sum is least for a batch of sqrt(n). */
    size_t batch = 1;
    while (batch * batch < n)
        batch++;
    const size_t with_air_and_plate = n + 2, most_pieces = batch + 1;
    *b = (board){.n = (uint32_t)n, .batch = batch, .budget = budget};
    TRY(ALLOCATE(b->face, with_air_and_plate, error));
    TRY(ALLOCATE(b->touching, with_air_and_plate, error));
    TRY(ALLOCATE(b->pieces.ends, 2 * most_pieces, error));
    TRY(ALLOCATE(b->scratch, n + 1, error));
    prefault_tables(b);
    return PANCAKE_OK;
}

void pancake_board_free(board *b) {
    pancake_release(b->face);
    pancake_release(b->touching);
    pancake_release(b->flips);
    pancake_release(b->pieces.ends);
    pancake_release(b->scratch);
}

pancake_status pancake_board_reserve(board *b, size_t flips) {
    uint32_t *moved = pancake_reallocate(b->flips, flips, sizeof *moved);
    if (!moved)
        return PANCAKE_NO_MEMORY;
    b->flips = moved;
    return PANCAKE_OK;
}

static void place_pancake(board *b, uint32_t pancake, uint32_t position, uint32_t above) {
    b->face[pancake] = 2 * position;
    b->touching[pancake][0] = above;
    b->touching[above][1] = pancake;
}

bool pancake_board_set(board *b, const uint32_t *stack) {
    uint32_t above = AIR;
    for (uint32_t position = 0; position < b->n; position++) {
        if (!spend_work_and_yield(b->budget, STEPS_TO_PLACE))
            return false;
        place_pancake(b, stack[position], position, above);
        above = stack[position];
    }
    place_pancake(b, b->n + 1, b->n, above);
    b->head = stack[0];
    b->depth = b->applied = 0;
    return true;
}

/* The table of positions is already the inverse permutation, once faces are made positions. */
bool pancake_board_invert(board *b) {
    assert(b->depth == 0 && b->applied == 0);
    for (uint32_t pancake = 1; pancake <= b->n; pancake++) {
        if (!spend_work_and_yield(b->budget, 1))
            return false;
        b->scratch[pancake - 1] = b->face[pancake] / 2 + 1;
    }
    return pancake_board_set(b, b->scratch);
}

/* Expands the pieces into `scratch`, which gets the upper face at each position. */
static bool expand_pieces(board *b) {
    const piece_list *pieces = &b->pieces;
    uint32_t *faces = b->scratch;
    for (size_t piece = 0; piece < pieces->count; piece++) {
        const uint32_t height = piece_height(pieces, piece);
        const int32_t to_next_pancake = is_upright(pieces, piece) ? 2 : -2;
        int32_t face = (int32_t)upper_end(pieces, piece);
        for (uint32_t i = 0; i < height;) {
            const uint32_t end = slice_end(i, height);
            if (!spend_work_and_yield(b->budget, end - i))
                return false;
            for (; i < end; i++, face += to_next_pancake)
                *faces++ = (uint32_t)face;
        }
    }
    assert(faces == b->scratch + b->n + 1);
    return true;
}

/* Maps each face in the table through `scratch`. That lists only where upper faces go. A lower face
 * goes to the opposite face of the same position, whose number differs in the lowest bit. */
static bool move_faces(board *b) {
    const uint32_t past_plate = b->n + 2, *destination = b->scratch;
    uint32_t *face = b->face;
    for (uint32_t pancake = 1; pancake < past_plate;) {
        const uint32_t end = slice_end(pancake, past_plate);
        if (!spend_work_and_yield(b->budget, end - pancake))
            return false;
        for (; pancake < end; pancake++)
            face[pancake] = destination[face[pancake] / 2] ^ (face[pancake] % 2);
    }
    return true;
}

/* Updates the table to the stack after `target` flips, which is within a batch of `applied`.
 *
 * It takes the target stack as one piece, and applies the flips that lead to the table's stack.
 * The pieces then map each position of the table's stack to its position in the target. */
static bool move_table(board *b, size_t target) {
    pancake_pieces_reset(&b->pieces, b->n + 1);
    for (size_t depth = target; depth != b->applied;) {
        assert(b->pieces.count <= b->batch);
        if (!spend_work_and_yield(b->budget, b->pieces.count))
            return false;
        size_t next_flip = depth < b->applied ? depth++ : --depth;
        pancake_pieces_flip(&b->pieces, b->flips[next_flip]);
    }
    b->applied = target;
    return expand_pieces(b) && move_faces(b);
}

bool pancake_board_apply(board *b, size_t count) {
    assert(count <= pending_flips(b));
    for (size_t left = count; left > 0;) {
        size_t some = left < b->batch ? left : b->batch;
        if (!move_table(b, b->applied + some))
            return false;
        left -= some;
    }
    return true;
}

/* More flips are likely to be taken back soon, so the table goes back further than it must. Those
 * flips become pending again and slow the look-ups, and a third of a batch is the best trade. */
bool pancake_board_rewind(board *b) {
    size_t back = b->batch / 3 + 1;
    return move_table(b, b->applied > back ? b->applied - back : 0);
}

/* A flip mirrors the faces above its cut, 0 to 2 * length - 1, and leaves the rest. */
static inline uint32_t after_flip(uint32_t face, uint32_t length) {
    const uint32_t last = 2 * length - 1, mirrored = last - face;
    const bool has_wrapped = mirrored > last;
    return has_wrapped ? face : mirrored;
}

uint32_t pancake_board_face(const board *b, uint32_t pancake) {
    uint32_t face = b->face[pancake];
    for (size_t pending = b->applied; pending < b->depth; pending++)
        face = after_flip(face, b->flips[pending]);
    return face;
}

/* The head must land on a neighbour in size that has a breakpoint above it. */
size_t pancake_board_efficient_cuts(const board *b, cut cuts[2]) {
    const uint32_t smaller = b->head - 1, larger = b->head + 1;
    uint32_t smaller_face = b->face[smaller], larger_face = b->face[larger];
    for (size_t pending = b->applied; pending < b->depth; pending++) {
        smaller_face = after_flip(smaller_face, b->flips[pending]);
        larger_face = after_flip(larger_face, b->flips[pending]);
    }
    size_t count = 0;
    cuts[count] = cut_at_face(b, smaller, smaller_face);
    if (smaller != AIR && is_breakpoint(cuts[count].above, smaller))
        count++;
    cuts[count] = cut_at_face(b, larger, larger_face);
    if (is_breakpoint(cuts[count].above, larger))
        count++;
    return count;
}

bool pancake_board_is_dead_end(board *b, cut flip) {
    cut next[2];
    make_flip(b, flip);
    size_t count = pancake_board_efficient_cuts(b, next);
    undo_flip(b, flip); /* the flip is still pending, so this cannot fail */
    return count == 0;
}
