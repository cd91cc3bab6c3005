/* The DIMACS reader. It takes what real files hold, warns where a file is sloppy but its meaning is
 * plain, and refuses where a guess could change satisfiability. docs/formats.md has the rules. */
#include "cnf/readers.h"

#include <string.h>

typedef struct {
    scanner *in;
    pancake_read_options options;
    pancake_message *error;
    pancake_formula *formula;

    bool names_format; /* the text has been seen to be DIMACS, or a relative of it */
    bool has_header;
    place header;
    uint64_t declared_variables, declared_clauses;
    bool warned_of_header, warned_of_variable;

    size_t width;      /* of the clause being read */
    place clause;      /* where that began */
    place first;       /* the first number of all */
    place first_extra; /* the first clause past the declared count */
    uint64_t last_number_line;
} reader;

/* Passes on a warning, or under PANCAKE_READ_STRICT fails with it. */
static pancake_status warn(reader *r, const pancake_message *warning) {
    if (r->options.strictness == PANCAKE_READ_STRICT)
        return REFUSE(r->error, ((place){warning->line, warning->column}), "%s", warning->text);
    if (r->options.warn)
        r->options.warn(r->options.context, warning);
    return PANCAKE_OK;
}

#define WARN(r, where, ...)                                                                        \
    do {                                                                                           \
        pancake_message warning;                                                                   \
        pancake_say(&warning, where, __VA_ARGS__);                                                 \
        TRY(warn(r, &warning));                                                                    \
    } while (0)

static pancake_status check_size(reader *r, uint64_t variables, place where) {
    const pancake_formula *formula = r->formula;
    return pancake_check_size(r->options.layout, variables + formula->fresh_variables,
                              formula->triples, where, r->error);
}

static HOT_INLINE pancake_status close_clause(reader *r) {
    pancake_formula *formula = r->formula;
    /* An empty clause past the declared count may yet prove to be a stray 0. */
    bool extra = r->has_header && formula->clauses == r->declared_clauses;
    if (extra)
        r->first_extra = r->clause;
    if (r->width != 3 && r->options.strictness == PANCAKE_READ_STRICT && (r->width || !extra))
        return refuse_width(r->width, r->clause, r->error);
    TRY(append_literal(formula, 0, r->error));
    count_clause(formula, r->width);
    /* Often enough to bound memory, and once more at the end. */
    if (r->width > 3 || formula->clauses % 4096 == 0)
        TRY(check_size(r, formula->variables, r->clause));
    r->width = 0;
    return PANCAKE_OK;
}

static pancake_status admit_variable(reader *r, token *literal, uint64_t variable) {
    if (variable > INT32_MAX)
        return REFUSE(r->error, literal->place,
                      "literal %s is too large: it overflows 32 bits; is a space missing?",
                      pancake_token_text(literal));
    TRY(check_size(r, variable, literal->place));
    if (r->has_header && !r->warned_of_variable) {
        r->warned_of_variable = true;
        WARN(r, literal->place,
             "variable %" PRIu64 " is above the %" PRIu64 " that the header declares; correct the "
             "header",
             variable, r->declared_variables);
    }
    r->formula->variables = (uint32_t)variable;
    return PANCAKE_OK;
}

static inline void note_number(reader *r, place where) {
    if (r->width == 0) {
        r->clause = where;
        if (!r->first.line)
            r->first = where;
    }
    r->last_number_line = where.line;
}

static inline pancake_status read_number(reader *r, token *number) {
    note_number(r, number->place);
    if (number->value == 0)
        return close_clause(r);
    uint64_t variable = magnitude(number);
    if (variable > r->formula->variables)
        TRY(admit_variable(r, number, variable));
    r->width++;
    return append_literal(r->formula, (int32_t)number->value, r->error);
}

/* If the next line is like "1 -2 3 0", puts its literals behind the formula's, and returns how many
 * they are and where the line ends. Returns 0 for any line that needs a closer look. */
static inline size_t peek_plain_clause(const reader *r, const unsigned char **line_end) {
    /* Copies, which the compiler can keep in registers. */
    const unsigned char *at = r->in->at, *const end = r->in->end;
    const uint32_t variables = r->formula->variables;
    const size_t length = r->formula->length, room = r->formula->capacity - length;
    int32_t *const literals = r->formula->literals;
    for (size_t width = 0; width < room && end - at >= ROOM_FOR_PLAIN_NUMBER; width++) {
        if (at[0] == '0') {
            *line_end = at + 1;
            return at[1] == '\n' ? width : 0;
        }
        int32_t literal;
        at = read_plain_number(at, &literal);
        if (!at || *at++ != ' ' || variable_of(literal) > variables)
            return 0;
        literals[length + width] = literal;
    }
    return 0;
}

