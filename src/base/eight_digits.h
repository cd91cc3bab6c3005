/* Parses up to eight digits at once, as the bytes of a 64-bit word (SWAR). A loop over the digits
 * would be slower, because the branch that ends it is often mispredicted. */
#ifndef BASE_EIGHT_DIGITS_H
#define BASE_EIGHT_DIGITS_H

#include "base/bits.h"
#include "base/compiler.h"

#include <stdint.h>

#define IN_EACH_BYTE(byte) (UINT64_C(0x0101010101010101) * (byte))

/* Loads eight bytes. The characters '0' to '9' become 0 to 9, and all others something larger. */
static HOT_INLINE uint64_t load_digits(const unsigned char *at) {
    return load_word(at) ^ IN_EACH_BYTE('0');
}

/* How many digits come before the first other byte: 0 to 8. */
static HOT_INLINE unsigned count_digits(uint64_t digits) {
    /* Adding 118 sets the top bit of a byte from 10 to 127, and a larger byte has it set already. A
     * carry only affects bytes after the first non-digit, which are ignored. */
    uint64_t others = ((digits + IN_EACH_BYTE(128 - 10)) | digits) & IN_EACH_BYTE(128);
    return others ? lowest_in_word(others) / 8 : 8;
}

/* The number that the first `count` digits spell, for a count from 1 to 8. */
static HOT_INLINE uint32_t join_digits(uint64_t digits, unsigned count) {
    /* The shift drops the other bytes and brings in leading zeros. Then each step joins the parts:
     * digits into pairs, pairs into fours, and the two fours. */
    uint64_t eight = digits << (64 - 8 * count);
    uint64_t pairs = (eight * 10 + (eight >> 8)) & UINT64_C(0x00ff00ff00ff00ff);
    uint64_t fours = (pairs * 100 + (pairs >> 16)) & UINT64_C(0x0000ffff0000ffff);
    return (uint32_t)(fours * 10000 + (fours >> 32));
}

#endif
