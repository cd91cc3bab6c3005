/* A stack as a *position array*: its inverse permutation, with positions from 0 at the top.
 *
 *     the stack 3 1 2      pancake    0  1  2  3  4  5
 *                          position   -  1  2  0  3  -        4 is the plate, and - is NO_POSITION
 *
 * A flip applies one function to every entry, which compilers vectorise. The flip that lands the
 * *head*, the top pancake, on pancake p has length positions[p]. Conditions are joined by & and |,
 * since && and || would compile to branches.
 *
 * This header is a template. The file that includes it first defines `position`, as the narrowest
 * unsigned type that holds twice the height of its stacks. */
#ifndef SOLVER_POSITIONS_H
#define SOLVER_POSITIONS_H

#include "base/compiler.h"

#include <pancake/base.h>

#include <string.h>

enum {
    LANES = 16 / sizeof(position),      /* entries in a vector */
    NO_POSITION = (position)-1 / 2 + 1, /* larger than any position, so no flip moves it */
    MARGIN_BYTES = 16 /* price_flips needs these before and after an array, with any values */
};

/* The entries for n pancakes, the plate and a sentinel at each end, rounded up to vectors. */
static inline size_t entry_count(size_t n) {
    return (n + 3 + LANES - 1) / LANES * LANES;
}

/* FOR_EACH_ENTRY declares `i`, the index of an entry, and `lane`, which is i % STRIDE. It has the
 * form that each compiler vectorises at -O2. gcc needs an inner loop of one vector's length. clang
 * would unroll that loop and leave it scalar, so it gets a flat one. The pragma keeps clang from
 * taking several vectors a step, since short arrays have too few for that. */
#ifdef __clang__
enum { STRIDE = 1 };
#define VECTOR_FOR _Pragma("clang loop interleave_count(1) unroll(disable)") for
#else
enum { STRIDE = LANES };
#define VECTOR_FOR for
#endif

#define FOR_EACH_ENTRY(i, lane, entries)                                                           \
    VECTOR_FOR(size_t i##_base = 0; i##_base < (entries) / LANES * LANES; i##_base += STRIDE)      \
    for (size_t lane = 0, (i) = i##_base; (lane) < STRIDE; (lane)++, (i)++)

/* This, invert_positions and flip_positions return the head of the stack that they write. */
static inline position set_positions(position *positions, pancake_list stack) {
    for (size_t i = 0; i < entry_count(stack.count); i++)
        positions[i] = NO_POSITION;
    for (size_t i = 0; i < stack.count; i++)
        positions[stack.values[i]] = (position)i;
    positions[stack.count + 1] = (position)stack.count;
    return (position)stack.values[0];
}

/* Writes the position array of the inverse permutation. */
static inline position invert_positions(const position *positions, position *inverse, size_t n) {
    memcpy(inverse, positions, entry_count(n) * sizeof *positions);
    for (size_t pancake = 1; pancake <= n; pancake++)
        inverse[positions[pancake] + 1] = (position)(pancake - 1);
    return (position)(positions[1] + 1);
}

/* Where a flip of the positions 0 to `last` takes a position, in three vector instructions.
 *
 * Above the cut, the mirror image is at most `last`, so it is the smaller one. Under the cut it
 * wraps to more than any position, and the smaller one is the position itself. */
static inline position after_flip(position before, position last) {
    const position mirror_image = (position)(last - before);
    const position at_least_last = before > last ? before : last;
    return mirror_image < at_least_last ? mirror_image : at_least_last;
}

/* `counting[i]` is i. Loading the index from that table is faster than computing it here. */
static HOT_INLINE position flip_positions(const position *restrict before, position *restrict after,
                                          const position *restrict counting, size_t entries,
                                          position length) {
    const position last = (position)(length - 1);
    position heads[STRIDE] = {0};
    FOR_EACH_ENTRY(i, lane, entries) {
        after[i] = after_flip(before[i], last);
        /* Just one pancake comes to the top, so one lane ends up with it and the others with 0. */
        const position mask = before[i] == last ? (position)-1 : 0;
        heads[lane] |= mask & counting[i];
    }
    position head = 0;
    for (size_t lane = 0; lane < STRIDE; lane++)
        head = (position)(head + heads[lane]);
    return head;
}

/* Whether the flip that lands the head on pancake head + step is efficient, for a step of 1 or -1.
 * With a head of 1 it reads positions[-1], which must exist but may hold any value. */
static inline bool lands_well(const position *positions, size_t head, ptrdiff_t step) {
    const position *neighbour = positions + head + step;
    const bool lies_apart = (position)(*neighbour - 2) < NO_POSITION - 2; /* from position 2 on */
    const bool has_breakpoint_above = (position)(neighbour[step] + 1) != *neighbour;
    return lies_apart & has_breakpoint_above;
}

/* A *singleton* touches no neighbour in size. */
static inline bool is_singleton(const position *positions, size_t pancake) {
    const position *at = positions + pancake;
    return ((position)(*at - at[-1] + 1) > 2) & ((position)(*at - at[1] + 1) > 2);
}

/* What lands_well would say of the new head after a flip of this length. `neighbour` and `other`
 * are the positions, before that flip, of the pancakes one and two steps from it in size. */
static inline bool will_land_well(position length, position neighbour, position other) {
    const position just_under = (position)(neighbour + 1), just_above = (position)(neighbour - 1);
    const bool turns_over = (position)(neighbour + 2) < length;
    const bool stays = neighbour > length;
    return (turns_over & (other != just_under)) | (stays & (other != just_above));
}

/* A flip's *price* is twice its waste, plus one if no efficient flip can follow: a *deadlock*. */
enum { PRICE_OF_WASTE = 2, PRICE_OF_DEADLOCK = 1 };

/* Sets prices[p] to the price of the flip that would bring pancake p to the top. */
static HOT_INLINE void price_flips(const position *restrict positions, size_t head,
                                   const position *restrict counting, size_t entries,
                                   position *restrict prices) {
    const position on_smaller = positions[head - 1], on_larger = positions[head + 1];
    FOR_EACH_ENTRY(i, lane, entries) {
        const position *at = positions + i;
        const position length = (position)(*at + 1);
        const bool adds_breakpoint = (length != on_smaller) & (length != on_larger);
        const bool parts_neighbours = (length == at[-1]) | (length == at[1]);
        const bool then_on_larger = will_land_well(length, at[1], at[2]);
        const bool then_on_smaller = will_land_well(length, at[-1], at[-2]) & (counting[i] > 1);
        const bool goes_on = then_on_larger | then_on_smaller;
        position price = goes_on ? 0 : PRICE_OF_DEADLOCK;
        price = (position)(price + (adds_breakpoint ? PRICE_OF_WASTE : 0));
        prices[i] = (position)(price + (parts_neighbours ? PRICE_OF_WASTE : 0));
    }
}

#endif
