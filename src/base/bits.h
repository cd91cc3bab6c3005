/* Bitsets, held in an array of bytes or in one 64-bit word. */
#ifndef BASE_BITS_H
#define BASE_BITS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The size in bytes of a bitset for the numbers 0 to `highest`. */
static inline size_t bytes_up_to(uint64_t highest) {
    return (size_t)(highest / 8) + 1;
}

static inline uint8_t bit_of(uint32_t number) {
    return (uint8_t)(1U << (number % 8));
}

static inline bool has_bit(const uint8_t *set, uint32_t number) {
    return (set[number / 8] & bit_of(number)) != 0;
}

static inline void set_bit(uint8_t *set, uint32_t number) {
    set[number / 8] |= bit_of(number);
}

/* The index of the lowest set bit (count trailing zeros). The word must not be 0. */
static inline unsigned lowest_in_word(uint64_t set) {
#ifdef __GNUC__
    return (unsigned)__builtin_ctzll(set);
#else
    unsigned lowest = 0;
    while ((set >> lowest & 1) == 0)
        lowest++;
    return lowest;
#endif
}

/* A little-endian load of eight bytes. Compilers turn it into one instruction. */
static inline uint64_t load_word(const uint8_t *at) {
    uint64_t low = at[0] | (uint32_t)at[1] << 8 | (uint32_t)at[2] << 16 | (uint32_t)at[3] << 24;
    uint64_t high = at[4] | (uint32_t)at[5] << 8 | (uint32_t)at[6] << 16 | (uint32_t)at[7] << 24;
    return low | high << 32;
}

/* Packs `count` bytes, each 0 or 1, into a bitset. The count is a multiple of 8, up to 64. The
 * multiplication gathers the low bits of eight bytes in the highest byte. */
static inline uint64_t marks_as_word(const uint8_t *marks, size_t count) {
    uint64_t set = 0;
    for (size_t i = 0; i < count; i += 8)
        set |= load_word(marks + i) * UINT64_C(0x0102040810204080) >> 56 << i;
    return set;
}

#endif
