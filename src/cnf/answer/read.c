/* The reader of SAT solvers' answers. There are two conventions:
 *
 *     tagged, as in the SAT competitions      bare, from minisat or typed by hand
 *         s SATISFIABLE                           SAT
 *         v 1 -2 3 0                              1 -2 3 0
 *
 * Beside a tagged answer every other line is log, even one that looks like a bare model, as the
 * lines of a proof do. The 's' line may come last, and a proof is too long to keep. So the reader
 * follows both conventions at once, and chooses at the end. */
#include "cnf/answer/claims.h"

#include "base/heap.h"

#include <string.h>

typedef struct {
    scanner *in;
    const pancake_formula *formula;
    token next;
    findings tagged; /* of the 's' and 'v' lines */
    findings all;    /* of those and the bare lines */

    bool saw_binary;    /* a NUL byte, which ends each step of a binary proof */
    bool saw_table;     /* minisat's statistics; from here on, any line may be a scrap of them */
    bool saw_short_sat; /* "SAT" heads minisat's model, while "SATISFIABLE" ends its log */
    token first_log;    /* the first word of the first line that made no sense */
    token overlooked;   /* a possible answer that was skipped as log */
} reader;

static pancake_status advance(reader *r) {
    return scan(r->in, &r->next);
}

static bool at_nul(const reader *r) {
    return r->next.kind == TOKEN_PUNCTUATION && pancake_token_is(&r->next, "\\x00");
}

static bool at_line_end(const reader *r) {
    return ends_line(&r->next) || at_nul(r);
}

static bool is_word_ending_in(const token *word, const char *ending) {
    if (word->kind != TOKEN_WORD || strlen(word->text) < strlen(ending))
        return false;
    return strcmp(word->text + strlen(word->text) - strlen(ending), ending) == 0;
}

static void keep_first(token *kept, const token *found) {
    if (kept->kind == TOKEN_END)
        *kept = *found;
}

static claim claim_of(const token *word) {
    static const struct {
        const char *word;
        claim claim;
    } words[] = {{"satisfiable", CLAIMS_SATISFIABLE},
                 {"sat", CLAIMS_SATISFIABLE},
                 {"unsatisfiable", CLAIMS_UNSATISFIABLE},
                 {"unsat", CLAIMS_UNSATISFIABLE},
                 {"unknown", GAVE_UP},
                 {"indeterminate", GAVE_UP},
                 {"indet", GAVE_UP},
                 {"timeout", GAVE_UP}};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (pancake_token_is(word, words[i].word))
            return words[i].claim;
    return SILENT;
}

/* Each function from here to read_line takes what it understands of a line, and leaves the rest
 * to skip_log. */

static pancake_status read_literals(reader *r, bool is_tagged) {
    uint32_t variables = r->formula->variables;
    token *next = &r->next;
    while (!at_line_end(r) && !pancake_token_is(next, "c") && !pancake_token_is(next, "#")) {
        if (next->kind != TOKEN_PUNCTUATION) {
            TRY(pancake_note_literal(&r->all, next, variables, r->in->error));
            if (is_tagged)
                TRY(pancake_note_literal(&r->tagged, next, variables, r->in->error));
        }
        if (next->kind == TOKEN_WORD)
            break;
        TRY(advance(r));
    }
    return PANCAKE_OK;
}

static pancake_status read_v_line(reader *r) {
    /* Even without literals it is a model, in which all is false. */
    if (r->tagged.state == MODEL_ABSENT)
        r->tagged.state = MODEL_OPEN;
    if (r->all.state == MODEL_ABSENT)
        r->all.state = MODEL_OPEN;
    /* In "v1 2" the tag is left for read_literals to find fault with. */
    if (pancake_token_is(&r->next, "v"))
        TRY(advance(r));
    return read_literals(r, true);
}

/* What stands before the first 's' line was log, but for 'v' lines. A binary proof has those too,
 * by chance. */
static void forget_log(reader *r) {
    if (r->saw_binary)
        pancake_forget_findings(&r->tagged);
    if (r->tagged.state == MODEL_ABSENT)
        pancake_forget_findings(&r->all);
}

/* From behind its tag. */
static pancake_status read_s_line(reader *r) {
    const token status = r->next;
    claim said = claim_of(&status);
    if (pancake_token_is(&status, "solutions")) { /* picosat --all counts them */
        TRY(advance(r));
        if (r->next.kind == TOKEN_NUMBER)
            said = r->next.value == 0 ? CLAIMS_UNSATISFIABLE : CLAIMS_SATISFIABLE;
    }
    if (said == SILENT) {
        if (!ends_line(&status))
            keep_first(&r->overlooked, &status);
        return PANCAKE_OK;
    }
    if (r->tagged.claim == SILENT)
        forget_log(r);
    pancake_note_claim(&r->tagged, said, status.place);
    pancake_note_claim(&r->all, said, status.place);
    TRY(advance(r));
    return read_literals(r, false);
}

