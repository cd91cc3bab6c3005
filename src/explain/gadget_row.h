/* One stack of a gadget's sheet on one line, as short as names and runs can make it. */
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

void pancake_write_row(const gadget_job *job, const sequence *stack, naming names, cuts marked);

#endif
