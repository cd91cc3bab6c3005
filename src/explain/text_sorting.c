/* The second half of the text: the sorting, told while a walk makes its flips. A row tells of one
 * move and the flips that it takes. In a trace, each action and each flip has a row too. */
#include "explain/text.h"

#include "base/heap.h"
#include "explain/actions.h"

typedef struct {
    const text_job *job;
    sheet variable, clause;

    /* Which flips of the walk to tell of. */
    uint64_t told_before;    /* so many at the start are passed over */
    uint32_t stop_at_clause; /* the walk ends where this one would be checked; or NO_CLAUSE */

    uint64_t flips;      /* so far */
    uint64_t assignment; /* how many of them set the variables */
    flip latest;

    /* The move under way. Its row waits for its last flip, except in a trace. */
    uint64_t move_start; /* the number of its first flip, or 0 for no move */
    bool has_wasted;     /* whether the wasted flip came before that one */
    action_tracker tracker;
    action action;

    /* The stage under way. */
    uint64_t rows;
    uint64_t first_left_out; /* the first flip past the rows that are shown */
} teller;

#define NO_CLAUSE UINT32_MAX

static void write_row(const teller *t, uint64_t first, uint64_t last, const char *sentence) {
    const short_text range = first == last
                                 ? pancake_short_text("%" PRIu64, first)
                                 : pancake_short_text("%" PRIu64 "-%" PRIu64, first, last);
    write_styled(t->job->to, FAINT, pancake_short_text("  %9s  ", range.text).text);
    pancake_print(t->job->to.out, "%s\n", sentence);
}

static bool is_the_wasted_flip(const flip *made) {
    return made->move.stage == RESCUE && is_wasted(made->step);
}

/* Of the move that the latest flip belongs to. */
static short_text move_sentence(const teller *t) {
    if (t->latest.move.stage != RESCUE)
        return pancake_move_sentence(t->job->topic, t->latest.move);
    if (is_the_wasted_flip(&t->latest))
        return pancake_short_text("One flip is wasted, so that the variables clean up early.");
    return pancake_short_text(t->has_wasted ? "Clause 1 goes on, now that no lock is closed."
                                            : "Clause 1 begins, which turns the variables over.");
}

static void end_move(teller *t) {
    if (t->move_start == 0 || t->job->is_trace)
        return;
    t->rows++;
    if (t->rows <= ROWS_SHOWN)
        write_row(t, t->move_start, t->flips, move_sentence(t).text);
    else if (t->rows == ROWS_SHOWN + 1)
        t->first_left_out = t->move_start;
}

static void end_stage(teller *t) {
    if (t->rows > ROWS_SHOWN) {
        const short_text rest =
            pancake_short_text("... and %" PRIu64 " more like these.", t->rows - ROWS_SHOWN);
        write_row(t, t->first_left_out, t->flips, rest.text);
    }
    t->rows = 0;
}

static void begin_stage(const teller *t, stage next) {
    static const char *const introductions[] = {
        [ASSIGN] =
            "  Choose. Each variable has two ways through; other efficient flips deadlock.\n",
        [SELECT] = "  Check. Each clause has three ways through, and each needs an open lock.\n",
        [FINISH_VARIABLE] =
            "  Clean up. Each variable uses its other keys and sinks into its dock.\n",
        [FINISH_CLAUSE] =
            "  No lock is closed, so each clause can finish and sink into its docks.\n"};
    if (t->move_start != 0)
        pancake_write_text(t->job->to.out, "\n");
    if (next != RESCUE)
        write_styled(t->job->to, CYAN, introductions[next]);
}

static bool begins_a_move(const teller *t, const flip *made) {
    return t->move_start == 0 || made->move.stage != t->latest.move.stage ||
           made->move.index != t->latest.move.index || is_the_wasted_flip(made);
}

static void change_move(teller *t, const flip *made) {
    end_move(t);
    if (t->move_start == 0 || made->move.stage != t->latest.move.stage) {
        end_stage(t);
        begin_stage(t, made->move.stage);
    }
    t->has_wasted |= t->move_start != 0 && is_the_wasted_flip(&t->latest);
    t->move_start = t->flips + 1;
    t->tracker = (action_tracker){.has_wasted = t->has_wasted && made->move.stage == RESCUE};
}

