#include "cnf/names.h"

#include "base/heap.h"
#include "base/list.h"

#include <stdlib.h>

pancake_status pancake_add_name(name_table *names, uint32_t variable, size_t start,
                                pancake_message *error) {
    variable_name *entries =
        pancake_grow(names->entries, &names->capacity, names->count + 1, sizeof *entries);
    if (!entries)
        return OUT_OF_MEMORY(error);
    names->entries = entries;
    entries[names->count++] = (variable_name){variable, start};
    return PANCAKE_OK;
}

static int by_variable(const void *one, const void *other) {
    const variable_name *a = one, *b = other;
    if (a->variable == b->variable)
        return 0;
    return a->variable < b->variable ? -1 : 1;
}

static int by_variable_then_start(const void *one, const void *other) {
    const variable_name *a = one, *b = other;
    if (a->variable != b->variable || a->start == b->start)
        return by_variable(a, b);
    return a->start < b->start ? -1 : 1;
}

void pancake_settle_names(name_table *names, uint32_t variables) {
    if (names->count == 0)
        return;
    variable_name *entries = names->entries;
    qsort(entries, names->count, sizeof *entries, by_variable_then_start);
    size_t kept = 0;
    for (size_t i = 0; i < names->count && entries[i].variable <= variables; i++)
        if (kept == 0 || entries[i].variable != entries[kept - 1].variable)
            entries[kept++] = entries[i];
    names->count = kept;
}

const char *pancake_find_name(const name_table *names, uint32_t variable) {
    if (names->count == 0)
        return NULL;
    const variable_name wanted = {.variable = variable};
    const variable_name *found =
        bsearch(&wanted, names->entries, names->count, sizeof wanted, by_variable);
    return found ? names->text.bytes + found->start : NULL;
}

void pancake_free_names(name_table *names) {
    pancake_release(names->text.bytes);
    pancake_release(names->entries);
    *names = (name_table){0};
}