/* Nearly all of a large file is such lines, and this is faster than a token at a time. */
static pancake_status read_plain_clauses(reader *r) {
    while (r->width == 0) {
        const unsigned char *line_end;
        size_t width = peek_plain_clause(r, &line_end);
        if (width == 0)
            break;
        note_number(r, place_of(r->in, r->in->at));
        r->in->at = line_end + 1;
        start_line(r->in);
        r->width = width;
        r->formula->length += width;
        TRY(close_clause(r));
    }
    return PANCAKE_OK;
}

static bool starts_comment(const token *word) {
    return word->kind == TOKEN_WORD && (word->text[0] == 'c' || word->text[0] == 'C');
}

static pancake_status refuse_format(reader *r, place where, const char *format) {
    r->names_format = true;
    return REFUSE(r->error, where, "this is %s, not plain CNF; convert it to DIMACS CNF first",
                  format);
}

static pancake_status read_count(reader *r, const char *what, uint64_t *count) {
    token number;
    TRY(scan(r->in, &number));
    if (number.kind != TOKEN_NUMBER || number.value < 0)
        return REFUSE(r->error, number.place,
                      "found '%s' where the header needs its %s count: p cnf VARIABLES CLAUSES",
                      pancake_token_text(&number), what);
    if (number.value == HUGE_NUMBER)
        return REFUSE(r->error, number.place, "the %s count %s is too large: it overflows", what,
                      number.text);
    *count = (uint64_t)number.value;
    return PANCAKE_OK;
}

static pancake_status parse_header(reader *r, place where, uint64_t *variables, uint64_t *clauses) {
    token next;
    TRY(scan(r->in, &next));
    if (pancake_token_is(&next, "wcnf"))
        return refuse_format(r, where, "WCNF (weighted MaxSAT)");
    if (pancake_token_is(&next, "inccnf"))
        return refuse_format(r, where, "incremental CNF (p inccnf)");
    if (!pancake_token_is(&next, "cnf"))
        return REFUSE(r->error, next.place,
                      "found '%s' after 'p'; the only header read is: p cnf VARIABLES CLAUSES",
                      pancake_token_text(&next));
    r->names_format = true;
    TRY(read_count(r, "variable", variables));
    TRY(read_count(r, "clause", clauses));
    TRY(scan(r->in, &next));
    if (starts_comment(&next))
        return pancake_skip_line(r->in);
    if (!ends_line(&next))
        return REFUSE(r->error, next.place,
                      "found '%s' after the header's two counts; start clauses on a new line",
                      pancake_token_text(&next));
    return PANCAKE_OK;
}

static pancake_status read_header(reader *r, place where) {
    uint64_t variables, clauses;
    TRY(parse_header(r, where, &variables, &clauses));
    if (r->has_header) {
        if (variables != r->declared_variables || clauses != r->declared_clauses)
            return REFUSE(r->error, where,
                          "a second header that differs from the one on line %" PRIu64
                          "; give each formula its own file",
                          r->header.line);
        if (!r->warned_of_header)
            WARN(r, where, "the header of line %" PRIu64 " again; remove one", r->header.line);
        r->warned_of_header = true;
        return PANCAKE_OK;
    }
    if (r->first.line)
        return REFUSE(r->error, where,
                      "the header comes after a clause on line %" PRIu64 "; move it to the top",
                      r->first.line);
    /* A relaxed reader does not take the clause count at its word, so not for a refusal either. */
    bool relaxed = r->options.strictness == PANCAKE_READ_RELAXED;
    TRY(pancake_check_size(r->options.layout, variables, relaxed ? 0 : clauses, where, r->error));
    r->has_header = true;
    r->header = where;
    r->declared_variables = variables;
    r->declared_clauses = clauses;
    r->formula->variables = (uint32_t)variables;
    return PANCAKE_OK;
}

/* SATLIB ends its files with "%" and "0". Anything more would be lost by stopping there. */
static pancake_status read_trailer(reader *r) {
    for (bool zero_seen = false;;) {
        token next;
        TRY(scan(r->in, &next));
        if (next.kind == TOKEN_END)
            return PANCAKE_OK;
        if (starts_comment(&next))
            TRY(pancake_skip_line(r->in));
        else if (next.kind == TOKEN_NUMBER && next.value == 0 && !zero_seen)
            zero_seen = true;
        else if (next.kind != TOKEN_NEWLINE)
            return REFUSE(r->error, next.place,
                          "found '%s' after the closing '%%'; remove one or the other",
                          pancake_token_text(&next));
    }
}

static pancake_status refuse_word(reader *r, const token *word) {
    return REFUSE(r->error, word->place,
                  "found '%s' where an integer belongs (a comment starts with 'c')", word->text);
}

/* As in x1 or -x2. */
static bool is_x_literal(const token *word) {
    if (word->kind != TOKEN_WORD)
        return false;
    const char *name = word->text[0] == '-' ? word->text + 1 : word->text;
    return name[0] == 'x' && is_ascii_digit(name[1]);
}

#define WITHOUT_X "for x1 or not x2, write '1 -2 0', or type the whole formula like (x1 | ~x2) & x3"

