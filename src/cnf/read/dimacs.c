/* The DIMACS reader. A header, "p cnf VARIABLES CLAUSES", is followed by literals, with a 0 after
 * each clause. Clauses may span or share lines. A word that starts with 'c' begins a comment.
 *
 * - A fault that leaves the meaning plain, such as a missing header or last 0, is a warning, or an
 *   error under --strict.
 * - A wrong clause count or a second formula is an error, or a warning under --relaxed.
 * - Similar formats, such as WCNF and QDIMACS, are refused by name. */
#include "cnf/read/dimacs.h"

#include <assert.h>
#include <string.h>

/* The size is checked often enough to bound memory, and once more at the end. */
enum { CLAUSES_BETWEEN_CHECKS = 4096 };

#define WCNF "WCNF (weighted MaxSAT)"
#define OPB "OPB (pseudo-Boolean constraints)"
#define SECOND_FORMULA "a second formula starts here; give each formula its own file"
#define CONVERT "; convert it to DIMACS CNF first"
#define DROP_LINES(tag) "; drop such lines, as with grep -iv '^ *" tag "' FILE"
#define HOW_TO_WRITE_X                                                                             \
    "for x1 or not x2, write '1 -2 0', or type the whole formula like (x1 | ~x2) & x3"

typedef struct {
    scanner *in;
    pancake_read_options options;
    pancake_message *error;
    pancake_formula *formula;

    bool format_is_known;  /* the text is known to be DIMACS, or a similar format */
    place header;          /* a place on line 0 means that there is none yet */
    place repeated_header; /* its first repetition */
    place next_formula;    /* its first repetition after all declared clauses */
    uint64_t declared_variables, declared_clauses;
    bool warned_of_variable;

    size_t width; /* of the clause being read */
    place clause; /* where that began */
    place first_number;
    place first_extra; /* the first clause past the declared count */
    bool first_extra_is_empty;
    uint64_t last_number_line;
} reader;

static pancake_status warn_or_refuse(reader *r, place where, const char *text) {
    if (r->options.strictness == PANCAKE_READ_STRICT)
        return REFUSE(r->error, where, "%s", text);
    pass_warning(&r->options, where, text);
    return PANCAKE_OK;
}

#define WARN(r, where, ...) TRY(warn_or_refuse(r, where, FORMAT(__VA_ARGS__)))

static pancake_status check_size(reader *r, uint64_t variables, place where) {
    const pancake_formula *formula = r->formula;
    return pancake_check_size(r->options.layout, variables + formula->fresh_variables,
                              formula->triples, where, r->error);
}

static HOT_INLINE pancake_status close_clause(reader *r) {
    pancake_formula *formula = r->formula;
    bool is_first_extra = r->header.line && formula->clauses == r->declared_clauses;
    /* settle_clause_count has a better message for a stray 0. */
    bool may_be_stray_zero = is_first_extra && r->width == 0;
    if (is_first_extra) {
        r->first_extra = r->clause;
        r->first_extra_is_empty = may_be_stray_zero;
    }
    if (r->width != 3 && r->options.strictness == PANCAKE_READ_STRICT && !may_be_stray_zero)
        return refuse_width(r->width, r->clause, r->error);
    TRY(append_literal(formula, 0, r->error));
    count_clause(formula, r->width);
    /* A wide clause adds variables, so it is the one to blame if they are too many. */
    if (r->width > 3 || formula->clauses % CLAUSES_BETWEEN_CHECKS == 0)
        TRY(check_size(r, formula->variables, r->clause));
    r->width = 0;
    return PANCAKE_OK;
}

