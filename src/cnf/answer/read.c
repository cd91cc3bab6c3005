/* Recognises the lines of a SAT solver's answer; verdict.c decides what they add up to. The first
 * word of a line says what it is:
 *
 *     s SATISFIABLE     a status, as in the SAT competitions
 *     v 1 -2 3 0        literals, likewise
 *     SAT               a bare status, from minisat or typed by hand
 *     1 -2 3 0          bare literals, likewise; or a line of a proof
 *     c or #            a comment
 *
 * Any other line is part of a log. An 's' or 'v' line may also start in the middle of a line,
 * after a prefix: any text that ends in a digit or ']', such as 12:00:01, [solver] or a fragment of
 * a proof. Other words are called prose here. "s SATISFIABLE" is accepted after prose too, since
 * its model will be checked. "s UNSATISFIABLE" is not, since nothing can check it. */
#include "cnf/answer/answer.h"

#include "base/heap.h"
#include "cnf/answer/verdict.h"

#include <string.h>

typedef struct {
    scanner *in;
    token next;
    bool follows_prose; /* there is prose between `next` and the last prefix or line start */
    bool has_prefixes;  /* "s SATISFIABLE" came after a prefix, so the 'v' lines may too */
    findings found;
} reader;

/* A NUL byte ends each step of a binary proof. */
static bool is_nul(const token *word) {
    return word->kind == TOKEN_PUNCTUATION && pancake_token_is(word, "\\x00");
}

static bool at_line_end(const reader *r) {
    return ends_line(&r->next) || is_nul(&r->next);
}

static bool starts_comment(const token *word) {
    return pancake_token_is(word, "c") || pancake_token_is(word, "#");
}

static bool ends_in(const token *word, const char *ending) {
    size_t length = word->kind == TOKEN_WORD ? strlen(word->text) : 0;
    return length >= strlen(ending) && strcmp(word->text + length - strlen(ending), ending) == 0;
}

/* Whether the word is one of these letters, alone or after a number, as in "-12s". */
static bool is_letter_among(const token *word, const char *letters) {
    const char *rest =
        word->kind == TOKEN_WORD ? word->text + strspn(word->text, "-0123456789") : "";
    return strlen(rest) == 1 && strchr(letters, *rest);
}

/* True for 12:00:01, 2025-01-31T12:00:01Z and the bracket that closes [solver]. */
static bool ends_prefix(const char *text) {
    const char *last = text + strlen(text) - 1;
    if (*last == 'Z' && last > text)
        last--;
    /* A token shows a byte outside ASCII as an escape such as \xa9, whose digit does not count. */
    return *last == ']' || (is_ascii_digit(*last) && !strstr(text, "\\x"));
}

/* The letters that mark the steps of a proof are not prose, and neither is punctuation. */
static bool is_prose(const token *word) {
    return !is_letter_among(word, "adfilors") &&
           word->text[strspn(word->text, "0123456789.:,;|)-")];
}

static pancake_status advance(reader *r) {
    const token *passed = &r->next;
    if (at_line_end(r) || passed->kind == TOKEN_NUMBER || ends_prefix(passed->text))
        r->follows_prose = false;
    else if (is_prose(passed))
        r->follows_prose = true;
    return scan(r->in, &r->next);
}

static claim claim_of(const token *word) {
    static const char *const words[][4] = {
        [GAVE_UP] = {"unknown", "indeterminate", "indet", "timeout"},
        [SAYS_SAT] = {"satisfiable", "sat"},
        [SAYS_UNSAT] = {"unsatisfiable", "unsat"}};
    for (claim said = GAVE_UP; said <= SAYS_UNSAT; said++)
        for (size_t i = 0; i < COUNT_OF(*words) && words[said][i]; i++)
            if (pancake_token_is(word, words[said][i]))
                return said;
    return SILENT;
}

static void note_stray(findings *found, const token *word) {
    if (found->stray.kind == TOKEN_END)
        found->stray = *word;
}

/* Each function from here to read_line reads as much of a line as it understands. */

/* Reads the literals that follow the current token. */
static pancake_status read_literals(reader *r, candidate *model) {
    token *next = &r->next;
    do {
        TRY(advance(r));
        if (at_line_end(r) || starts_comment(next))
            break;
        if (next->kind != TOKEN_PUNCTUATION)
            TRY(pancake_note_literal(&r->found, model, next));
    } while (next->kind != TOKEN_WORD);
    return PANCAKE_OK;
}

/* Starts at the word after the 's'. Some solvers add a colon and the name of the formula's file. */
static pancake_status read_s_line(reader *r) {
    token word = r->next;
    char *colon = word.kind == TOKEN_WORD ? strchr(word.text + 1, ':') : NULL;
    if (colon)
        *colon = '\0';
    claim said = claim_of(&word);
    if (pancake_token_is(&word, "solutions")) { /* picosat --all counts them */
        TRY(advance(r));
        if (r->next.kind == TOKEN_NUMBER)
            said = r->next.value == 0 ? SAYS_UNSAT : SAYS_SAT;
    }
    if (said != SILENT)
        pancake_note_status(&r->found, said, word.place, S_LINE);
    else if (!ends_line(&word))
        note_stray(&r->found, &word);
    return said == SILENT || colon ? PANCAKE_OK : read_literals(r, &r->found.bare);
}

