/* The reader of SAT solvers' answers. There are two conventions:
 *
 *     tagged, as in the SAT competitions      bare, from minisat or typed by hand
 *         s SATISFIABLE                           SAT
 *         v 1 -2 3 0                              1 -2 3 0
 *
 * Each line is read once, as what its first word says. Tagged lines outrank bare ones, since a
 * proof beside them looks like bare models: note_claim ranks statuses, and choose_model models. */
#include "cnf/answer/answer.h"

#include "base/heap.h"
#include "base/scanner.h"

#include <string.h>

typedef enum { SILENT, GAVE_UP, SATISFIABLE, UNSATISFIABLE } claim;

typedef struct {
    claim claim;
    place place;
    bool is_tagged;
    pancake_message fault; /* on line 0 if there is none */
} status_line;

/* A model while it is read. Whether its lines are the answer or only a log may not be clear before
 * the last line, so a fault stops nothing. The first is kept, in case they are the answer. */
typedef struct {
    enum { MODEL_ABSENT, MODEL_OPEN, MODEL_CLOSED /* by its 0 */, MODEL_BROKEN_OFF } state;
    assignment made_true, made_false; /* both empty until a variable is mentioned */
    pancake_message fault;            /* on line 0 if there is none */
} candidate;

typedef struct {
    scanner *in;
    const pancake_formula *formula;
    token next;
    bool follows_prose; /* words stand before `next` on its line, and no stamp after them */
    status_line status;
    candidate tagged, bare;
    candidate early;    /* the bare one above the first 's' line */
    token stray;        /* the first word that made no sense, to blame if there is no status */
    bool has_stamps;    /* "s SATISFIABLE" stood behind one, so the 'v' lines may too */
    bool saw_binary;    /* a binary proof, which may hold 'v' lines by chance */
    bool saw_table;     /* minisat's statistics; from here on, any line may be a scrap of them */
    bool saw_short_sat; /* "SAT" heads minisat's model, while "SATISFIABLE" ends its log */
} reader;

/* A NUL byte ends each step of a binary proof. */
static bool is_nul(const token *found) {
    return found->kind == TOKEN_PUNCTUATION && pancake_token_is(found, "\\x00");
}

static bool at_line_end(const reader *r) {
    return ends_line(&r->next) || is_nul(&r->next);
}

static bool starts_comment(const token *found) {
    return pancake_token_is(found, "c") || pancake_token_is(found, "#");
}

static bool ends_in(const token *word, const char *ending) {
    size_t length = word->kind == TOKEN_WORD ? strlen(word->text) : 0;
    return length >= strlen(ending) && strcmp(word->text + length - strlen(ending), ending) == 0;
}

/* Alone or behind a number, as in "-12s". */
static bool is_letter_among(const token *word, const char *letters) {
    const char *rest =
        word->kind == TOKEN_WORD ? word->text + strspn(word->text, "-0123456789") : "";
    return strlen(rest) == 1 && strchr(letters, *rest);
}

/* As 12:00:01, [solver] and 2025-01-31T12:00:01Z do. */
static bool ends_like_stamp(const char *text) {
    const char *last = text + strlen(text) - 1;
    if (*last == 'Z' && last > text)
        last--;
    /* A byte outside ASCII is there as an escape, which may end in a digit. */
    return *last == ']' || (is_ascii_digit(*last) && !strstr(text, "\\x"));
}

static bool has_no_words(const char *text) {
    return text[strspn(text, "0123456789.:,;|)-")] == '\0';
}

/* A solver's line may start behind a log's stamp or a proof's number. The letters that tell a
 * proof's steps apart make no prose, and neither does the punctuation behind a stamp. */
static pancake_status advance(reader *r) {
    const token *passed = &r->next;
    if (at_line_end(r) || passed->kind == TOKEN_NUMBER || ends_like_stamp(passed->text))
        r->follows_prose = false;
    else if (!is_letter_among(passed, "adfilors") && !has_no_words(passed->text))
        r->follows_prose = true;
    return scan(r->in, &r->next);
}

