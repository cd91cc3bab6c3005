/* Formats that look like DIMACS CNF and mean something else. Naming one helps more than naming the
 * first word that is wrong. Each function gives PANCAKE_OK, or a refusal in the scanner's error. */
#ifndef CNF_READ_OTHER_FORMATS_H
#define CNF_READ_OTHER_FORMATS_H

#include "base/scanner.h"

/* By the word behind the 'p' of the header at `where`. */
pancake_status pancake_refuse_other_header(scanner *in, const token *kind, place where);

/* By the first two tokens of a line. */
pancake_status pancake_refuse_other_line(scanner *in, const token *first, const token *second,
                                         bool has_header);

#endif
