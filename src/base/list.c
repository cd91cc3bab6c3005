#include "base/list.h"

#include <stdlib.h>

void *pancake_grow(void *items, size_t *capacity, size_t index, size_t item_size) {
    size_t larger = *capacity <= SIZE_MAX / 2 ? 2 * *capacity : SIZE_MAX;
    if (larger <= index)
        larger = index + 1;
    if (larger < 32)
        larger = 32;
    void *moved = pancake_reallocate(items, larger, item_size);
    if (moved)
        *capacity = larger;
    return moved ? moved : items;
}

pancake_status pancake_list_new(uint64_t count, pancake_list *list, pancake_message *error) {
    *list = (pancake_list){0};
    if ((size_t)count != count)
        return OUT_OF_MEMORY(error);
    TRY(ALLOCATE(list->values, (size_t)count, error));
    list->count = (size_t)count;
    return PANCAKE_OK;
}

void pancake_list_free(pancake_list *list) {
    pancake_release(list->values);
    *list = (pancake_list){0};
}

static int ascending(const void *one, const void *other) {
    uint32_t a = *(const uint32_t *)one, b = *(const uint32_t *)other;
    return (a > b) - (a < b);
}

void pancake_sort_distinct(pancake_list *list) {
    uint32_t *values = list->values;
    qsort(values, list->count, sizeof *values, ascending);
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++)
        if (kept == 0 || values[i] != values[kept - 1])
            values[kept++] = values[i];
    list->count = kept;
}

size_t pancake_count_below(pancake_list sorted, uint32_t value) {
    size_t low = 0, high = sorted.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (sorted.values[middle] < value)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