static claim claim_of(const token *word) {
    static const char *const words[][4] = {
        [GAVE_UP] = {"unknown", "indeterminate", "indet", "timeout"},
        [SATISFIABLE] = {"satisfiable", "sat"},
        [UNSATISFIABLE] = {"unsatisfiable", "unsat"}};
    for (claim said = GAVE_UP; said <= UNSATISFIABLE; said++)
        for (size_t i = 0; i < COUNT_OF(*words) && words[said][i]; i++)
            if (pancake_token_is(word, words[said][i]))
                return said;
    return SILENT;
}

static bool has_ended(const candidate *model) {
    return model->state >= MODEL_CLOSED;
}

static bool mentions_a_variable(const candidate *model) {
    return model->made_true.variables > 0;
}

static bool has_literals(const candidate *model) {
    return mentions_a_variable(model) || model->state == MODEL_CLOSED;
}

static void forget(candidate *model) {
    pancake_assignment_free(&model->made_true);
    pancake_assignment_free(&model->made_false);
    *model = (candidate){0};
}

/* Where to say a fault: NULL, which pancake_say ignores, after the first. */
static pancake_message *if_first(pancake_message *fault) {
    return fault->line ? NULL : fault;
}

static void note_stray(reader *r, const token *found) {
    if (r->stray.kind == TOKEN_END)
        r->stray = *found;
}

static void note_claim(reader *r, claim said, place where, bool is_tagged) {
    status_line *status = &r->status;
    /* All before the first 's' line was log, but for a model with 'v' lines. */
    if (is_tagged && !status->is_tagged) {
        *status = (status_line){.is_tagged = true};
        if (r->saw_binary)
            forget(&r->tagged);
        if (r->tagged.state == MODEL_ABSENT) {
            r->early = r->bare;
            r->bare = (candidate){0};
        }
    }
    /* Giving up contradicts nothing: a later run may have got further. */
    bool is_first = status->claim <= GAVE_UP;
    /* A status ends a model, but the first 's' line may stand amid it. */
    bool counts = is_tagged == status->is_tagged;
    candidate *model = counts && r->tagged.state == MODEL_OPEN ? &r->tagged : &r->bare;
    if (model->state == MODEL_OPEN && !(is_tagged && is_first))
        model->state = MODEL_BROKEN_OFF;
    /* A solver that lists all models ends by calling the rest unsatisfiable. */
    bool ends_list =
        status->claim == SATISFIABLE && (r->tagged.state != MODEL_ABSENT || has_literals(&r->bare));
    if (!counts || ends_list)
        return;
    if (is_first) {
        status->claim = said;
        status->place = where;
    } else if (said != status->claim && said != GAVE_UP) {
        pancake_say(if_first(&status->fault), where,
                    "two statuses disagree: %ssatisfiable here, but %ssatisfiable on line %" PRIu64
                    "; give each answer its own file",
                    said == SATISFIABLE ? "" : "un", said == SATISFIABLE ? "un" : "",
                    status->place.line);
    }
}

/* Takes a token that stands where a literal belongs. Of several models only the first counts. */
static pancake_status take_literal(reader *r, candidate *model) {
    if (has_ended(model) || has_ended(&r->tagged))
        return PANCAKE_OK;
    token *literal = &r->next;
    uint32_t variables = r->formula->variables;
    pancake_message *fault = if_first(&model->fault);
    if (literal->kind != TOKEN_NUMBER) {
        model->state = MODEL_BROKEN_OFF;
        pancake_say(fault, literal->place, "found '%s' where a literal belongs",
                    pancake_token_text(literal));
        return PANCAKE_OK;
    }
    uint64_t variable = magnitude(literal);
    model->state = variable == 0 ? MODEL_CLOSED : MODEL_OPEN;
    if (variable > variables)
        pancake_say(fault, literal->place,
                    "literal %s is past the formula's %" PRIu32 " variable%s; is this the answer "
                    "for another formula?",
                    pancake_token_text(literal), variables, plural(variables));
    if (variable == 0 || variable > variables)
        return PANCAKE_OK;
    if (!mentions_a_variable(model)) {
        TRY(pancake_assignment_new(variables, &model->made_false, r->in->error));
        TRY(pancake_assignment_new(variables, &model->made_true, r->in->error));
    }
    make_true(literal->value > 0 ? model->made_true : model->made_false, (uint32_t)variable);
    if (is_true(literal->value > 0 ? model->made_false : model->made_true, (int32_t)variable))
        pancake_say(fault, literal->place,
                    "the model makes variable %" PRIu64 " both true and false", variable);
    return PANCAKE_OK;
}

