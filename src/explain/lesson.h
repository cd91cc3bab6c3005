/* What the two ways of explaining a formula start from. */
#ifndef EXPLAIN_LESSON_H
#define EXPLAIN_LESSON_H

#include "explain/ink.h"
#include "explain/narration.h"

#include <pancake/explain.h>

typedef struct {
    const pancake_formula *formula;
    pancake_explain_options options;
    phrase title;
    blueprint plan;
    choices chosen;
    pancake_list stack;
    narrator voice;
    writer *out;
    pancake_message *error;
} lesson;

enum { ROWS_SHOWN = 12 }; /* of any one list, unless the lesson tells everything */

static inline bool tells_everything(const lesson *today) {
    return today->options.lesson == PANCAKE_LESSON_TRACE;
}

/* A clause of the 3-CNF, counted from 0. */
phrase pancake_clause_text(const blueprint *plan, uint32_t clause);

void pancake_tell_formula(const lesson *today, terminal to);
void pancake_tell_stack(const lesson *today, terminal to);
pancake_status pancake_tell_story(lesson *today);
pancake_status pancake_write_page(lesson *today);

#endif
