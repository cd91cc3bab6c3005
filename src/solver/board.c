#include "solver/board.h"

#include "base/heap.h"
#include "stack/breakpoints.h"

enum { LANES = 8 };

/* The air, the pancakes and the plate, in whole vectors. */
static size_t table_size(size_t n) {
    return (n + 2 + LANES - 1) / LANES * LANES;
}

pancake_status pancake_board_new(board *b, size_t n, size_t deepest, pancake_message *error) {
    *b = (board){
        .n = (uint32_t)n,
        .face = pancake_allocate(table_size(n), sizeof *b->face),
        .touching = pancake_allocate(n + 2, sizeof *b->touching),
        .flips = pancake_allocate(deepest, sizeof *b->flips),
    };
    /* Each pending flip slows every look-up, and catching up costs n: they balance
     * near the root. */
    while (b->most_pending * b->most_pending / 4 < n)
        b->most_pending++;
    return b->face && b->touching && b->flips ? PANCAKE_OK : OUT_OF_MEMORY(error);
}

void pancake_board_free(board *b) {
    pancake_release(b->face);
    pancake_release(b->touching);
    pancake_release(b->flips);
}

void pancake_board_set(board *b, const uint32_t *stack) {
    uint32_t n = b->n, above = 0;
    for (uint32_t i = 0; i <= n; i++) {
        uint32_t pancake = i < n ? stack[i] : n + 1;
        b->face[pancake] = 2 * (int32_t)i;
        b->touching[pancake][0] = above;
        b->touching[pancake][1] = 0;
        b->touching[above][1] = pancake;
        above = pancake;
    }
    b->head = stack[0];
    b->depth = b->applied = 0;
}

static inline int32_t after_flip(int32_t face, uint32_t length) {
    int32_t mirrored = 2 * (int32_t)length - 1 - face;
    return mirrored < 0 ? face : mirrored;
}

/* A flip undoes itself, so this serves both ways. */
static void apply(board *b, uint32_t length) {
    int32_t *face = b->face, *end = face + table_size(b->n);
    for (; face < end; face += LANES)
        for (int i = 0; i < LANES; i++)
            face[i] = after_flip(face[i], length);
}

static void retouch(board *b, uint32_t pancake, uint32_t was, uint32_t is) {
    b->touching[pancake][b->touching[pancake][0] != was] = is;
}

/* Puts `lands` on `under` in place of `leaves`, which is now on top. */
static void rejoin(board *b, uint32_t under, uint32_t leaves, uint32_t lands) {
    retouch(b, under, leaves, lands);
    retouch(b, leaves, under, 0);
    retouch(b, lands, 0, under);
    b->head = leaves;
}

void pancake_board_flip(board *b, cut made) {
    rejoin(b, made.under, made.above, made.head);
    b->flips[b->depth++] = made.length;
    if (b->depth - b->applied > b->most_pending)
        apply(b, b->flips[b->applied++]);
}

void pancake_board_undo(board *b, cut made) {
    rejoin(b, made.under, made.head, made.above);
    if (b->applied > --b->depth)
        apply(b, b->flips[--b->applied]);
}

void pancake_board_settle(board *b) {
    while (b->applied < b->depth)
        apply(b, b->flips[b->applied++]);
}

size_t pancake_board_efficient_cuts(const board *b, cut cuts[2]) {
    size_t count = 0;
    for (uint32_t under = b->head - 1; under <= b->head + 1; under += 2) {
        if (under == 0 || b->touching[under][0] == b->head || b->touching[under][1] == b->head)
            continue;
        int32_t face = b->face[under];
        for (size_t pending = b->applied; pending < b->depth; pending++)
            face = after_flip(face, b->flips[pending]);
        cuts[count] = cut_at_face(b, under, face);
        count += is_breakpoint(cuts[count].above, under);
    }
    return count;
}
