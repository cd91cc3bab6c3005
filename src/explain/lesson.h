/* What the two ways of explaining a formula start from. */
#ifndef EXPLAIN_LESSON_H
#define EXPLAIN_LESSON_H

#include "base/writer.h"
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

pancake_status pancake_tell_story(lesson *today);
pancake_status pancake_write_page(lesson *today);

#endif
