/* The end of the text: the sorting, told while a walk makes its flips. Each move gets a line, with
 * the numbers of its flips on the left. In a trace, each action and each flip has a line too. */
#include "explain/text.h"

#include "base/heap.h"
#include "explain/actions.h"

typedef struct {
    const text_job *job;
    sheet variable, clause;
    routes known;

    /* Which flips of the walk to tell of. */
    uint64_t told_before;    /* so many at the start are passed over */
    uint32_t stop_at_clause; /* the walk ends where this one would be checked; or NO_CLAUSE */

    uint64_t flips;           /* so far */
    uint64_t assigning_flips; /* how many of them set the variables */
    flip latest;

    /* The move under way. Except in a trace, its line is written after its last flip. */
    uint64_t move_start; /* the number of its first flip, or 0 for no move */
    bool has_wasted;     /* whether the wasted flip came before that one */
    action_tracker tracker;
    action action;

    /* The stage under way. */
    uint64_t moves;
    uint64_t first_left_out; /* the first flip past the moves that are shown */
} sorting_text;

#define NO_CLAUSE UINT32_MAX

static void write_line(const sorting_text *state, const char *label, const char *margin,
                       const char *sentence) {
    pancake_begin_line(state->job->to, FAINT, label, margin);
    pancake_add_words(state->job->to, PLAIN, sentence);
    pancake_end_line(state->job->to);
}

static void write_flips(const sorting_text *state, uint64_t first, uint64_t last,
                        const char *sentence) {
    const short_text range = first == last
                                 ? pancake_short_text("%" PRIu64, first)
                                 : pancake_short_text("%" PRIu64 "-%" PRIu64, first, last);
    write_line(state, FORMAT("  %9s  ", range.text), "             ", sentence);
}

static bool is_the_wasted_flip(const flip *made) {
    return made->move.stage == RESCUE && is_wasted(made->step);
}

/* Describes the move that the latest flip belongs to. */
static short_text move_sentence(const sorting_text *state) {
    if (state->latest.move.stage != RESCUE)
        return pancake_move_sentence(state->job, state->latest.move);
    if (is_the_wasted_flip(&state->latest))
        return pancake_short_text("One flip is wasted, so that the variables clean up early.");
    return pancake_short_text(state->has_wasted
                                  ? "Clause 1 goes on, now that no lock is closed."
                                  : "Clause 1 begins, which turns the variables over.");
}

static void end_move(sorting_text *state) {
    if (state->move_start == 0 || state->job->is_trace)
        return;
    state->moves++;
    if (state->moves <= ITEMS_SHOWN)
        write_flips(state, state->move_start, state->flips, move_sentence(state).text);
    else if (state->moves == ITEMS_SHOWN + 1)
        state->first_left_out = state->move_start;
}

static void end_stage(sorting_text *state) {
    if (state->moves > ITEMS_SHOWN)
        write_flips(state, state->first_left_out, state->flips,
                    FORMAT("... and %" PRIu64 " more like these.", state->moves - ITEMS_SHOWN));
    state->moves = 0;
}

static void begin_stage(const sorting_text *state, stage next) {
    static const char *const introductions[] = {
        [ASSIGN] = "Choose. Each variable has two ways through; other efficient flips deadlock.",
        [SELECT] = "Check. Each clause has three ways through, and each needs an open lock.",
        [FINISH_VARIABLE] = "Clean up. Each variable uses its other keys and sinks into its dock.",
        [FINISH_CLAUSE] = "No lock is closed, so each clause can finish and sink into its docks."};
    if (next == RESCUE)
        pancake_end_line(state->job->to);
    else
        write_indented(state->job->to, CYAN, "%s", introductions[next]);
}

static bool begins_a_move(const sorting_text *state, const flip *made) {
    return state->move_start == 0 || made->move.stage != state->latest.move.stage ||
           made->move.index != state->latest.move.index || is_the_wasted_flip(made);
}

static void change_move(sorting_text *state, const flip *made) {
    end_move(state);
    if (state->move_start == 0 || made->move.stage != state->latest.move.stage) {
        end_stage(state);
        begin_stage(state, made->move.stage);
    }
    state->has_wasted |= state->move_start != 0 && is_the_wasted_flip(&state->latest);
    state->move_start = state->flips + 1;
    state->tracker =
        (action_tracker){.has_wasted = state->has_wasted && made->move.stage == RESCUE};
}

