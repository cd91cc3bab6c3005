/* Checks that a list is a permutation, and says what is wrong if not. */
#ifndef STACK_PERMUTATION_H
#define STACK_PERMUTATION_H

#include "base/message.h"

/* The values must be `lowest` and those that follow. On PANCAKE_BAD_INPUT, `culprit` is the index
 * of the value to blame, unless it is NULL. */
pancake_status pancake_check_permutation(pancake_list stack, uint32_t lowest, size_t *culprit,
                                         pancake_message *error);

#endif