static action action_of(teller *t, const flip *made) {
    const bool of_variable = moves_a_variable(made->move);
    if (made->lock == NO_LOCK)
        return pancake_next_action(&t->tracker, of_variable ? &t->variable : &t->clause,
                                   made->step);
    interrupt_action(&t->tracker);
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

/* The rows of a trace for the latest flip. `lock_before` is that of the flip before it. */
static void trace_flip(teller *t, uint32_t lock_before) {
    const subject *topic = t->job->topic;
    const flip *made = &t->latest;
    const bool is_new_move = t->move_start == t->flips;
    writer *out = t->job->to.out;
    if (is_new_move)
        pancake_print(out, "  %s\n", move_sentence(t).text);

    const action now = action_of(t, made);
    if (is_new_move || now != t->action || made->lock != lock_before) {
        const short_text actor = made->lock == NO_LOCK ? pancake_mover_name(topic, made->move)
                                                       : pancake_lock_name(topic, made->lock);
        pancake_print(out, "    %s\n",
                      pancake_short_text(pancake_action_words[now].caption, actor.text).text);
    }
    t->action = now;

    const short_text row =
        now == WASTING
            ? pancake_short_text("flip %" PRIu32 ": wasted", made->length)
            : pancake_short_text("flip %" PRIu32 ": %" PRIu32 " lands on %" PRIu32, made->length,
                                 number_in_stack(&topic->plan, made, made->step->head),
                                 number_in_stack(&topic->plan, made, made->step->target));
    write_row(t, t->flips, t->flips, row.text);
}

static bool hear_flip(void *context, const flip *made) {
    teller *t = context;
    if (made->move.stage == SELECT && made->move.index == t->stop_at_clause)
        return false;
    if (t->flips < t->told_before) {
        t->flips++;
        return true;
    }
    if (begins_a_move(t, made))
        change_move(t, made);
    const uint32_t lock_before = t->latest.lock;
    t->latest = *made;
    t->flips++;
    t->assignment += made->move.stage == ASSIGN;
    if (t->job->is_trace)
        trace_flip(t, lock_before);
    return !t->job->to.out->failed;
}

static pancake_status tell_walk(teller *t, choices chosen, uint32_t stop_at_clause,
                                pancake_message *error) {
    t->stop_at_clause = stop_at_clause;
    t->flips = 0;
    t->move_start = 0;
    TRY(pancake_walk(&t->job->topic->plan, chosen, hear_flip, t, error));
    end_move(t);
    end_stage(t);
    return PANCAKE_OK;
}

static uint64_t flips_before_test(const route *select) {
    uint64_t flips = 0;
    while (is_pancake(select->steps[flips].head))
        flips++;
    return flips;
}

static void tell_dead_ends(const teller *t, const routes *known, uint32_t clause) {
    const subject *topic = t->job->topic;
    const uint32_t test_offset = renumbered(&topic->plan.lock, pancake_lock(0).test.terms[0]);
    const short_text heading = pancake_short_text(
        "\n  Clause %" PRIu32 ", %s, is false. All three ways end in a deadlock:\n", clause + 1,
        pancake_converted_clause_text(topic, clause).text);
    write_styled(t->job->to, RED, heading.text);
    for (int way = 0; way < 3; way++) {
        const uint32_t lock = tested_lock(clause, TEST_A + way);
        const short_text row = pancake_short_text("Test %" PRIu32 " is on top, but %s is closed.",
                                                  lock_p(&topic->plan, lock) + test_offset,
                                                  pancake_lock_name(topic, lock).text);
        write_row(t, t->flips + 1, t->flips + flips_before_test(&known->select[way]), row.text);
    }
}

static pancake_status tell_deadlock(teller *t, pancake_message *error) {
    const subject *topic = t->job->topic;
    const uint32_t false_clause = pancake_first_false_clause(topic);
    const choices without_waste = {.model = topic->chosen.model, .way = FIRST_TRUE_LITERAL};
    write_heading(t->job->to, "3. Efficient flips, numbered on the left, get stuck");
    TRY(tell_walk(t, without_waste, false_clause, error));

    routes *known = pancake_allocate(1, sizeof *known);
    if (!known)
        return OUT_OF_MEMORY(error);
    pancake_find_routes(topic->plan.layout, known);
    tell_dead_ends(t, known, false_clause);
    pancake_release(known);

    const char *grounds = topic->status == UNSATISFIABLE
                              ? "The formula is unsatisfiable, so"
                              : "The answer says that the formula is unsatisfiable, which the "
                                "built-in search\n  could not check. If that is right,";
    pancake_print(t->job->to.out,
                  "\n  %s every other choice of true and false gets\n"
                  "  stuck too: there is no sorting in %" PRIu32 " flips.\n",
                  grounds, topic->plan.sizes.breakpoints);
    return PANCAKE_OK;
}

static pancake_status tell_rescue(teller *t, pancake_message *error) {
    const subject *topic = t->job->topic;
    write_heading(t->job->to, "4. One wasted flip rescues them");
    pancake_write_text(t->job->to.out,
                       "  Go back to where the variables have just been chosen.\n\n");
    t->told_before = t->assignment;
    TRY(tell_walk(t, topic->chosen, NO_CLAUSE, error));
    const short_text result =
        pancake_short_text("\nSorted in %" PRIu64 " flips: one more than the %" PRIu32
                           " breakpoints, and the fewest possible%s.\n",
                           t->flips, topic->plan.sizes.breakpoints,
                           topic->status == UNSATISFIABLE ? "" : "\nif the answer is right");
    write_styled(t->job->to, GREEN, result.text);
    return PANCAKE_OK;
}

static pancake_status tell_efficient_sorting(teller *t, pancake_message *error) {
    const terminal to = t->job->to;
    write_heading(to, "3. The sorting, with its flips numbered on the left");
    TRY(tell_walk(t, t->job->topic->chosen, NO_CLAUSE, error));
    const short_text result =
        pancake_short_text("\nSorted in %" PRIu64 " flips, one for each breakpoint.", t->flips);
    write_styled(to, GREEN, result.text);
    pancake_write_text(to.out, " Only a satisfying\nassignment gets past every clause, so finding "
                               "such sortings is at least as hard\nas SAT.\n");
    return PANCAKE_OK;
}

static pancake_status tell_all(teller *t, pancake_message *error) {
    if (!t->job->topic->chosen.rescue)
        return tell_efficient_sorting(t, error);
    TRY(tell_deadlock(t, error));
    return tell_rescue(t, error);
}

pancake_status pancake_tell_sorting(const text_job *job, pancake_message *error) {
    teller *t = pancake_allocate(1, sizeof *t); /* zeroed; its sheets would crowd the call stack */
    if (!t)
        return OUT_OF_MEMORY(error);
    t->job = job;
    pancake_sheet(PANCAKE_VARIABLE, &t->variable);
    pancake_sheet(PANCAKE_CLAUSE, &t->clause);
    pancake_status status = tell_all(t, error);
    pancake_release(t);
    return status;
}
