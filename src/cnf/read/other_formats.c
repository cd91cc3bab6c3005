#include "cnf/read/other_formats.h"

#define WEIGHTED "WCNF (weighted MaxSAT)"
#define HOW_TO_WRITE_X                                                                             \
    "for x1 or not x2, write '1 -2 0', or type the whole formula like (x1 | ~x2) & x3"

static pancake_status refuse_format(scanner *in, place where, const char *format) {
    return REFUSE(in->error, where, "this is %s, not plain CNF; convert it to DIMACS CNF first",
                  format);
}

pancake_status pancake_refuse_other_header(scanner *in, const token *kind, place where) {
    if (pancake_token_is(kind, "wcnf"))
        return refuse_format(in, where, WEIGHTED);
    if (pancake_token_is(kind, "inccnf"))
        return refuse_format(in, where, "incremental CNF (p inccnf)");
    return PANCAKE_OK;
}

/* As in x1 or -x2. */
static bool is_x_literal(const token *word) {
    if (word->kind != TOKEN_WORD)
        return false;
    const char *name = word->text[0] == '-' ? word->text + 1 : word->text;
    return name[0] == 'x' && is_ascii_digit(name[1]);
}

pancake_status pancake_refuse_other_line(scanner *in, const token *first, const token *second,
                                         bool has_header) {
    if (is_x_literal(first) && is_x_literal(second))
        return REFUSE(in->error, first->place,
                      "found '%s', but a literal of DIMACS is a plain number; " HOW_TO_WRITE_X,
                      first->text);
    if (second->kind != TOKEN_NUMBER)
        return PANCAKE_OK;
    if (pancake_token_is(first, "a") || pancake_token_is(first, "e"))
        return refuse_format(in, first->place,
                             has_header ? "QDIMACS (a quantified formula)"
                                        : "QDIMACS or incremental CNF");
    if (pancake_token_is(first, "h"))
        return refuse_format(in, first->place, WEIGHTED);
    if (is_line_tag(first, 'x'))
        return REFUSE(in->error, first->place,
                      "this is an XOR clause, not plain CNF, if that is what its x means; convert "
                      "it to DIMACS CNF first, or " HOW_TO_WRITE_X);
    return PANCAKE_OK;
}
