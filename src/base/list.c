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
    size_t fitted = (size_t)count;
    list->values = fitted == count ? pancake_allocate(fitted, sizeof *list->values) : NULL;
    list->count = list->values ? fitted : 0;
    return list->values ? PANCAKE_OK : OUT_OF_MEMORY(error);
}

void pancake_list_free(pancake_list *list) {
    pancake_release(list->values);
    *list = (pancake_list){0};
}
