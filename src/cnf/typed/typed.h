/* The entry point of the reader of typed formulas. */
#ifndef CNF_TYPED_TYPED_H
#define CNF_TYPED_TYPED_H

#include "base/scanner.h"
#include "cnf/formula.h"

/* Why a text is not a typed formula. It is not yet an error, since the text may be DIMACS. */
typedef struct {
    pancake_message message;
    bool recognised; /* the text had an operator or some other sign of a typed formula */
    bool has_advice; /* the message names a notation that is not read, and what to write instead */
} objection;

/* Fills a formula that starts empty. PANCAKE_NO comes with the objection. Any other failure is
 * final, and its error is in the scanner's message. */
pancake_status pancake_read_typed(scanner *in, const pancake_read_options *options,
                                  pancake_formula *formula, objection *objected);

#endif