/* DIMACS has relatives, whose lines start with a letter and go on with numbers. */
static pancake_status refuse_line(reader *r, const token *first) {
    token second;
    TRY(scan(r->in, &second));
    if (is_x_literal(first) && is_x_literal(&second)) {
        r->names_format = true;
        return REFUSE(r->error, first->place,
                      "found '%s', but a literal of DIMACS is a plain number; " WITHOUT_X,
                      first->text);
    }
    if (second.kind != TOKEN_NUMBER)
        return refuse_word(r, first);
    if (pancake_token_is(first, "a") || pancake_token_is(first, "e"))
        return refuse_format(r, first->place,
                             r->has_header ? "QDIMACS (a quantified formula)"
                                           : "QDIMACS or incremental CNF");
    if (pancake_token_is(first, "h"))
        return refuse_format(r, first->place, "WCNF (weighted MaxSAT)");
    const char *text = first->text;
    if (text[0] == 'x' && (!text[1] || text[1] == '-' || is_ascii_digit(text[1]))) {
        r->names_format = true;
        return REFUSE(r->error, first->place,
                      "this is an XOR clause, not plain CNF, if that is what its x means; convert "
                      "it to DIMACS CNF first, or " WITHOUT_X);
    }
    return refuse_word(r, first);
}

static pancake_status read_word(reader *r, token *word) {
    bool starts_line = word->place.line != r->last_number_line;
    if (starts_line && pancake_token_is(word, "c"))
        return pancake_read_comment(r->in, &r->formula->names);
    /* Amid literals, "c3" is more likely a slip than a comment. */
    bool may_be_slip = !starts_line && r->width > 0 && is_ascii_digit(word->text[1]);
    if (starts_comment(word) && !may_be_slip)
        return pancake_skip_line(r->in);
    if (!starts_line)
        return refuse_word(r, word);
    return pancake_token_is(word, "p") ? read_header(r, word->place) : refuse_line(r, word);
}

static pancake_status check_clause_count(reader *r) {
    pancake_formula *formula = r->formula;
    uint64_t declared = r->declared_clauses, found = formula->clauses;
    bool last_is_empty =
        found && (formula->length == 1 || formula->literals[formula->length - 2] == 0);
    if (found == declared + 1 && last_is_empty) {
        formula->length--;
        formula->clauses--;
        formula->fresh_variables -= fresh_variables_for(0);
        formula->triples -= triples_for(0);
        WARN(r, r->first_extra, "a lone 0 after all declared clauses is no clause; remove it");
        return PANCAKE_OK;
    }
    if (found == declared)
        return PANCAKE_OK;

    pancake_message counts;
    place where = found > declared ? r->first_extra : r->header;
    pancake_say(&counts, where,
                "the header declares %" PRIu64 " clause%s but the file has %" PRIu64, declared,
                plural(declared), found);
    if (r->options.strictness == PANCAKE_READ_RELAXED)
        return warn(r, &counts);
    return REFUSE(r->error, where,
                  "%s: %s; relaxed reading takes it as it is (pancake-reduce: --relaxed)",
                  counts.text,
                  found < declared ? "the file may be cut off, or clauses may be missing their 0"
                                   : "the header may be out of date, or a 0 may be stray");
}

static pancake_status finish(reader *r, place end) {
    if (!r->has_header && !r->first.line)
        return REFUSE(r->error, end, "no formula: the input is empty or holds only comments");
    if (!r->has_header && r->formula->clauses == 0)
        return REFUSE(r->error, r->first, "neither a 'p cnf' header nor any 0 to end a clause");
    if (!r->has_header)
        WARN(r, r->first, "no header; add 'p cnf VARIABLES CLAUSES' above the first clause");
    bool unclosed = r->width > 0;
    if (unclosed)
        TRY(close_clause(r));
    if (r->has_header)
        TRY(check_clause_count(r));
    if (unclosed)
        WARN(r, r->clause, "no 0 after the last clause; add it, unless the file is cut off");
    pancake_settle_names(&r->formula->names, r->formula->variables);
    return check_size(r, r->formula->variables, r->clause);
}

static pancake_status read_formula(reader *r) {
    for (;;) {
        token next;
        TRY(scan(r->in, &next));
        if (next.kind == TOKEN_NUMBER) {
            TRY(read_number(r, &next));
        } else if (next.kind == TOKEN_NEWLINE) {
            TRY(read_plain_clauses(r));
        } else if (next.kind == TOKEN_END) {
            return finish(r, next.place);
        } else if (next.kind == TOKEN_WORD && strcmp(next.text, "%") == 0) {
            TRY(read_trailer(r));
            return finish(r, next.place);
        } else if (next.kind == TOKEN_WORD) {
            TRY(read_word(r, &next));
        }
    }
}

pancake_status pancake_read_dimacs(scanner *in, const pancake_read_options *options,
                                   pancake_formula *formula, bool *recognised) {
    reader r = {.in = in, .options = *options, .error = in->error, .formula = formula};
    pancake_status status = read_formula(&r);
    *recognised = r.names_format || formula->clauses > 0;
    return status;
}
