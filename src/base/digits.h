/* Numbers as decimal text, four digits at a time from a table. */
#ifndef BASE_DIGITS_H
#define BASE_DIGITS_H

#include "base/compiler.h"

#include <stdint.h>
#include <string.h>

/* "0000" to "9999". */
extern const char pancake_four_digits[10000][4];

/* These return the end of the digits. */
static inline char *put_four_digits(char *at, uint32_t value) {
    memcpy(at, pancake_four_digits[value], 4);
    return at + 4;
}

/* 0 to 9999 without leading zeros. It stores four bytes whatever the length. */
static inline char *put_up_to_four_digits(char *at, uint32_t value) {
    size_t zeros = (size_t)(value < 1000) + (value < 100) + (value < 10);
    memcpy(at, (const char *)pancake_four_digits + 4 * (size_t)value + zeros, 4);
    return at + 4 - zeros;
}

/* Any number, as up to three groups of four digits. */
static HOT_INLINE char *put_digits(char *at, uint32_t value) {
    if (value < 10000)
        return put_up_to_four_digits(at, value);
    uint32_t leading = value / 10000;
    if (leading < 10000) {
        at = put_up_to_four_digits(at, leading);
    } else {
        at = put_up_to_four_digits(at, leading / 10000);
        at = put_four_digits(at, leading % 10000);
    }
    return put_four_digits(at, value % 10000);
}

#endif
