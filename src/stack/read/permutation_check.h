/* Checks that values are a permutation as they go by, without keeping them.
 *
 * Each value is marked in a set of bits. But the set cannot simply grow to fit every value, or a
 * tiny file that names 4,000,000,000 would take 500 MB. So a value beyond the set's reach waits in
 * a list, and the reach doubles only when that list is long in proportion to the set. */
#ifndef STACK_READ_PERMUTATION_CHECK_H
#define STACK_READ_PERMUTATION_CHECK_H

#include "stack/permutation.h"
#include "stack/read/bulk_numbers.h"

/* A value where it stood in the input. */
typedef struct {
    uint32_t value;
    uint64_t serial; /* counts all the values of the input from 1; 0 is no sighting */
    place place;
} sighting;

/* Starts out zeroed. */
typedef struct {
    uint64_t counted; /* the serial of the latest value */
    uint8_t *marks;
    size_t mark_bytes;
    uint64_t reach;    /* values below this are marked at once */
    sighting *waiting; /* the others, in their order */
    size_t waiting_count, waiting_capacity;
    sighting repeat; /* the earliest that was found marked already */
} census;

pancake_status pancake_census_add(census *seen, const number_run *run, pancake_message *error);

/* Checks the oldest values, and forgets them if they are a permutation. `fault` comes with their
 * `count` and `base`, and PANCAKE_NO means that the rest of it has been filled in. */
pancake_status pancake_census_check(census *seen, sighting first, sighting highest,
                                    permutation_fault *fault, pancake_message *error);

void pancake_census_free(census *seen);

#endif
