#include "gadgets/sheet.h"

#include "gadgets/gadgets.h"

#include <assert.h>

void pancake_sheet(pancake_gadget_kind kind, sheet *page) {
    static void (*const fill[GADGET_KINDS])(sheet *) = {
        pancake_dock_sheet,     pancake_lock_sheet,     pancake_hook_sheet,  pancake_fork_sheet,
        pancake_literals_sheet, pancake_variable_sheet, pancake_clause_sheet};
    page->kind = kind;
    page->part_count = page->property_count = 0;
    fill[kind](page);
}

const part *pancake_part_of(const sheet *page, term pancake) {
    for (const part *found = page->parts; found < page->parts + page->part_count; found++)
        if (pancake_find_term(&found->sequence, pancake) >= 0)
            return found;
    return NULL;
}

void pancake_add_parts(sheet *page, pancake_gadget_kind owner, int subscript,
                       const sequence *sequences, size_t count) {
    assert((size_t)page->part_count + count <= COUNT_OF(page->parts));
    for (size_t i = 0; i < count; i++)
        page->parts[page->part_count++] = (part){sequences[i], owner, subscript};
}

void pancake_add_property(sheet *page, const char *label, const char *meaning, sequence from) {
    assert((size_t)page->property_count < COUNT_OF(page->properties));
    page->properties[page->property_count++] =
        (property){.label = label, .meaning = meaning, .from = from};
}

void pancake_add_outcome(sheet *page, sequence outcome) {
    property *latest = &page->properties[page->property_count - 1];
    assert((size_t)latest->outcome_count < COUNT_OF(latest->outcomes));
    latest->outcomes[latest->outcome_count++] = outcome;
}
