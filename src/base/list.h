/* Dynamic arrays. */
#ifndef BASE_LIST_H
#define BASE_LIST_H

#include "base/message.h"

/* Makes room for `needed` items, at least doubling the capacity if it must grow. Like realloc, it
 * returns the new address, or NULL with the old memory intact. */
void *pancake_grow(void *items, size_t *capacity, size_t needed, size_t item_size);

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
    if (list->count == growing->capacity) {
        uint32_t *values =
            pancake_grow(list->values, &growing->capacity, list->count + 1, sizeof *values);
        if (!values)
            return OUT_OF_MEMORY(error);
        list->values = values;
    }
    list->values[list->count++] = value;
    return PANCAKE_OK;
}

#endif