/* Raises the variable count to this variable, if that is allowed. */
static pancake_status admit_variable(reader *r, token *literal, uint64_t variable) {
    if (variable > INT32_MAX)
        return REFUSE(r->error, literal->place,
                      "literal %s is too large: it overflows 32 bits; is a space missing?",
                      pancake_token_text(literal));
    TRY(check_size(r, variable, literal->place));
    if (r->header.line && !r->warned_of_variable) {
        r->warned_of_variable = true;
        WARN(r, literal->place,
             "variable %" PRIu64 " is above the %" PRIu64 " that the header declares; correct the "
             "header",
             variable, r->declared_variables);
    }
    r->formula->variables = (uint32_t)variable;
    return PANCAKE_OK;
}

static inline void note_number(reader *r, place where, bool starts_clause) {
    if (starts_clause) {
        r->clause = where;
        if (!r->first_number.line)
            r->first_number = where;
    }
    r->last_number_line = where.line;
}

static inline pancake_status read_number(reader *r, token *number) {
    note_number(r, number->place, r->width == 0);
    if (number->value == 0)
        return close_clause(r);
    uint64_t variable = magnitude(number);
    if (variable > r->formula->variables)
        TRY(admit_variable(r, number, variable));
    r->width++;
    return append_literal(r->formula, (int32_t)number->value, r->error);
}

/* If a clause like "1 -2 3 0" comes next, this stores its literals past the end of the formula,
 * points `zero` at its 0 and returns its width. It returns 0 if the slow path is needed. */
static inline size_t peek_plain_clause(const reader *r, const unsigned char **zero) {
    /* Copies, which the compiler can keep in registers. */
    const unsigned char *at = r->in->at, *const end = r->in->end;
    const uint32_t variables = r->formula->variables;
    const size_t length = r->formula->length, room = r->formula->capacity - length;
    int32_t *const literals = r->formula->literals;
    for (size_t width = 0; width < room && end - at >= ROOM_FOR_PLAIN_NUMBER; width++) {
        if (at[0] == '0') {
            *zero = at;
            return ends_plain_number(at[1]) ? width : 0;
        }
        int32_t literal;
        const unsigned char *after = read_plain_number(at, &literal);
        if (!after || *after != ' ' || variable_of(literal) > variables)
            return 0;
        literals[length + width] = literal;
        at = after + 1;
    }
    return 0;
}

/* The fast path. Nearly every line of a large file is such a clause. */
static pancake_status read_plain_clauses(reader *r) {
    scanner *in = r->in;
    while (r->width == 0) {
        const unsigned char *zero;
        r->width = peek_plain_clause(r, &zero);
        if (r->width == 0)
            break;
        note_number(r, place_of(in, in->at), true);
        r->formula->length += r->width;
        TRY(close_clause(r));
        in->at = zero + 1;
        if (*in->at != '\n')
            break;
        in->at++;
        start_line(in);
    }
    return PANCAKE_OK;
}

