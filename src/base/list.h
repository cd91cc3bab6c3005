/* Dynamic arrays. */
#ifndef BASE_LIST_H
#define BASE_LIST_H

#include "base/heap.h"

/* Grows a dynamic array, if need be, until it has an item at `index`. It gives a status, and a
 * failure leaves the array as it was. The arguments are evaluated more than once. */
#define ENSURE_INDEX(items, capacity, index, error)                                                \
    ((index) < (capacity) || ((items) = pancake_grow(items, &(capacity), index, sizeof *(items)),  \
                              (index) < (capacity))                                                \
         ? PANCAKE_OK                                                                              \
         : OUT_OF_MEMORY(error))

/* The slow path of ENSURE_INDEX. It at least doubles the capacity and returns the new address. If
 * there is no memory, it returns the old address and leaves the capacity alone. */
void *pancake_grow(void *items, size_t *capacity, size_t index, size_t item_size);

/* A list of `count` zeros. */
pancake_status pancake_list_new(uint64_t count, pancake_list *list, pancake_message *error);

/* Sorts the values in ascending order, and removes duplicates. */
void pancake_sort_distinct(pancake_list *list);

/* Binary search: how many values are smaller than this one, which is its index if it is there. */
size_t pancake_count_below(pancake_list sorted, uint32_t value);

typedef struct {
    pancake_list list;
    size_t capacity;
} growing_list;

static inline pancake_status list_append(growing_list *growing, uint32_t value,
                                         pancake_message *error) {
    pancake_list *list = &growing->list;
    TRY(ENSURE_INDEX(list->values, growing->capacity, list->count, error));
    list->values[list->count++] = value;
    return PANCAKE_OK;
}

#endif
