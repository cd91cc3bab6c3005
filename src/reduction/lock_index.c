#include "reduction/lock_index.h"

#include "base/heap.h"

#include <assert.h>

/* An array with an entry for every variable is fastest. If there are more variables than this for
 * each lock, only those that occur get an entry, which is found by binary search. */
enum { MOST_ENTRIES_PER_LOCK = 2 };

static uint32_t variable_of_lock(const three_cnf *cnf, uint32_t lock) {
    return variable_of(nth_literal(cnf, lock)) - 1;
}

/* Lists the variables that occur, each once. */
static pancake_status list_variables(const three_cnf *cnf, uint32_t lock_count, lock_index *index,
                                     pancake_message *error) {
    pancake_list listed;
    TRY(pancake_list_new(lock_count, &listed, error));
    for (uint32_t lock = 0; lock < lock_count; lock++)
        listed.values[lock] = variable_of_lock(cnf, lock);
    pancake_sort_distinct(&listed);
    index->listed = listed.values;
    index->entries = (uint32_t)listed.count;
    return PANCAKE_OK;
}

static inline size_t set_of_lock(const lock_index *index, const three_cnf *cnf, uint32_t lock) {
    return set_of(entry_of(index, variable_of_lock(cnf, lock)), nth_literal(cnf, lock) < 0);
}

/* A counting sort. Each of `starts` is first the size of its set, then its end, and as the set is
 * filled from the back, its start. */
static void sort_locks(const three_cnf *cnf, uint32_t lock_count, const lock_index *index) {
    const size_t set_count = set_of(index->entries, false);
    uint32_t *starts = index->starts;
    for (uint32_t lock = 0; lock < lock_count; lock++)
        starts[set_of_lock(index, cnf, lock)]++;
    for (size_t set = 1; set <= set_count; set++)
        starts[set] += starts[set - 1];
    for (uint32_t lock = lock_count; lock-- > 0;) {
        uint32_t slot = --starts[set_of_lock(index, cnf, lock)];
        index->locks[slot] = lock;
    }
    assert(starts[0] == 0 && starts[set_count] == lock_count);
}

pancake_status pancake_lock_index_new(const three_cnf *cnf, lock_index *index,
                                      pancake_message *error) {
    const uint32_t lock_count = 3 * cnf->clauses;
    *index = (lock_index){.entries = cnf->variables};
    if (cnf->variables > MOST_ENTRIES_PER_LOCK * (uint64_t)lock_count)
        TRY(list_variables(cnf, lock_count, index, error));
    TRY(ALLOCATE(index->locks, lock_count, error));
    TRY(ALLOCATE(index->starts, set_of(index->entries, false) + 1, error));
    sort_locks(cnf, lock_count, index);
    return PANCAKE_OK;
}

void pancake_lock_index_free(lock_index *index) {
    pancake_release(index->listed);
    pancake_release(index->locks);
    pancake_release(index->starts);
}
