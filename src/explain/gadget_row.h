/* One stack of a gadget's sheet on one line, as short as names and runs can make it. */
#ifndef EXPLAIN_GADGET_ROW_H
#define EXPLAIN_GADGET_ROW_H

#include "explain/short_text.h"
#include "explain/terminal.h"
#include "gadgets/layout.h"

typedef struct {
    terminal to;
    sheet gadget;
    numbering numbers;
} drawing;

/* Which sequences a row may call by name in place of spelling them out. */
typedef enum { NO_NAMES, SMALLER_GADGETS, ALL_NAMES } naming;

typedef struct {
    int count, lengths[2];
} cuts;

short_text pancake_part_name(const part *named);

void pancake_write_row(const drawing *d, const sequence *stack, naming names, cuts marked);

#endif