static pancake_status read_bare_status(reader *r) {
    pancake_note_claim(&r->all, claim_of(&r->next), r->next.place);
    /* Unlike an 's' line, it does not stand amid a model. */
    if (r->all.state == MODEL_OPEN)
        r->all.state = MODEL_BROKEN_OFF;
    r->saw_short_sat |= pancake_token_is(&r->next, "sat");
    TRY(advance(r));
    return r->saw_table ? PANCAKE_OK : read_literals(r, false);
}

static pancake_status read_bare_literals(reader *r) {
    if (!r->saw_table || r->all.claim == CLAIMS_SATISFIABLE)
        return read_literals(r, false);
    keep_first(&r->overlooked, &r->next);
    return PANCAKE_OK;
}

static pancake_status read_other_line(reader *r) {
    token *first = &r->next;
    if (pancake_token_is(first, "p"))
        pancake_say(first_fault(&r->all), first->place,
                    "this is a formula, not a SAT solver's answer");
    r->saw_table |= first->text[0] == '=' || first->text[0] == '|';
    keep_first(&r->first_log, first);
    /* Where the model is due, skipping a line could drop part of it. */
    bool model_is_due = r->all.state == MODEL_OPEN || r->all.claim == CLAIMS_SATISFIABLE;
    if (model_is_due && !r->saw_table)
        return pancake_note_literal(&r->all, first, r->formula->variables, r->in->error);
    return PANCAKE_OK;
}

/* As in "s" or "-12s". */
static bool is_s_behind_digits(const token *word) {
    return word->kind == TOKEN_WORD &&
           strcmp(word->text + strspn(word->text, "-0123456789"), "s") == 0;
}

/* Where a solver writes two streams to one pipe, each leaves in blocks, so the answer can start in
 * the middle of a line of the log or the proof. */
static pancake_status skip_log(reader *r, bool is_comment) {
    while (!at_line_end(r)) {
        const token word = r->next;
        TRY(advance(r));
        if (word.kind != TOKEN_WORD)
            continue;
        is_comment |= pancake_token_is(&word, "c");
        if (!is_comment && is_s_behind_digits(&word) &&
            is_word_ending_in(&r->next, "SATISFIABLE")) {
            TRY(read_s_line(r));
        } else if (r->saw_table && r->all.claim == SILENT && is_word_ending_in(&word, "SAT") &&
                   !is_word_ending_in(&word, "UNSAT")) {
            pancake_note_claim(&r->all, CLAIMS_SATISFIABLE, word.place);
            r->saw_short_sat = true;
        } else if (!is_comment && strstr(word.text, "SAT")) {
            keep_first(&r->overlooked, &word);
        }
    }
    return PANCAKE_OK;
}

static pancake_status read_comment(reader *r) {
    /* When cadical gives up, this is all that it says. */
    if (pancake_token_is(&r->next, "c")) {
        TRY(advance(r));
        if (is_word_ending_in(&r->next, "UNKNOWN") && r->all.claim == SILENT)
            pancake_note_claim(&r->all, GAVE_UP, r->next.place);
    }
    return skip_log(r, true);
}

static pancake_status read_line(reader *r) {
    const token *first = &r->next;
    if (first->kind != TOKEN_NUMBER && (first->text[0] == 'c' || first->text[0] == '#'))
        return read_comment(r);
    if (first->kind != TOKEN_WORD) {
        TRY(read_bare_literals(r));
    } else if (is_line_tag(first, 'v')) {
        TRY(read_v_line(r));
    } else if (pancake_token_is(first, "s")) {
        TRY(advance(r));
        TRY(read_s_line(r));
    } else if (claim_of(first) != SILENT) {
        TRY(read_bare_status(r));
    } else {
        TRY(read_other_line(r));
    }
    return skip_log(r, pancake_token_is(&r->next, "#"));
}

/* It reads to the end, so that a solver in a pipeline is not cut off. */
static pancake_status read_lines(reader *r) {
    r->in->skips_colours = true;
    r->in->splits_at['\0'] = r->in->splits_at[CONTROL_Z] = true;
    do {
        TRY(advance(r));
        if (!at_line_end(r))
            TRY(read_line(r));
        r->saw_binary |= at_nul(r);
    } while (r->next.kind != TOKEN_END);
    return PANCAKE_OK;
}

