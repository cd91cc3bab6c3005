/* A sheet is all that the paper says of one gadget, as data: its named sequences and properties.
 * The public gadget API, the certificates and the lessons read it, so none repeats a number. */
#ifndef GADGETS_SHEET_H
#define GADGETS_SHEET_H

#include "gadgets/sequence.h"

#include <pancake/gadget.h>

enum { GADGET_KINDS = PANCAKE_CLAUSE + 1 };

/* One of a sheet's named sequences. */
typedef struct {
    sequence sequence;
    pancake_gadget_kind owner; /* the sheet's own gadget, or a smaller one inside it */
    int subscript;             /* 1 or 2 where there are two of a kind, else 0 */
} part;

/* from ==> {outcomes}: efficient flips can reach each outcome, and all else ends in a deadlock. */
typedef struct {
    const char *label; /* the paper's number */
    const char *meaning;
    sequence from;
    int outcome_count;
    sequence outcomes[3];
} property;

typedef struct {
    pancake_gadget_kind kind;
    const char *name, *parameters, *purpose;
    int part_count, property_count;
    part parts[32]; /* those of smaller gadgets first, and G before G' and G'' */
    property properties[4];
} sheet;

/* The sheet of a gadget whose pancakes start at 1. */
void pancake_sheet(pancake_gadget_kind kind, sheet *facts);

/* The first part that holds the pancake, or NULL. Given the order of `parts`, that is the smallest
 * named sequence that holds it in S_phi. */
const part *pancake_part_of(const sheet *facts, term pancake);

typedef struct {
    char text[16];
} part_name;

/* "G", or "G_2" where a gadget has two. */
part_name pancake_part_name(const part *named);

/* "X", "keys_P" or "test_a", whichever way up the block lies. */
part_name pancake_block_name(term block);

#define ADD_PARTS(facts, owner, subscript, ...)                                                    \
    pancake_add_parts(facts, owner, subscript, (const sequence[]){__VA_ARGS__},                    \
                      COUNT_OF(((const sequence[]){__VA_ARGS__})))

void pancake_add_parts(sheet *facts, pancake_gadget_kind owner, int subscript,
                       const sequence *sequences, size_t count);

/* Begins a property. Without an outcome, it says that `from` is a deadlock. */
void pancake_add_property(sheet *facts, const char *label, const char *meaning, sequence from);
void pancake_add_outcome(sheet *facts, sequence outcome);

#endif
