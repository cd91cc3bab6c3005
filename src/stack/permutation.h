/* Why a list is not a permutation, and the error message for it. */
#ifndef STACK_PERMUTATION_H
#define STACK_PERMUTATION_H

#include "base/message.h"

#include <pancake/stack.h>

/* A list should be a permutation of the `count` values from `base` up. But one value, the culprit,
 * is repeated or out of range, so another is missing. Positions count from 1, and 0 is unknown. */
typedef struct {
    uint64_t count;
    uint32_t base;
    uint32_t culprit;
    place place;
    uint64_t position;
    uint64_t earlier_position; /* where a repeated culprit stood before */
    uint64_t missing;          /* the lowest such value */
} permutation_fault;

/* Fills in the positions of a repeated culprit that lie within `top`, a prefix of the list. */
void pancake_locate_repeat(pancake_list top, permutation_fault *fault);

/* Writes the message, with `advice` at its end, and returns PANCAKE_BAD_INPUT. */
pancake_status pancake_refuse_permutation(const permutation_fault *fault, const char *advice,
                                          pancake_message *error);

#endif