static bool starts_comment(const token *word) {
    return word->kind == TOKEN_WORD && (word->text[0] == 'c' || word->text[0] == 'C');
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

/* Some formats look like DIMACS CNF and mean something else. Naming one helps more than naming the
 * first word that is wrong. */
static pancake_status refuse_format(reader *r, place where, const char *format, const char *more) {
    r->format_is_known = true;
    return REFUSE(r->error, where, "this is %s, not plain CNF%s", format, more);
}

static pancake_status parse_header(reader *r, place where, uint64_t *variables, uint64_t *clauses) {
    token next;
    TRY(scan(r->in, &next));
    if (pancake_token_is(&next, "wcnf"))
        return refuse_format(r, where, WCNF, CONVERT);
    if (pancake_token_is(&next, "inccnf"))
        return refuse_format(r, where, "incremental CNF (p inccnf)", CONVERT);
    if (!pancake_token_is(&next, "cnf"))
        return REFUSE(r->error, next.place,
                      "found '%s' after 'p'; the only header read is: p cnf VARIABLES CLAUSES",
                      pancake_token_text(&next));
    r->format_is_known = true;
    TRY(read_count(r, "variable", variables));
    TRY(read_count(r, "clause", clauses));
    TRY(scan(r->in, &next));
    if (starts_comment(&next))
        return pancake_skip_line(r->in);
    if (ends_line(&next))
        return PANCAKE_OK;
    return REFUSE(r->error, next.place, "found '%s' after the header's two counts; delete it%s",
                  pancake_token_text(&next),
                  next.kind == TOKEN_NUMBER ? " if it is a third count, as some model counters "
                                              "write, or else start the first clause on a new line"
                                            : "");
}

static pancake_status read_header(reader *r, place where) {
    uint64_t variables, clauses;
    TRY(parse_header(r, where, &variables, &clauses));
    if (r->header.line) {
        if (variables != r->declared_variables || clauses != r->declared_clauses)
            return REFUSE(r->error, where,
                          "a second header that differs from the one on line %" PRIu64
                          "; give each formula its own file",
                          r->header.line);
        /* What it means depends on whether more clauses follow, so finish reports it. */
        uint64_t clauses_begun = (uint64_t)r->formula->clauses + (r->width > 0);
        if (!r->repeated_header.line)
            r->repeated_header = where;
        if (!r->next_formula.line && clauses_begun >= clauses)
            r->next_formula = where;
        return PANCAKE_OK;
    }
    if (r->first_number.line)
        return REFUSE(r->error, where,
                      "the header comes after a clause on line %" PRIu64 "; move it to the top",
                      r->first_number.line);
    /* --relaxed does not trust the clause count, so a huge one is no reason to refuse. */
    bool relaxed = r->options.strictness == PANCAKE_READ_RELAXED;
    TRY(pancake_check_size(r->options.layout, variables, relaxed ? 0 : clauses, where, r->error));
    r->header = where;
    r->declared_variables = variables;
    r->declared_clauses = clauses;
    r->formula->variables = (uint32_t)variables;
    return PANCAKE_OK;
}

/* SATLIB ends its files with "%" and "0". Any more text is refused, or it would be lost. */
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
        else if (pancake_token_is(&next, "p"))
            return REFUSE(r->error, next.place, SECOND_FORMULA);
        else if (next.kind != TOKEN_NEWLINE)
            return REFUSE(r->error, next.place,
                          "found '%s' after the closing '%%'; remove one or the other",
                          pancake_token_text(&next));
    }
}

/* As in x1 or -x2. */
static bool is_x_literal(const token *word) {
    if (word->kind != TOKEN_WORD)
        return false;
    const char *name = word->text[0] == '-' ? word->text + 1 : word->text;
    return name[0] == 'x' && is_ascii_digit(name[1]);
}

/* Refuses a line whose first two tokens show it to be in another format. */
static pancake_status check_for_other_format(reader *r, const token *first) {
    token second;
    TRY(scan(r->in, &second));
    place where = first->place;
    if (is_x_literal(first) && is_x_literal(&second)) {
        r->format_is_known = true;
        return REFUSE(r->error, where,
                      "found '%s', but a literal of DIMACS is a plain number; " HOW_TO_WRITE_X,
                      first->text);
    }
    /* The typed reader skips a bare ``` fence, but reads the "text" of ```text as a name. */
    if (strncmp(first->text, "```", 3) == 0 && is_ascii_letter(first->text[3]) &&
        ends_line(&second))
        return refuse_format(r, where, "Markdown", "; remove the lines that start with ```");
    bool starts_opb_header = second.kind == TOKEN_WORD && strstr(second.text, "#variable=");
    if (pancake_token_is(first, "*") && starts_opb_header)
        return refuse_format(r, where, OPB, CONVERT);
    if (second.kind != TOKEN_NUMBER)
        return PANCAKE_OK;
    if (pancake_token_is(first, "min:"))
        return refuse_format(r, where, OPB, CONVERT);
    if (pancake_token_is(first, "a") || pancake_token_is(first, "e"))
        return refuse_format(r, where,
                             r->header.line ? "QDIMACS (a quantified formula)"
                                            : "QDIMACS or incremental CNF",
                             CONVERT);
    if (pancake_token_is(first, "h"))
        return refuse_format(r, where, WCNF, CONVERT);
    if (pancake_token_is(first, "w"))
        return refuse_format(r, where, "a weight for model counting", DROP_LINES("w"));
    if (pancake_token_is(first, "vp"))
        return refuse_format(r, where, "a projection for model counting", DROP_LINES("vp"));
    if (is_line_tag(first, 'x'))
        return refuse_format(r, where, "an XOR clause",
                             ", if that is what its x means" CONVERT ", or " HOW_TO_WRITE_X);
    return PANCAKE_OK;
}