static pancake_status read_bare_status(reader *r, claim said) {
    findings *found = &r->found;
    status_form form = pancake_token_is(&r->next, "sat") ? WORD_SAT : OTHER_WORD;
    pancake_note_status(found, said, r->next.place, form);
    /* A word after "unsatisfiable" is a fault even among statistics: "unsat was not proved". */
    bool skips_rest = found->saw_statistics && said != SAYS_UNSAT;
    return skips_rest ? PANCAKE_OK : read_literals(r, &found->bare);
}

static pancake_status note_log_line(findings *found, token *first) {
    if (pancake_token_is(first, "p") && found->status.form != S_LINE)
        pancake_say(if_first(&found->status.fault), first->place,
                    "this is a formula, not a SAT solver's answer");
    if (!found->saw_statistics && strchr("=|", first->text[0])) {
        found->saw_statistics = true;
        found->stray.kind = TOKEN_END;
    }
    if (found->saw_statistics)
        return PANCAKE_OK;
    note_stray(found, first);
    /* Where literals are expected, skipping the line could drop some, so its word is a fault of the
     * model. "v1" is then a 'v' line that lost a space, but "v5.11" is a version number. */
    bool expects_literals = found->status.claim == SAYS_SAT || found->tagged.state == MODEL_OPEN ||
                            found->bare.state == MODEL_OPEN;
    bool lost_space = is_line_tag(first, 'v') && !strchr(first->text, '.');
    candidate *model = lost_space ? &found->tagged : &found->bare;
    return expects_literals ? pancake_note_literal(found, model, first) : PANCAKE_OK;
}

static pancake_status read_line(reader *r) {
    findings *found = &r->found;
    token *first = &r->next;
    if (pancake_token_is(first, "s")) {
        TRY(advance(r));
        return read_s_line(r);
    }
    if (pancake_token_is(first, "v")) {
        if (found->tagged.state == MODEL_ABSENT) /* without literals, it makes all false */
            found->tagged.state = MODEL_OPEN;
        return read_literals(r, &found->tagged);
    }
    if (first->kind == TOKEN_WORD)
        return claim_of(first) ? read_bare_status(r, claim_of(first)) : note_log_line(found, first);
    if (found->saw_statistics && found->status.claim != SAYS_SAT) {
        note_stray(found, first);
        return PANCAKE_OK;
    }
    if (first->kind == TOKEN_NUMBER)
        TRY(pancake_note_literal(found, &found->bare, first));
    return read_literals(r, &found->bare);
}

/* For two adjacent words in the middle of a line, while there is no status. */
static void note_hint_of_status(findings *found, const token *word, const token *next,
                                bool is_comment) {
    if (pancake_token_is(word, "c") && ends_in(next, "UNKNOWN"))
        found->status.claim = GAVE_UP; /* cadical prints no 's' line then */
    else if (found->saw_statistics && ends_in(word, "SAT") && !ends_in(word, "UNSAT"))
        pancake_note_status(found, SAYS_SAT, word->place, WORD_SAT);
    else if (!is_comment && word->kind == TOKEN_WORD && strstr(word->text, "SAT"))
        note_stray(found, word);
}

/* Finds a status or a 'v' line in the middle of a line. A log's prefixes put them there, and so do
 * two buffered streams that share a pipe: an 's' line can start within a line of a proof, as in
 * "1 -2s SATISFIABLE", and minisat's "SAT" within its statistics. */
static pancake_status search_rest_of_line(reader *r, bool is_comment) {
    while (!at_line_end(r)) {
        const token word = r->next;
        const bool follows_prose = r->follows_prose;
        is_comment |= starts_comment(&word);
        if (r->has_prefixes && !follows_prose && !is_comment && pancake_token_is(&word, "v")) {
            TRY(read_line(r));
            continue;
        }
        TRY(advance(r));
        if (!is_comment && is_letter_among(&word, "s") && ends_in(&r->next, "SATISFIABLE") &&
            (!follows_prose || claim_of(&r->next) == SAYS_SAT)) {
            TRY(read_s_line(r));
            r->has_prefixes = !follows_prose && r->found.status.claim == SAYS_SAT;
        } else if (r->found.status.claim == SILENT) {
            note_hint_of_status(&r->found, &word, &r->next, is_comment);
        }
    }
    return PANCAKE_OK;
}

/* It reads to the end, so that a solver in a pipeline is not killed by a closed pipe. */
static pancake_status read_answer(reader *r, assignment *values) {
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
        r->found.saw_binary_proof |= is_nul(&r->next);
    } while (r->next.kind != TOKEN_END);
    pancake_status status = pancake_reach_verdict(&r->found, r->next.place, values);
    if (status == PANCAKE_BAD_INPUT && r->found.status.claim == SILENT)
        TRY(pancake_refuse_if_binary(&r->in->source, r->in->error));
    return status;
}

pancake_status pancake_read_assignment(pancake_input input, const pancake_formula *formula,
                                       assignment *values, pancake_message *error) {
    reader r = {.found = {.formula = formula, .error = error}};
    *values = (assignment){0};
    TRY(pancake_scanner_new(input, ",;[]()#", &r.in, error));
    pancake_status status = read_answer(&r, values);
    pancake_free_findings(&r.found);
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