static action track_action(sorting_text *state, const flip *made) {
    const bool of_variable = moves_a_variable(made->move);
    if (made->lock == NO_LOCK)
        return pancake_next_action(&state->tracker, of_variable ? &state->variable : &state->clause,
                                   made->step);
    interrupt_action(&state->tracker);
    return of_variable ? OPENING : TESTING;
}

/* A step names pancakes by their offsets in a gadget. This is the number in the whole stack. */
static uint32_t number_in_stack(const blueprint *plan, const flip *made, term offset) {
    if (made->lock != NO_LOCK)
        return lock_p(plan, made->lock) + renumbered(&plan->lock, offset);
    if (moves_a_variable(made->move))
        return variable_p(plan, made->move.index) + renumbered(&plan->variable, offset);
    return clause_p(plan, made->move.index) + renumbered(&plan->clause, offset);
}

/* The lines of a trace for the latest flip. `lock_before` is that of the flip before it. */
static void trace_flip(sorting_text *state, uint32_t lock_before) {
    const subject *topic = state->job->topic;
    const flip *made = &state->latest;
    const bool is_new_move = state->move_start == state->flips;
    if (is_new_move)
        write_line(state, "  ", "  ", move_sentence(state).text);

    const action now = track_action(state, made);
    if (is_new_move || now != state->action || made->lock != lock_before) {
        const short_text actor = made->lock == NO_LOCK ? pancake_mover_name(state->job, made->move)
                                                       : pancake_lock_name(state->job, made->lock);
        write_line(state, "    ", "    ", FORMAT(pancake_action_words[now].caption, actor.text));
    }
    state->action = now;

    const short_text line =
        now == WASTING
            ? pancake_short_text("flip %" PRIu32 ": wasted", made->length)
            : pancake_short_text("flip %" PRIu32 ": %" PRIu32 " lands on %" PRIu32, made->length,
                                 number_in_stack(&topic->plan, made, made->step->head),
                                 number_in_stack(&topic->plan, made, made->step->target));
    write_flips(state, state->flips, state->flips, line.text);
}

static bool hear_flip(void *context, const flip *made) {
    sorting_text *state = context;
    if (made->move.stage == SELECT && made->move.index == state->stop_at_clause)
        return false;
    if (state->flips < state->told_before) {
        state->flips++;
        return true;
    }
    if (begins_a_move(state, made))
        change_move(state, made);
    const uint32_t lock_before = state->latest.lock;
    state->latest = *made;
    state->flips++;
    state->assigning_flips += made->move.stage == ASSIGN;
    if (state->job->is_trace)
        trace_flip(state, lock_before);
    return !state->job->to->out->failed;
}

static pancake_status tell_walk(sorting_text *state, choices chosen, uint32_t stop_at_clause,
                                pancake_message *error) {
    state->stop_at_clause = stop_at_clause;
    state->flips = 0;
    state->move_start = 0;
    TRY(pancake_walk(&state->job->topic->plan, chosen, hear_flip, state, error));
    end_move(state);
    end_stage(state);
    return PANCAKE_OK;
}

static uint64_t flips_before_test(const route *select) {
    uint64_t flips = 0;
    while (is_pancake(select->steps[flips].head))
        flips++;
    return flips;
}

static pancake_status tell_deadlock(sorting_text *state, pancake_message *error) {
    const text_job *job = state->job;
    const blueprint *plan = &job->topic->plan;
    const uint32_t clause = job->topic->false_clause;
    const choices without_waste = {.values = job->topic->chosen.values, .way = FIRST_TRUE_LITERAL};
    write_paragraph(job->to, BOLD, "3. Efficient flips, numbered on the left, get stuck");
    TRY(tell_walk(state, without_waste, clause, error));

    write_indented(job->to, RED,
                   "Clause %" PRIu32 ", %s, is false. All three ways end in a deadlock:",
                   clause + 1, pancake_converted_clause_text(job, clause).text);
    pancake_find_routes(plan->layout, &state->known);
    for (int way = 0; way < 3; way++) {
        const uint32_t lock = tested_lock(clause, TEST_A + way);
        const uint32_t test =
            lock_p(plan, lock) + renumbered(&plan->lock, pancake_lock(0).test.terms[0]);
        const uint64_t stuck_at = state->flips + flips_before_test(&state->known.select[way]);
        write_flips(state, state->flips + 1, stuck_at,
                    FORMAT("Test %" PRIu32 " is on top, but %s is closed.", test,
                           pancake_lock_name(job, lock).text));
    }
    return PANCAKE_OK;
}