/* Each function from here to read_line takes what it understands of a line, and leaves the rest. */

/* From the token before them. */
static pancake_status read_literals(reader *r, candidate *model) {
    token *next = &r->next;
    do {
        TRY(advance(r));
        if (at_line_end(r) || starts_comment(next))
            break;
        if (next->kind != TOKEN_PUNCTUATION)
            TRY(take_literal(r, model));
    } while (next->kind != TOKEN_WORD);
    return PANCAKE_OK;
}

/* From behind its tag. A colon leads to the name of the formula's file. */
static pancake_status read_s_line(reader *r) {
    token word = r->next;
    char *colon = word.kind == TOKEN_WORD ? strchr(word.text + 1, ':') : NULL;
    if (colon)
        *colon = '\0';
    claim said = claim_of(&word);
    if (pancake_token_is(&word, "solutions")) { /* picosat --all counts them */
        TRY(advance(r));
        if (r->next.kind == TOKEN_NUMBER)
            said = r->next.value == 0 ? UNSATISFIABLE : SATISFIABLE;
    }
    if (said != SILENT)
        note_claim(r, said, word.place, true);
    else if (!ends_line(&word))
        note_stray(r, &word);
    return said == SILENT || colon ? PANCAKE_OK : read_literals(r, &r->bare);
}

static pancake_status read_bare_status(reader *r, claim said) {
    note_claim(r, said, r->next.place, false);
    r->saw_short_sat |= pancake_token_is(&r->next, "sat");
    /* Nothing checks "unsatisfiable", so a word behind it is a fault even in a log. */
    return r->saw_table && said != UNSATISFIABLE ? PANCAKE_OK : read_literals(r, &r->bare);
}

static pancake_status read_log_line(reader *r) {
    const token *first = &r->next;
    if (pancake_token_is(first, "p") && !r->status.is_tagged)
        pancake_say(if_first(&r->status.fault), first->place,
                    "this is a formula, not a SAT solver's answer");
    if (!r->saw_table && strchr("=|", first->text[0])) {
        r->saw_table = true;
        r->stray.kind = TOKEN_END;
    }
    if (r->saw_table)
        return PANCAKE_OK;
    note_stray(r, first);
    /* Where the model is due, skipping a line could drop part of it. There "v1" is a 'v' line that
     * lost a space, though "v5.11" is a version anywhere. */
    bool is_due = r->status.claim == SATISFIABLE || r->tagged.state == MODEL_OPEN ||
                  r->bare.state == MODEL_OPEN;
    bool lost_space = is_line_tag(first, 'v') && !strchr(first->text, '.');
    return is_due ? take_literal(r, lost_space ? &r->tagged : &r->bare) : PANCAKE_OK;
}

static pancake_status read_line(reader *r) {
    token *first = &r->next;
    if (pancake_token_is(first, "s")) {
        TRY(advance(r));
        return read_s_line(r);
    }
    if (pancake_token_is(first, "v")) {
        if (r->tagged.state == MODEL_ABSENT) /* without literals, it makes all false */
            r->tagged.state = MODEL_OPEN;
        return read_literals(r, &r->tagged);
    }
    if (first->kind == TOKEN_WORD)
        return claim_of(first) ? read_bare_status(r, claim_of(first)) : read_log_line(r);
    if (r->saw_table && r->status.claim != SATISFIABLE) {
        note_stray(r, first);
        return PANCAKE_OK;
    }
    if (first->kind == TOKEN_NUMBER)
        TRY(take_literal(r, &r->bare));
    return read_literals(r, &r->bare);
}

