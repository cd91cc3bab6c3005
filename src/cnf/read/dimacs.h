/* The DIMACS reader's functions. */
#ifndef CNF_READ_DIMACS_H
#define CNF_READ_DIMACS_H

#include "base/scanner.h"
#include "cnf/formula.h"

/* Fills a formula that starts empty. An error goes to the scanner's message. `recognised` tells
 * whether the text had a header or a whole clause, or was in a format that the error names. */
pancake_status pancake_read_dimacs(scanner *in, const pancake_read_options *options,
                                   pancake_formula *formula, bool *recognised);

/* Reads the rest of a comment after its "c". If that is like "varname 1 Ada", it keeps the name.
 * Anything else is an ordinary comment, and never an error. */
pancake_status pancake_read_varname_comment(scanner *in, name_table *names);

#endif
