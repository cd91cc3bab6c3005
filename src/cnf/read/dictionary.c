#include "cnf/read/dictionary.h"

#include "base/heap.h"

#include <assert.h>
#include <string.h>

/* By first use, every variable has a name, and the names are added in order. */
static const char *name_of(const pancake_formula *formula, uint32_t variable) {
    const variable_name *entry = &formula->names.entries[variable - 1];
    return formula->names.text.bytes + entry->start;
}

/* FNV-1a. */
static uint32_t hash_of(const char *name) {
    uint32_t hash = 2166136261U;
    for (; *name; name++)
        hash = (hash ^ (unsigned char)*name) * 16777619U;
    return hash;
}

/* The slot that holds the name's variable, or else the empty one where that belongs. */
static uint32_t *slot_for(const dictionary *known, const char *name) {
    size_t at = hash_of(name) % known->slot_count;
    while (known->slots[at] && strcmp(name_of(known->formula, known->slots[at]), name) != 0)
        at = (at + 1) % known->slot_count;
    return &known->slots[at];
}

/* Keeps more than half of the slots empty, so that a search soon meets one. */
static pancake_status make_room(dictionary *known, pancake_message *error) {
    size_t variables = known->formula->variables;
    if (known->slot_count > 2 * variables)
        return PANCAKE_OK;
    pancake_release(known->slots);
    known->slot_count = 4 * variables + 7;
    known->slots = pancake_allocate(known->slot_count, sizeof *known->slots);
    if (!known->slots)
        return OUT_OF_MEMORY(error);
    for (uint32_t variable = 1; variable <= variables; variable++)
        *slot_for(known, name_of(known->formula, variable)) = variable;
    return PANCAKE_OK;
}

pancake_status pancake_variable_named(dictionary *known, const char *name, uint32_t *variable,
                                      pancake_message *error) {
    TRY(make_room(known, error));
    uint32_t *slot = slot_for(known, name);
    if (*slot == 0) {
        pancake_formula *formula = known->formula;
        name_table *names = &formula->names;
        TRY(pancake_check_size(PANCAKE_LAYOUT_COMPACT, formula->variables + 1, 0, NOWHERE, error));
        TRY(pancake_add_name(names, formula->variables + 1, names->text.size, error));
        TRY(pancake_append_bytes(&names->text, name, strlen(name) + 1, error));
        *slot = ++formula->variables;
    }
    *variable = *slot;
    return PANCAKE_OK;
}

/* The number in what follows a letter: 12, _12, _{12} or subscript digits. It is 0 if there is
 * anything else, and sticks at UINT32_MAX. */
static uint32_t number_in(const char *ending) {
    enum { SUBSCRIPT_ZERO = 0x2080 };
    const unsigned char *at = (const unsigned char *)ending, *end = at + strlen(ending);
    if (at[0] == '_' && at[1] == '{') {
        at += 2;
        end--;
    } else if (at[0] == '_') {
        at++;
    }
    uint32_t number = 0;
    while (at < end) {
        uint32_t code;
        at += pancake_decode_utf8(at, (size_t)(end - at), &code);
        uint32_t digit = code - (code >= SUBSCRIPT_ZERO ? SUBSCRIPT_ZERO : '0');
        if (digit > 9)
            return 0;
        number = number < UINT32_MAX / 10 ? 10 * number + digit : UINT32_MAX;
    }
    return number;
}

bool pancake_is_one_letter(const char *name) {
    uint32_t letter;
    name += pancake_decode_utf8((const unsigned char *)name, strlen(name), &letter);
    return *name == '\0' || number_in(name) > 0;
}

/* X does as well as x, but not beside it: X1 and x1 are two names. */
static bool all_have_own_numbers(const pancake_formula *formula) {
    char letter = name_of(formula, 1)[0];
    for (uint32_t variable = 1; variable <= formula->variables; variable++) {
        const char *name = name_of(formula, variable);
        if (name[0] != letter || ascii_lower(letter) != 'x' || number_in(name + 1) == 0)
            return false;
    }
    return true;
}

pancake_status pancake_use_own_numbers(pancake_formula *formula, pancake_message *error) {
    assert(formula->variables > 0 && formula->names.count == formula->variables);
    if (!all_have_own_numbers(formula))
        return PANCAKE_OK;
    uint32_t largest = 0;
    for (size_t i = 0; i < formula->length; i++) {
        int32_t *literal = &formula->literals[i];
        if (*literal == 0)
            continue;
        uint32_t number = number_in(name_of(formula, variable_of(*literal)) + 1);
        if (number > INT32_MAX)
            return FAIL(error, PANCAKE_TOO_LARGE,
                        "too large: a variable's number overflows 32 bits");
        *literal = *literal < 0 ? -(int32_t)number : (int32_t)number;
        if (number > largest)
            largest = number;
    }
    formula->variables = largest;
    pancake_free_names(&formula->names);
    return PANCAKE_OK;
}
