#include "base/list.h"

#include "base/heap.h"

void *pancake_grow(void *items, size_t *capacity, size_t needed, size_t item_size) {
    if (items && needed <= *capacity)
        return items;
    size_t larger = *capacity <= SIZE_MAX / 2 ? 2 * *capacity : SIZE_MAX;
    if (larger < needed)
        larger = needed;
    if (larger < 32)
        larger = 32;
    void *moved = pancake_reallocate(items, larger, item_size);
    if (moved)
        *capacity = larger;
    return moved;
}

pancake_status pancake_list_new(uint64_t count, pancake_list *list, pancake_message *error) {
    *list = (pancake_list){0};
    bool fits_a_size = (size_t)count == count;
    if (fits_a_size)
        list->values = pancake_allocate((size_t)count, sizeof *list->values);
    if (!list->values)
        return OUT_OF_MEMORY(error);
    list->count = (size_t)count;
    return PANCAKE_OK;
}

void pancake_list_free(pancake_list *list) {
    pancake_release(list->values);
    *list = (pancake_list){0};
}
