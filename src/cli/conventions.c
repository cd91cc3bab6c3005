#include "cli/conventions.h"

#include "base/compiler.h"
#include "cli/output/report.h"

#include <stdlib.h>

/* The most pancakes, and the most flips, for which trying every convention is quick. */
enum { MODEST_COUNT = 100000 };

typedef struct {
    uint32_t shortfall; /* a flip is written as its length minus this */
    bool reversed;
    const char *change;
} convention;

static const convention conventions[] = {
    {1, false, "with 1 added to each length"},
    {2, false, "with 2 added to each length"},
    {0, true, "in reverse order"},
    {1, true, "in reverse order, with 1 added to each length"},
    {2, true, "in reverse order, with 2 added to each length"},
};

static void translate(pancake_list flips, const convention *from, pancake_list translated) {
    for (size_t i = 0; i < flips.count; i++) {
        uint32_t written = flips.values[from->reversed ? flips.count - 1 - i : i];
        /* A huge length stays as it is, since the sum could overflow to a valid one. */
        translated.values[i] = written > MODEST_COUNT ? written : written + from->shortfall;
    }
}

const char *convention_that_sorts(pancake_list stack, pancake_list flips) {
    if (flips.count == 0 || flips.count > MODEST_COUNT || stack.count > MODEST_COUNT)
        return NULL;
    pancake_list translated = {malloc(flips.count * sizeof *flips.values), flips.count};
    if (!translated.values)
        return NULL;
    const char *change = NULL;
    for (size_t i = 0; i < COUNT_OF(conventions) && !change; i++) {
        translate(flips, &conventions[i], translated);
        pancake_verdict verdict;
        if (pancake_verify(stack, translated, false, &verdict, NULL) == PANCAKE_OK)
            change = conventions[i].change;
    }
    free(translated.values);
    return change;
}

void suggest_convention(const char *change) {
    if (change)
        note("the flips would sort the stack %s", change);
}
