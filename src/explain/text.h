/* The explanation of a formula as text, section by section. */
#ifndef EXPLAIN_TEXT_H
#define EXPLAIN_TEXT_H

#include "explain/sentences.h"
#include "explain/terminal.h"

typedef struct {
    const subject *topic;
    terminal to;
    bool is_trace; /* lists every clause, pancake and flip */
} text_job;

enum { ROWS_SHOWN = 12 }; /* of any one list, unless the text is a trace */

/* text_reduction.c */
void pancake_tell_title(const text_job *job, const char *title);
void pancake_tell_formula(const text_job *job);
pancake_status pancake_tell_stack(const text_job *job, pancake_message *error);

/* text_sorting.c */
pancake_status pancake_tell_sorting(const text_job *job, pancake_message *error);

#endif
