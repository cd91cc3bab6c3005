#include "gadgets/sheet.h"

#include "gadgets/gadgets.h"

#include <assert.h>

void pancake_sheet(pancake_gadget_kind kind, sheet *facts) {
    static void (*const fill[GADGET_KINDS])(sheet *) = {
        pancake_dock_sheet,     pancake_lock_sheet,     pancake_hook_sheet,  pancake_fork_sheet,
        pancake_literals_sheet, pancake_variable_sheet, pancake_clause_sheet};
    facts->kind = kind;
    facts->part_count = facts->property_count = 0;
    fill[kind](facts);
}

const part *pancake_part_of(const sheet *facts, term pancake) {
    for (const part *found = facts->parts; found < facts->parts + facts->part_count; found++)
        if (pancake_find_term(&found->sequence, pancake) >= 0)
            return found;
    return NULL;
}

part_name pancake_part_name(const part *named) {
    part_name name;
    if (named->subscript)
        snprintf(name.text, sizeof name.text, "%s_%d", named->sequence.name, named->subscript);
    else
        snprintf(name.text, sizeof name.text, "%s", named->sequence.name);
    return name;
}

part_name pancake_block_name(term block) {
    static const part_name names[BLOCK_COUNT] = {[SLOT(BLOCK_X)] = {"X"},
                                                 [SLOT(BLOCK_Y)] = {"Y"},
                                                 [SLOT(BLOCK_Z)] = {"Z"},
                                                 [SLOT(KEYS_P)] = {"keys_P"},
                                                 [SLOT(KEYS_N)] = {"keys_N"},
                                                 [SLOT(TEST_A)] = {"test_a"},
                                                 [SLOT(TEST_B)] = {"test_b"},
                                                 [SLOT(TEST_C)] = {"test_c"},
                                                 [SLOT(OTHER_TRIGGERS)] = {"other_triggers"},
                                                 [SLOT(VARIABLE_BODIES)] = {"variable_bodies"}};
    return names[SLOT(upright(block))];
}

void pancake_add_parts(sheet *facts, pancake_gadget_kind owner, int subscript,
                       const sequence *sequences, size_t count) {
    assert((size_t)facts->part_count + count <= COUNT_OF(facts->parts));
    for (size_t i = 0; i < count; i++)
        facts->parts[facts->part_count++] = (part){sequences[i], owner, subscript};
}

void pancake_add_property(sheet *facts, const char *label, const char *meaning, sequence from) {
    assert((size_t)facts->property_count < COUNT_OF(facts->properties));
    facts->properties[facts->property_count++] =
        (property){.label = label, .meaning = meaning, .from = from};
}

void pancake_add_outcome(sheet *facts, sequence outcome) {
    property *latest = &facts->properties[facts->property_count - 1];
    assert((size_t)latest->outcome_count < COUNT_OF(latest->outcomes));
    latest->outcomes[latest->outcome_count++] = outcome;
}