/* Where a solver writes two streams to one pipe, each leaves in blocks. So an 's' line can start
 * amid a proof, as in "1 -2s SATISFIABLE", and minisat's "SAT" amid its table. A log may also put
 * a stamp before each line. Nothing checks "unsatisfiable", so that is never taken from prose. */
static pancake_status search_rest_of_line(reader *r, bool is_comment) {
    while (!at_line_end(r)) {
        const token word = r->next;
        const bool follows_prose = r->follows_prose;
        is_comment |= starts_comment(&word);
        if (r->has_stamps && !follows_prose && !is_comment && pancake_token_is(&word, "v")) {
            TRY(read_line(r));
            continue;
        }
        TRY(advance(r));
        if (!is_comment && is_letter_among(&word, "s") && ends_in(&r->next, "SATISFIABLE") &&
            (!follows_prose || claim_of(&r->next) == SATISFIABLE)) {
            TRY(read_s_line(r));
            r->has_stamps = !follows_prose && r->status.claim == SATISFIABLE;
        } else if (r->status.claim != SILENT) {
            /* Only an 's' line could change it. */
        } else if (pancake_token_is(&word, "c") && ends_in(&r->next, "UNKNOWN")) {
            r->status.claim = GAVE_UP; /* all that cadical says */
        } else if (r->saw_table && ends_in(&word, "SAT") && !ends_in(&word, "UNSAT")) {
            note_claim(r, SATISFIABLE, word.place, false);
            r->saw_short_sat = true;
        } else if (!is_comment && word.kind == TOKEN_WORD && strstr(word.text, "SAT")) {
            note_stray(r, &word);
        }
    }
    return PANCAKE_OK;
}

/* It reads to the end, so that a solver in a pipeline is not cut off. */
static pancake_status read_lines(reader *r) {
    r->in->skips_colours = true;
    r->in->splits_at['\0'] = r->in->splits_at[CONTROL_Z] = true;
    do {
        TRY(advance(r));
        if (!at_line_end(r)) {
            bool is_comment = r->next.kind != TOKEN_NUMBER && strchr("c#", r->next.text[0]);
            if (!is_comment)
                TRY(read_line(r));
            TRY(search_rest_of_line(r, is_comment));
        }
        r->saw_binary |= is_nul(&r->next);
    } while (r->next.kind != TOKEN_END);
    return PANCAKE_OK;
}

/* Makes true what the other does, unless the two disagree. Both must mention a variable. */
static bool join_models(candidate *model, const candidate *other) {
    size_t size = bytes_up_to(model->made_true.variables);
    for (size_t i = 0; i < size; i++)
        if ((model->made_true.true_variables[i] & other->made_false.true_variables[i]) ||
            (model->made_false.true_variables[i] & other->made_true.true_variables[i]))
            return false;
    for (size_t i = 0; i < size; i++)
        model->made_true.true_variables[i] |= other->made_true.true_variables[i];
    return true;
}

static bool satisfies_formula(const reader *r, const candidate *model) {
    return model->state != MODEL_ABSENT && !model->fault.line &&
           pancake_check_assignment(r->formula, model->made_true, NULL) == PANCAKE_OK;
}

/* Beside an 's' line, bare literals count only if they stand in for the 'v' lines, or go on from an
 * unfinished one, as when a mail has wrapped it. Without an 's' line they always count. */
static candidate *choose_model(reader *r) {
    candidate *tagged = &r->tagged, *bare = &r->bare;
    bool is_wanted = r->status.claim == SATISFIABLE && has_literals(bare) &&
                     (tagged->state == MODEL_ABSENT || (!has_ended(tagged) && !bare->fault.line));
    /* Literals above the 's' line may be a proof, so they must vouch for themselves. */
    if (r->status.claim == SATISFIABLE && tagged->state == MODEL_ABSENT && !is_wanted &&
        satisfies_formula(r, &r->early))
        return &r->early;
    if (tagged->fault.line || (r->status.is_tagged && !is_wanted))
        return tagged;
    if (bare->fault.line || (bare->state != MODEL_ABSENT && !mentions_a_variable(tagged)))
        return bare;
    if (mentions_a_variable(bare) && !join_models(tagged, bare) && !r->status.is_tagged)
        pancake_say(&tagged->fault, r->next.place,
                    "the 'v' lines and the other literals make a variable both true and false");
    return tagged;
}

