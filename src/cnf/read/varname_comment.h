/* The comments with which CNFgen names variables in DIMACS. */
#ifndef CNF_READ_VARNAME_COMMENT_H
#define CNF_READ_VARNAME_COMMENT_H

#include "base/scanner.h"
#include "cnf/names.h"

/* Reads a DIMACS comment from behind its "c". Of "varname 1 Ada" it keeps the name. Anything else
 * is only a comment, so nothing in the line is an error. */
pancake_status pancake_read_varname_comment(scanner *in, name_table *names);

#endif
