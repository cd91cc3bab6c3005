/* Values that have been read and not yet handed over as a stack. They are checked to be a
 * permutation as they are added, so a caller who wants only d_b need not store them. */
#ifndef STACK_READ_PENDING_VALUES_H
#define STACK_READ_PENDING_VALUES_H

#include "stack/permutation.h"
#include "stack/read/bulk_numbers.h"

/* A value, with its position in the stack and its place in the text. */
typedef struct {
    uint32_t value;
    uint64_t position; /* from 1, or 0 if it is not known */
    place place;
} placed_value;

/* Running statistics of a list, which take constant memory. */
typedef struct {
    uint64_t count;
    uint64_t breakpoints; /* between the values; the plate is not counted */
    placed_value first, highest;
    uint32_t last, lowest;
    uint64_t second_line, last_line; /* where the second value and the last one stood */
} summary;

/* Starts out zeroed. */
typedef struct {
    summary all;
    bool only_counts;  /* the caller wants only d_b */
    growing_list kept; /* all the values, or with `only_counts` the first few */
    uint8_t *bits;     /* a bitset of the values below `bit_count` */
    uint64_t bit_count;
    growing_list overflow; /* the other values, not yet checked for repeats */
    bool has_repeat;
    placed_value repeat; /* the first that was found */
} pending_values;

pancake_status pancake_pending_add(pending_values *values, const bulk_numbers *numbers,
                                   pancake_message *error);

/* Moves all of `lower` to the bottom of `upper`. */
pancake_status pancake_pending_join(pending_values *upper, pending_values *lower,
                                    pancake_message *error);

/* Whether any of the numbers is in the bitset, which holds all the values of a permutation. */
bool pancake_pending_has_any(const pending_values *values, const bulk_numbers *numbers);

/* Whether the two, if joined, would start at 0 or 1 and have as many values as their range. */
bool pancake_looks_complete(const pending_values *upper, const pending_values *lower);

/* Fills in `fault` and returns true unless the values are a permutation that starts at `base`. */
bool pancake_find_fault(const pending_values *values, uint32_t base, permutation_fault *fault);

/* Whether no value is repeated. It sorts the overflow list and drops its repeats. */
bool pancake_are_distinct(pending_values *values);

/* Refuses a word, or a number that is negative or too large, at this position of a stack. The error
 * ends in `advice`, or for a minus sign in a remark on burnt stacks. */
pancake_status pancake_refuse_pancake(token *found, uint64_t position, const char *advice,
                                      pancake_message *error);

/* Returns d_b and empties `values`. Unless it is NULL, `stack` gets them, numbered from 1. */
size_t pancake_pending_take(pending_values *values, pancake_list *stack);

void pancake_pending_free(pending_values *values);

#endif
