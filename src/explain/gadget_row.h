/* One stack of a gadget's sheet as a row of words, as short as names and runs can make it. */
#ifndef EXPLAIN_GADGET_ROW_H
#define EXPLAIN_GADGET_ROW_H

#include "explain/short_text.h"
#include "explain/terminal.h"
#include "gadgets/layout.h"

/* A gadget that is being written out, in one layout's numbers. */
typedef struct {
    terminal to;
    sheet gadget;
    numbering numbers;
    int column;         /* how much of the present line is written */
    const char *margin; /* of the further lines of a row that is too long for one */
} gadget_job;

/* Which of the sheet's parts a row may call by name in place of spelling them out. */
typedef enum { NO_NAMES, SMALLER_GADGETS, ALL_NAMES } naming;

/* The efficient flips to mark in a row. */
typedef struct {
    int count, lengths[2];
} cuts;

#define NO_CUTS ((cuts){0})

/* "G", or "G_2" where a gadget has two. */
short_text pancake_part_name(const part *named);

/* Starts a row with `label`. If it goes on to further lines, they are indented from `margin`. */
void pancake_begin_row(gadget_job *job, text_style style, const char *label, const char *margin);

/* Writes `gap` and the word, or starts a further line with the word if it would not fit. */
void pancake_write_word(gadget_job *job, const char *gap, text_style style, const char *word);

/* `gap` precedes the first word. */
void pancake_write_stack_words(gadget_job *job, const char *gap, const sequence *stack,
                               naming names, cuts marked);

#endif