static pancake_status read_word(reader *r, token *word) {
    bool starts_line = word->place.line != r->last_number_line;
    if (starts_line && pancake_token_is(word, "c"))
        return pancake_read_varname_comment(r->in, &r->formula->names);
    /* Among literals, "c3" is more likely a typo than a comment. */
    bool may_be_slip = !starts_line && r->width > 0 && is_ascii_digit(word->text[1]);
    if (starts_comment(word) && !may_be_slip)
        return pancake_skip_line(r->in);
    if (starts_line && pancake_token_is(word, "p"))
        return read_header(r, word->place);
    if (starts_line)
        TRY(check_for_other_format(r, word));
    return REFUSE(r->error, word->place,
                  "found '%s' where an integer belongs (a comment starts with 'c')", word->text);
}

static pancake_status settle_clause_count(reader *r) {
    pancake_formula *formula = r->formula;
    uint64_t declared = r->declared_clauses, found = formula->clauses;
    bool relaxed = r->options.strictness == PANCAKE_READ_RELAXED;
    bool has_stray_zero = found == declared + 1 && r->first_extra_is_empty;
    assert(r->header.line && r->width == 0);
    if (r->next_formula.line && found > declared && !has_stray_zero) {
        if (!relaxed)
            return REFUSE(r->error, r->next_formula, SECOND_FORMULA);
        WARN(r, r->next_formula, "a second formula starts here, and is joined to the first");
        return PANCAKE_OK;
    }
    if (r->repeated_header.line)
        WARN(r, r->repeated_header, "the header of line %" PRIu64 " again; remove one",
             r->header.line);
    if (has_stray_zero) {
        formula->length--;
        formula->clauses--;
        formula->fresh_variables -= fresh_variables_for(0);
        formula->triples -= triples_for(0);
        WARN(r, r->first_extra, "a lone 0 after all declared clauses is no clause; remove it");
    }
    if (formula->clauses == declared)
        return PANCAKE_OK;

    place where = found > declared ? r->first_extra : r->header;
    const short_text counts =
        pancake_short_text("the header declares %" PRIu64 " clause%s but the file has %" PRIu64,
                           declared, plural(declared), found);
    if (relaxed)
        return warn_or_refuse(r, where, counts.text);
    return REFUSE(r->error, where, "%s: %s; use --relaxed to read it anyway", counts.text,
                  found < declared ? "the file may be cut off, or clauses may be missing their 0"
                                   : "the header may be out of date, or a 0 may be stray");
}

static pancake_status finish(reader *r, place end) {
    if (!r->header.line && !r->first_number.line)
        return REFUSE(r->error, end,
                      "no formula: the input is empty or holds only comments, which are the lines "
                      "that start with 'c'");
    if (!r->header.line && r->formula->clauses == 0)
        return REFUSE(r->error, r->first_number,
                      "neither a 'p cnf' header nor any 0 to end a clause");
    if (!r->header.line)
        WARN(r, r->first_number, "no header; add 'p cnf VARIABLES CLAUSES' above the first clause");
    bool unclosed = r->width > 0;
    if (unclosed)
        TRY(close_clause(r));
    if (r->header.line)
        TRY(settle_clause_count(r));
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
    *recognised = r.format_is_known || formula->clauses > 0;
    return status;
}
