/* For each literal, the locks that it opens: the paper's sets P_i and N_i. Variables and locks are
 * counted from 0, and lock j belongs to the formula's j-th literal.
 *
 * Its memory follows the number of literals, however large a variable they name. */
#ifndef REDUCTION_LOCK_INDEX_H
#define REDUCTION_LOCK_INDEX_H

#include "cnf/three_cnf.h"

typedef struct {
    /* The variables that have an entry, ascending. Usually all do, and `listed` is NULL. */
    uint32_t *listed;
    uint32_t entries;
    /* `locks` holds each entry's P and then its N, and set i runs from starts[i] to starts[i + 1].
     */
    uint32_t *locks, *starts;
} lock_index;

/* Free it even if this fails. */
pancake_status pancake_lock_index_new(const three_cnf *cnf, lock_index *index,
                                      pancake_message *error);
void pancake_lock_index_free(lock_index *index);

/* The variable's entry, or where it would be. */
static inline uint32_t entry_of(const lock_index *index, uint32_t variable) {
    if (!index->listed)
        return variable;
    return (uint32_t)pancake_count_below((pancake_list){index->listed, index->entries}, variable);
}

static inline size_t set_of(uint32_t entry, bool negated) {
    return 2 * (size_t)entry + negated;
}

/* The locks of the variable's P, or its N if negated, ascending. */
static inline pancake_list locks_opened_by(const lock_index *index, uint32_t variable,
                                           bool negated) {
    uint32_t entry = entry_of(index, variable);
    if (entry == index->entries || (index->listed && index->listed[entry] != variable))
        return (pancake_list){0};
    const uint32_t *start = index->starts + set_of(entry, negated);
    return (pancake_list){index->locks + start[0], start[1] - start[0]};
}

/* How many locks belong to the variables before this one. It may be l, for all of them. */
static inline uint32_t locks_before(const lock_index *index, uint32_t variable) {
    return index->starts[set_of(entry_of(index, variable), false)];
}

#endif
