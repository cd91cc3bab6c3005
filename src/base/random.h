/* SplitMix64 (Steele, Lea and Flood). Users' seeds depend on every draw: change nothing here. */
#ifndef BASE_RANDOM_H
#define BASE_RANDOM_H

#include <stdint.h>

static inline uint64_t random_bits(uint64_t *state) {
    uint64_t mixed = *state += UINT64_C(0x9e3779b97f4a7c15);
    mixed = (mixed ^ mixed >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    mixed = (mixed ^ mixed >> 27) * UINT64_C(0x94d049bb133111eb);
    return mixed ^ mixed >> 31;
}

/* From 0 to bound - 1. With 64 bits to draw from, the bias is below one part in 2^32. */
static inline uint32_t random_below(uint64_t *state, uint32_t bound) {
    return (uint32_t)(random_bits(state) % bound);
}

/* One step of the inside-out Fisher-Yates shuffle: adds a value to `count` shuffled ones. */
static inline void shuffle_in(uint64_t *state, uint32_t *values, uint32_t count, uint32_t value) {
    uint32_t drawn = random_below(state, count + 1);
    values[count] = values[drawn];
    values[drawn] = value;
}

#endif