/* The error message counts clauses as they were given, so this connects the two numberings. */
static void tell_origin(const text_job *job, uint32_t converted) {
    const int32_t *given = job->topic->formula->literals;
    size_t width = clause_width(given);
    uint32_t number = 1;
    for (size_t end = triples_for(width); end <= converted; end += triples_for(width), number++) {
        given += width + 1;
        width = clause_width(given);
    }
    if (number == converted + 1 && triples_for(width) == 1)
        return;
    const char *remark =
        " Other values of the new variables would only make another of its pieces false.";
    write_indented(job->to, PLAIN, "That clause comes from clause %" PRIu32 " as given.%s", number,
                   triples_for(width) > 1 ? remark : "");
}

static pancake_status tell_wrong_guess(sorting_text *state, pancake_message *error) {
    TRY(tell_deadlock(state, error));
    tell_origin(state->job, state->job->topic->false_clause);
    write_paragraph(state->job->to, RED,
                    "No efficient flip is left, so these values give no sorting in %" PRIu32
                    " flips. Only values that satisfy the formula open a lock in every clause.",
                    state->job->topic->plan.sizes.breakpoints);
    return PANCAKE_OK;
}

static pancake_status tell_unsatisfiable(sorting_text *state, pancake_message *error) {
    const subject *topic = state->job->topic;
    const uint32_t breakpoints = topic->plan.sizes.breakpoints;
    const bool is_proved = topic->status == UNSATISFIABLE;
    terminal *to = state->job->to;
    TRY(tell_deadlock(state, error));
    const char *grounds = is_proved ? "The formula is unsatisfiable, so"
                                    : "The answer says that the formula is unsatisfiable, which "
                                      "the built-in search could not check. If that is right,";
    write_indented(to, PLAIN,
                   "%s every other choice of true and false gets stuck too: there is no "
                   "sorting in %" PRIu32 " flips.",
                   grounds, breakpoints);

    write_paragraph(to, BOLD, "4. One wasted flip rescues them");
    write_indented(to, PLAIN, "Go back to where the variables have just been chosen.");
    state->told_before = state->assigning_flips;
    TRY(tell_walk(state, topic->chosen, NO_CLAUSE, error));
    write_paragraph(to, GREEN,
                    "Sorted in %" PRIu64 " flips: one more than the %" PRIu32
                    " breakpoints, and the fewest possible%s.",
                    state->flips, breakpoints, is_proved ? "" : " if the answer is right");
    return PANCAKE_OK;
}

static pancake_status tell_efficient_sorting(sorting_text *state, pancake_message *error) {
    terminal *to = state->job->to;
    write_paragraph(to, BOLD, "3. The sorting, with its flips numbered on the left");
    TRY(tell_walk(state, state->job->topic->chosen, NO_CLAUSE, error));
    write_paragraph(to, GREEN,
                    "Sorted in %" PRIu64
                    " flips, one for each breakpoint. Only a satisfying assignment gets "
                    "past every clause, so finding such sortings is at least as hard as SAT.",
                    state->flips);
    return PANCAKE_OK;
}

pancake_status pancake_tell_sorting(const text_job *job, pancake_message *error) {
    sorting_text *state; /* its sheets and routes are large for a thread's stack */
    TRY(ALLOCATE(state, 1, error));
    state->job = job;
    pancake_sheet(PANCAKE_VARIABLE, &state->variable);
    pancake_sheet(PANCAKE_CLAUSE, &state->clause);
    pancake_status status;
    if (job->topic->status == WRONGLY_GUESSED)
        status = tell_wrong_guess(state, error);
    else if (job->topic->chosen.rescue)
        status = tell_unsatisfiable(state, error);
    else
        status = tell_efficient_sorting(state, error);
    pancake_release(state);
    return status;
}