/* With `minisat FORMULA /dev/stdout > FILE`, the log and the model both start at the top of FILE.
 * What is left of the model then lacks its "SAT" or its 0. */
static bool looks_overwritten(const reader *r) {
    bool is_bare = !r->status.is_tagged && r->tagged.state == MODEL_ABSENT;
    bool has_log = r->saw_table || pancake_token_is(&r->stray, "warning:");
    bool is_whole = r->saw_short_sat && r->bare.state == MODEL_CLOSED;
    return is_bare && has_log && r->status.claim == SATISFIABLE && !is_whole;
}

/* PANCAKE_OK if the model is to be used. */
static pancake_status judge(reader *r, const candidate *model, pancake_message *error) {
    claim said = r->status.claim;
    const pancake_message *fault = r->status.fault.line ? &r->status.fault : &model->fault;
    bool is_present = model->state != MODEL_ABSENT;
    /* A model in doubt can vouch for itself. */
    if ((said == GAVE_UP || looks_overwritten(r)) && !fault->line && satisfies_formula(r, model))
        return PANCAKE_OK;
    if (looks_overwritten(r) || (said == SATISFIABLE && !is_present && !fault->line))
        return REFUSE(error, r->status.place,
                      "the answer says satisfiable but has %s; let the solver print one (cadical, "
                      "kissat, picosat: drop -n; minisat: use a result file, 'minisat FORMULA "
                      "ANSWER', or a pipe, 'minisat FORMULA /dev/stdout | ...', since with '>' its "
                      "log overwrites the model)",
                      mentions_a_variable(model) ? "only part of a model" : "no model");
    if (fault->line && said != GAVE_UP)
        return REFUSE(error, ((place){fault->line, fault->column}), "%s", fault->text);
    if (said == SILENT && r->stray.kind != TOKEN_END && !(is_present && r->saw_table))
        return REFUSE(error, r->stray.place,
                      "found '%s' where an answer belongs: 's SATISFIABLE' and 'v' lines, "
                      "'s UNSATISFIABLE', or literals",
                      pancake_token_text(&r->stray));
    if (said == UNSATISFIABLE && mentions_a_variable(model))
        return REFUSE(error, r->status.place, "the answer says unsatisfiable, yet has a model");
    if (said == UNSATISFIABLE)
        return FAIL(error, PANCAKE_NO, "the solver says that the formula is unsatisfiable");
    if (said == GAVE_UP || !is_present)
        return FAIL(error, PANCAKE_UNDECIDED, "the SAT solver gave no answer");
    return PANCAKE_OK;
}

pancake_status pancake_read_assignment(pancake_input input, const pancake_formula *formula,
                                       assignment *values, pancake_message *error) {
    reader r = {.formula = formula};
    *values = (assignment){0};
    TRY(pancake_scanner_new(input, ",;[]()#", &r.in, error));
    pancake_status status = read_lines(&r);
    candidate *chosen = choose_model(&r);
    if (status == PANCAKE_OK)
        status = judge(&r, chosen, error);
    if (status == PANCAKE_OK) {
        *values = chosen->made_true;
        chosen->made_true = (assignment){0};
    }
    forget(&r.tagged);
    forget(&r.bare);
    forget(&r.early);
    pancake_release(r.in);
    return status;
}

pancake_status pancake_answer_read(pancake_input input, const pancake_formula *formula,
                                   pancake_model *model, pancake_message *error) {
    assignment values;
    *model = (pancake_model){0};
    TRY(pancake_read_assignment(input, formula, &values, error));
    return pancake_turn_into_model(formula, &values, model, error);
}
