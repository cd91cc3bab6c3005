/* Numbers for the names in a typed formula: by first use, unless all are like x1 and x_2. */
#include "cnf/typed/parser.h"

#include "base/heap.h"

#include <stdlib.h>
#include <string.h>

static const char *key_of(const dictionary *known, uint32_t variable) {
    return known->keys.bytes + known->entries[variable - 1].key;
}

/* FNV-1a. */
static uint32_t hash_of(const char *key) {
    uint32_t hash = 2166136261U;
    for (; *key; key++)
        hash = (hash ^ (unsigned char)*key) * 16777619U;
    return hash;
}

/* The slot that holds the key's variable, or else the empty one where that belongs. */
static uint32_t *slot_for(const dictionary *known, const char *key) {
    size_t at = hash_of(key) % known->slot_count;
    while (known->slots[at] && strcmp(key_of(known, known->slots[at]), key) != 0)
        at = (at + 1) % known->slot_count;
    return &known->slots[at];
}

/* Rehashes to keep the load factor below one half, so that probes stay short. */
static pancake_status make_room(dictionary *known, size_t variables, pancake_message *error) {
    if (known->slot_count > 2 * variables)
        return PANCAKE_OK;
    pancake_release(known->slots);
    known->slot_count = 4 * variables + 7;
    TRY(ALLOCATE(known->slots, known->slot_count, error));
    for (uint32_t variable = 1; variable <= variables; variable++)
        *slot_for(known, key_of(known, variable)) = variable;
    return PANCAKE_OK;
}

static pancake_status add_variable(parser *p, const char *name, const char *key, place where) {
    dictionary *known = &p->known;
    pancake_formula *formula = p->formula;
    uint32_t variable = formula->variables + 1;
    TRY(pancake_check_size(PANCAKE_LAYOUT_COMPACT, variable, 0, NOWHERE, p->error));
    TRY(ENSURE_INDEX(known->entries, known->capacity, variable - 1, p->error));
    known->entries[variable - 1] = (dictionary_entry){known->keys.size, where};
    TRY(pancake_append_bytes(&known->keys, key, strlen(key) + 1, p->error));
    TRY(pancake_add_name(&formula->names, variable, formula->names.text.size, p->error));
    TRY(pancake_append_bytes(&formula->names.text, name, strlen(name) + 1, p->error));
    formula->variables = variable;
    return PANCAKE_OK;
}

pancake_status pancake_variable_named(parser *p, const char *name, place where,
                                      uint32_t *variable) {
    char key[KEY_ROOM];
    pancake_key_of(name, key);
    TRY(make_room(&p->known, p->formula->variables, p->error));
    uint32_t *slot = slot_for(&p->known, key);
    if (*slot == 0) {
        TRY(add_variable(p, name, key, where));
        *slot = p->formula->variables;
    }
    *variable = *slot;
    return PANCAKE_OK;
}

uint32_t pancake_find_variable(const dictionary *known, const char *name) {
    char key[KEY_ROOM];
    pancake_key_of(name, key);
    return known->slots ? *slot_for(known, key) : 0;
}

/* The 12 of x_12, saturating at UINT32_MAX; or 0 if the name is not a letter and a number. */
static uint32_t own_number(const dictionary *known, uint32_t variable) {
    const char *key = key_of(known, variable);
    bool has_number = key[1] == '_' && key[2 + strspn(key + 2, "0123456789")] == '\0';
    uint64_t number = has_number ? strtoull(key + 2, NULL, 10) : 0;
    return number < UINT32_MAX ? (uint32_t)number : UINT32_MAX;
}

/* The names must all use x, or all use X: X1 and x1 are two variables. */
static bool all_have_own_numbers(const parser *p) {
    char letter = pancake_formula_name(p->formula, 1)[0];
    for (uint32_t variable = 1; variable <= p->formula->variables; variable++)
        if (key_of(&p->known, variable)[0] != letter || own_number(&p->known, variable) == 0)
            return false;
    return ascii_lower(letter) == 'x';
}

pancake_status pancake_use_own_numbers(const parser *p) {
    pancake_formula *formula = p->formula;
    if (formula->names.count == 0 || !all_have_own_numbers(p))
        return PANCAKE_OK;
    pancake_list numbers;
    TRY(pancake_list_new(formula->variables, &numbers, p->error));
    for (uint32_t variable = 1; variable <= formula->variables; variable++)
        numbers.values[variable - 1] = own_number(&p->known, variable);
    pancake_sort_distinct(&numbers);
    const bool are_distinct = numbers.count == formula->variables;
    const uint32_t largest = numbers.values[numbers.count - 1];
    pancake_list_free(&numbers);
    if (largest > INT32_MAX)
        return FAIL(p->error, PANCAKE_TOO_LARGE,
                    "too large: a variable's number overflows 32 bits");
    if (!are_distinct) /* x1 and x01 are two variables, so they cannot both be number 1 */
        return PANCAKE_OK;
    for (size_t i = 0; i < formula->length; i++) {
        int32_t literal = formula->literals[i];
        int32_t number = literal ? (int32_t)own_number(&p->known, variable_of(literal)) : 0;
        formula->literals[i] = literal < 0 ? -number : number;
    }
    formula->variables = largest;
    pancake_free_names(&formula->names);
    return PANCAKE_OK;
}
