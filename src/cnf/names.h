/* The names of variables. Only those that have one take up room, whatever their numbers. */
#ifndef CNF_NAMES_H
#define CNF_NAMES_H

#include "base/text.h"

typedef struct {
    uint32_t variable;
    size_t start; /* in the table's text */
} variable_name;

typedef struct {
    growing_text text; /* strings, one after another */
    variable_name *entries;
    size_t count, capacity;
} name_table;

/* Gives the variable the string at `start` of the table's text. */
pancake_status pancake_add_name(name_table *names, uint32_t variable, size_t start,
                                pancake_message *error);

/* Once all are added: orders them by variable, keeps the first name of each, and forgets those of
 * variables that the formula lacks. */
void pancake_settle_names(name_table *names, uint32_t variables);

/* In a settled table. NULL for none. */
const char *pancake_find_name(const name_table *names, uint32_t variable);

void pancake_free_names(name_table *names);

#endif
