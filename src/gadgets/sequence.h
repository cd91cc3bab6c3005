/* The paper's notation in C: sequences of pancakes and of blocks that stand for many. */
#ifndef GADGETS_SEQUENCE_H
#define GADGETS_SEQUENCE_H

#include "base/message.h"

/* A pancake, or one of the blocks below. A reversed block, the paper's *X, is negative. */
typedef int32_t term;

enum {
    FIRST_BLOCK = 1 << 14,
    /* Any sequence at all. */
    BLOCK_X = FIRST_BLOCK,
    BLOCK_Y,
    BLOCK_Z,
    /* Pancakes of other gadgets, whose own flips remove them whenever they reach the top. */
    KEYS_P,
    KEYS_N,
    TEST_A,
    TEST_B,
    TEST_C,
    OTHER_TRIGGERS,  /* gamma_2 ... gamma_k */
    VARIABLE_BODIES, /* V'_1 ... V'_l */
    BLOCK_END,
    BLOCK_COUNT = BLOCK_END - FIRST_BLOCK
};

/* A block's index in an array that has an entry for each. */
#define SLOT(block) ((block)-FIRST_BLOCK)

enum { SEQUENCE_CAPACITY = 72 };

/* Sequences are passed by value, and a gadget holds dozens, so each term takes only 16 bits. */
typedef struct {
    const char *name;
    int length;
    int16_t terms[SEQUENCE_CAPACITY];
} sequence;

static inline bool is_pancake(term item) {
    return item > 0 && item < FIRST_BLOCK;
}

static inline bool are_consecutive(term a, term b) {
    return is_pancake(a) && is_pancake(b) && (a == b + 1 || b == a + 1);
}

/* The term without its sign: X for both X and *X. */
static inline term upright(term item) {
    return item < 0 ? -item : item;
}

static inline bool is_test(term item) {
    return item >= TEST_A && item <= TEST_C;
}

/* p + <offsets> */
#define OFFSETS(name, p, ...)                                                                      \
    pancake_offsets(name, p, (const term[]){__VA_ARGS__}, COUNT_OF(((const term[]){__VA_ARGS__})))

/* <A, B, ...> */
#define JOIN(name, ...)                                                                            \
    pancake_join(name, (const sequence[]){__VA_ARGS__}, COUNT_OF(((const sequence[]){__VA_ARGS__})))
#define STACK(...) JOIN("", __VA_ARGS__)

#define BLOCK(block) ((sequence){"", 1, {(int16_t)(block)}})

sequence pancake_offsets(const char *name, term p, const term *offsets, size_t count);
sequence pancake_join(const char *name, const sequence *parts, size_t count);

/* first, ..., last: the paper's identity I, or *I if they descend. */
sequence pancake_interval(term first, term last);

/* The sequence with its top `length` terms flipped. */
sequence pancake_flipped(sequence stack, int length);

/* *S */
static inline sequence reversed(sequence stack) {
    return pancake_flipped(stack, stack.length);
}

/* The sequence without its top term. */
sequence pancake_popped(sequence stack);

bool pancake_same_sequence(const sequence *a, const sequence *b);

/* Where the term is, or -1. */
int pancake_find_term(const sequence *stack, term item);

/* The lengths, in terms, of the efficient flips. A block is consecutive to no pancake, so both its
 * ends are breakpoints. */
int pancake_efficient_cuts(const sequence *stack, int lengths[2]);

#endif
