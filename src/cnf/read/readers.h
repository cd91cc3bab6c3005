/* The two notations of a formula. Each reader fills a formula that starts empty. */
#ifndef CNF_READ_READERS_H
#define CNF_READ_READERS_H

#include "base/scanner.h"
#include "cnf/formula.h"

/* Why a text is not in a reader's notation. */
typedef struct {
    pancake_message message;
    bool recognised; /* all the same, the text showed signs of that notation */
    bool has_advice; /* the message names a form that is not read, and the way out */
} objection;

/* PANCAKE_NO, with the objection, means that the text is no typed formula. Any other failure is
 * final, and has the scanner's error. */
pancake_status pancake_read_typed(scanner *in, const pancake_read_options *options,
                                  pancake_formula *formula, objection *objected);

/* A failure has the scanner's error. `recognised` tells whether the text had a header or a whole
 * clause, or was in a format that the error names. */
pancake_status pancake_read_dimacs(scanner *in, const pancake_read_options *options,
                                   pancake_formula *formula, bool *recognised);

/* Reads a DIMACS comment from behind its "c". Of "varname 1 Ada" it keeps the name. Anything else
 * is only a comment, so nothing in the line is an error. */
pancake_status pancake_read_varname_comment(scanner *in, name_table *names);

static inline void pass_warning(const pancake_read_options *options,
                                const pancake_message *warning) {
    if (options->warn)
        options->warn(options->context, warning);
}

static inline pancake_status refuse_width(size_t width, place clause, pancake_message *error) {
    return REFUSE(error, clause, "this clause has %zu literal%s, but --strict demands exactly 3",
                  width, plural(width));
}

#endif