static findings *choose_answer(reader *r) {
    if (r->tagged.claim == SILENT)
        return &r->all;
    if (r->tagged.claim != CLAIMS_SATISFIABLE || has_fault(&r->tagged))
        return &r->tagged;
    /* Bare literals behind the 's' line still count if they stand in for the 'v' lines, or go on
     * from an unfinished one, as when a mail has wrapped it. */
    bool has_literals = mentions_a_variable(&r->all) || r->all.state == MODEL_CLOSED;
    bool stand_in = r->tagged.state == MODEL_ABSENT && has_literals;
    bool go_on = r->tagged.state == MODEL_OPEN && !has_fault(&r->all);
    return stand_in || go_on ? &r->all : &r->tagged;
}

/* With `minisat FORMULA /dev/stdout > FILE`, the log and the model both start at the top of FILE.
 * What is left of the model then lacks its "SAT" or its 0. */
static bool looks_overwritten(const reader *r) {
    bool is_bare = r->tagged.claim == SILENT && r->tagged.state == MODEL_ABSENT;
    bool has_log = r->saw_table || pancake_token_is(&r->first_log, "warning:");
    bool is_whole = r->saw_short_sat && r->all.state == MODEL_CLOSED;
    return is_bare && has_log && r->all.claim == CLAIMS_SATISFIABLE && !is_whole;
}

static bool has_true_model(const reader *r, const findings *answer) {
    return answer->state != MODEL_ABSENT && !has_fault(answer) &&
           pancake_check_assignment(r->formula, answer->model, NULL) == PANCAKE_OK;
}

static pancake_status refuse_stray(token *stray, pancake_message *error) {
    return REFUSE(error, stray->place,
                  "found '%s' where an answer belongs: 's SATISFIABLE' and 'v' lines, "
                  "'s UNSATISFIABLE', or literals",
                  pancake_token_text(stray));
}

static pancake_status refuse_lost_model(const findings *answer, pancake_message *error) {
    return REFUSE(error, answer->claimed_at,
                  "the answer says satisfiable but has %s; let the solver print one (cadical, "
                  "kissat, picosat: drop -n; minisat: use a result file, 'minisat FORMULA ANSWER', "
                  "or a pipe, 'minisat FORMULA /dev/stdout | ...', since with '>' its log "
                  "overwrites the model)",
                  mentions_a_variable(answer) ? "only part of a model" : "no model");
}

/* PANCAKE_OK if the answer's model is to be used. */
static pancake_status judge(reader *r, const findings *answer, pancake_message *error) {
    bool is_doubtful = answer->claim == GAVE_UP || looks_overwritten(r);
    if (is_doubtful && has_true_model(r, answer))
        return PANCAKE_OK;
    if (looks_overwritten(r))
        return refuse_lost_model(answer, error);
    if (has_fault(answer) && answer->claim != GAVE_UP)
        return REFUSE(error, ((place){answer->fault.line, answer->fault.column}), "%s",
                      answer->fault.text);
    if (answer->claim == CLAIMS_SATISFIABLE)
        return answer->state == MODEL_ABSENT ? refuse_lost_model(answer, error) : PANCAKE_OK;
    if (answer->claim == CLAIMS_UNSATISFIABLE && mentions_a_variable(answer))
        return REFUSE(error, answer->claimed_at, "the answer says unsatisfiable, yet has a model");
    if (answer->claim == CLAIMS_UNSATISFIABLE)
        return FAIL(error, PANCAKE_NO, "the solver says that the formula is unsatisfiable");
    if (answer->claim == SILENT) {
        if (r->first_log.kind != TOKEN_END && !r->saw_table)
            return refuse_stray(&r->first_log, error);
        if (answer->state != MODEL_ABSENT)
            return PANCAKE_OK;
        if (r->overlooked.kind != TOKEN_END)
            return refuse_stray(&r->overlooked, error);
    }
    return FAIL(error, PANCAKE_UNDECIDED, "the SAT solver gave no answer");
}

static pancake_status take_model(reader *r, assignment *model, pancake_message *error) {
    findings *answer = choose_answer(r);
    TRY(judge(r, answer, error));
    *model = answer->model;
    answer->model = (assignment){0};
    return PANCAKE_OK;
}

pancake_status pancake_read_assignment(pancake_input input, const pancake_formula *formula,
                                       assignment *model, pancake_message *error) {
    reader r = {.formula = formula};
    *model = (assignment){0};
    TRY(pancake_scanner_new(input, ",;[]()#", &r.in, error));
    pancake_status status = read_lines(&r);
    if (status == PANCAKE_OK)
        status = take_model(&r, model, error);
    pancake_forget_findings(&r.tagged);
    pancake_forget_findings(&r.all);
    pancake_release(r.in);
    return status;
}
