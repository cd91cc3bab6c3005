/* Numbers for the names in a typed formula: by first use, unless all are like x1 and x_2. */
#ifndef CNF_READ_DICTIONARY_H
#define CNF_READ_DICTIONARY_H

#include "cnf/formula.h"

/* A hash table of the formula's names. Free `slots` with pancake_release. */
typedef struct {
    pancake_formula *formula;
    uint32_t *slots; /* a variable, or 0 where empty */
    size_t slot_count;
} dictionary;

/* The variable of this name. A new name adds one to the formula. */
pancake_status pancake_variable_named(dictionary *known, const char *name, uint32_t *variable,
                                      pancake_message *error);

/* Once the formula is complete: if each name is x and a number, gives the variables those numbers
 * in place of the names. */
pancake_status pancake_use_own_numbers(pancake_formula *formula, pancake_message *error);

/* Whether the name is one letter, with or without a number behind it. */
bool pancake_is_one_letter(const char *name);

#endif
