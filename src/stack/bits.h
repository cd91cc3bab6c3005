/* A set of numbers, as one bit for each number that it could hold. */
#ifndef STACK_BITS_H
#define STACK_BITS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { BITS_IN_WORD = 64 };

/* How many words a set takes to hold the numbers up to `highest`. */
static inline size_t words_up_to(uint64_t highest) {
    return (size_t)(highest / BITS_IN_WORD) + 1;
}

static inline uint64_t bit_of(uint32_t number) {
    return UINT64_C(1) << (number % BITS_IN_WORD);
}

static inline bool has_bit(const uint64_t *set, uint32_t number) {
    return (set[number / BITS_IN_WORD] & bit_of(number)) != 0;
}

static inline void set_bit(uint64_t *set, uint32_t number) {
    set[number / BITS_IN_WORD] |= bit_of(number);
}

static inline void clear_bit(uint64_t *set, uint32_t number) {
    set[number / BITS_IN_WORD] &= ~bit_of(number);
}

#endif
