/* Numbers for the names in a typed formula: by first use, unless all are like x1 and x_2. */
#ifndef CNF_TYPED_DICTIONARY_H
#define CNF_TYPED_DICTIONARY_H

#include "cnf/formula.h"

typedef struct {
    size_t key; /* where it starts among the keys */
    place first_use;
} dictionary_entry;

/* A hash table of the formula's names, by their keys. The formula keeps the first spelling. */
typedef struct {
    pancake_formula *formula;
    growing_text keys;
    dictionary_entry *entries; /* that of variable v is at v - 1 */
    size_t capacity;
    uint32_t *slots; /* a variable, or 0 where empty */
    size_t slot_count;
} dictionary;

/* The variable of this name. A new name adds one to the formula. */
pancake_status pancake_variable_named(dictionary *known, const char *name, place where,
                                      uint32_t *variable, pancake_message *error);

/* The same, but 0 for a new name. */
uint32_t pancake_find_variable(const dictionary *known, const char *name);

/* Once the formula is complete: if each name is x and a number of its own, gives the variables
 * those numbers in place of the names. */
pancake_status pancake_use_own_numbers(const dictionary *known, pancake_message *error);

void pancake_free_dictionary(dictionary *known);

#endif
