/* The reader of SAT solvers' answers: competition format, minisat's, or literals typed by hand. */
#include "cnf/model.h"

#include "base/heap.h"
#include "base/scanner.h"

#include <string.h>

typedef enum { SILENT, SATISFIABLE, UNSATISFIABLE, GAVE_UP } claim;

typedef struct {
    scanner *in;
    pancake_message *error;
    pancake_model model, mentioned;
    claim claim;
    place claimed_at;
    bool has_model, model_closed;
    bool in_log; /* minisat's log is mixed in, so any line may be a scrap of it */
    token stray; /* the first line that made no sense, which matters if nothing else does */
} reader;

static claim claim_of(const token *word) {
    static const struct {
        const char *word;
        claim claim;
    } words[] = {
        {"satisfiable", SATISFIABLE}, {"sat", SATISFIABLE}, {"unsatisfiable", UNSATISFIABLE},
        {"unsat", UNSATISFIABLE},     {"unknown", GAVE_UP}, {"indeterminate", GAVE_UP},
        {"indet", GAVE_UP},           {"timeout", GAVE_UP}};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (pancake_token_is(word, words[i].word))
            return words[i].claim;
    return SILENT;
}

/* A solver that lists all models ends by calling the rest unsatisfiable, so the
 * first claim stands. */
static void hear(reader *r, const token *word) {
    claim said = claim_of(word);
    r->model_closed |= r->has_model && said != SILENT;
    if (r->claim == SILENT && !(r->has_model && said != SATISFIABLE)) {
        r->claim = said;
        r->claimed_at = word->place;
    }
}

static pancake_status set_literal(reader *r, token *literal) {
    uint64_t variable = magnitude(literal);
    r->has_model = true;
    r->model_closed = variable == 0;
    if (r->model_closed)
        return PANCAKE_OK;
    if (variable > r->model.count)
        return REFUSE(r->error, literal->place,
                      "literal %s is past the formula's %zu variable%s; is this the answer for "
                      "another formula?",
                      pancake_token_text(literal), r->model.count, plural(r->model.count));
    size_t index = (size_t)variable - 1;
    if (r->mentioned.values[index] && r->model.values[index] != (literal->value > 0))
        return REFUSE(r->error, literal->place, "the model makes variable %zu both true and false",
                      index + 1);
    r->mentioned.values[index] = true;
    r->model.values[index] = literal->value > 0;
    return PANCAKE_OK;
}

static bool is_comment(const token *first) {
    return first->kind != TOKEN_NUMBER && (first->text[0] == 'c' || first->text[0] == '#');
}

static pancake_status refuse_literal(reader *r, token *found) {
    return REFUSE(r->error, found->place, "found '%s' where a literal belongs",
                  pancake_token_text(found));
}

static pancake_status read_literals(reader *r, token *next) {
    while (!ends_line(next)) {
        if (r->model_closed || pancake_token_is(next, "c") || pancake_token_is(next, "#"))
            return pancake_skip_line(r->in);
        if (next->kind == TOKEN_WORD)
            return refuse_literal(r, next);
        if (next->kind == TOKEN_NUMBER)
            TRY(set_literal(r, next));
        TRY(scan(r->in, next));
    }
    return PANCAKE_OK;
}

static bool ends_in(const token *word, const char *ending) {
    size_t length = word->kind == TOKEN_WORD ? strlen(word->text) : 0;
    return length >= strlen(ending) && strcmp(word->text + length - strlen(ending), ending) == 0;
}

/* A long log leaves minisat in blocks, so "SAT" and the model can land in the middle
 * of its lines. */
static pancake_status skip_rest(reader *r, token *next) {
    if (!r->in_log)
        return pancake_skip_line(r->in);
    while (!ends_line(next)) {
        if (r->claim == SILENT && ends_in(next, "SAT") && !ends_in(next, "UNSAT")) {
            r->claim = SATISFIABLE;
            r->claimed_at = next->place;
        }
        TRY(scan(r->in, next));
    }
    return PANCAKE_OK;
}

static pancake_status read_line(reader *r, token *first) {
    if (is_comment(first))
        return skip_rest(r, first);
    if (first->kind != TOKEN_WORD) {
        bool scrap = r->in_log && r->claim != SATISFIABLE;
        return scrap ? skip_rest(r, first) : read_literals(r, first);
    }
    if (pancake_token_is(first, "v")) {
        r->has_model = true;
        TRY(scan(r->in, first));
        return read_literals(r, first);
    }
    if (pancake_token_is(first, "s"))
        TRY(scan(r->in, first));
    if (ends_line(first))
        return PANCAKE_OK;
    if (pancake_token_is(first, "p"))
        return REFUSE(r->error, first->place, "this is a formula, not a SAT solver's answer");

    if (claim_of(first) != SILENT) {
        hear(r, first);
        TRY(scan(r->in, first));
        return r->in_log ? skip_rest(r, first) : read_literals(r, first);
    }
    r->in_log |= first->kind == TOKEN_WORD && (first->text[0] == '=' || first->text[0] == '|');
    /* Where the model is due, skipping a line could drop part of it. */
    if ((r->has_model || r->claim == SATISFIABLE) && !r->model_closed && !r->in_log)
        return refuse_literal(r, first);
    if (r->stray.kind == TOKEN_END)
        r->stray = *first;
    return skip_rest(r, first);
}

static pancake_status conclude(reader *r) {
    if (r->claim == SILENT && r->stray.kind != TOKEN_END && !r->in_log)
        return REFUSE(r->error, r->stray.place,
                      "found '%s' where an answer belongs: 's SATISFIABLE' and 'v' lines, "
                      "'s UNSATISFIABLE', or literals",
                      pancake_token_text(&r->stray));
    if (r->claim == UNSATISFIABLE && r->has_model)
        return REFUSE(r->error, r->claimed_at, "the answer says unsatisfiable, yet has a model");
    if (r->claim == UNSATISFIABLE)
        return FAIL(r->error, PANCAKE_NO, "the solver says that the formula is unsatisfiable");
    if (r->claim == GAVE_UP || (r->claim == SILENT && !r->has_model))
        return FAIL(r->error, PANCAKE_UNDECIDED, "the SAT solver gave no answer");
    if (!r->has_model)
        return REFUSE(r->error, r->claimed_at,
                      "the answer says satisfiable but has no model; let the solver print one "
                      "(cadical, kissat, picosat: drop -n; minisat: give it a result file, as in "
                      "'minisat FORMULA /dev/stdout')");
    return PANCAKE_OK;
}

/* It reads to the end, so that a solver in a pipeline is not cut off. */
static pancake_status read_answer(reader *r, pancake_input input, size_t variables) {
    TRY(pancake_model_new(variables, &r->model, r->error));
    TRY(pancake_model_new(variables, &r->mentioned, r->error));
    TRY(pancake_scanner_new(input, ",;[]()#", &r->in, r->error));
    for (;;) {
        token first;
        TRY(scan(r->in, &first));
        if (first.kind == TOKEN_END)
            return conclude(r);
        if (first.kind != TOKEN_NEWLINE)
            TRY(read_line(r, &first));
    }
}

pancake_status pancake_answer_read(pancake_input input, const pancake_formula *formula,
                                   pancake_model *model, pancake_message *error) {
    reader r = {.error = error};
    pancake_status status = read_answer(&r, input, formula->variables);
    pancake_release(r.in);
    pancake_model_free(&r.mentioned);
    if (status != PANCAKE_OK)
        pancake_model_free(&r.model);
    *model = r.model;
    return status;
}
