/* The sorting of one formula's stack, told move by move. */
#include "explain/lesson.h"

typedef struct {
    lesson *today;
    terminal to;
    uint32_t stop_at_clause; /* or UINT32_MAX */
    uint64_t skipped;        /* flips at the start that have been told already */
    uint64_t first;          /* the first flip of the move that is still to be printed, or 0 */
    phrase sentence;         /* of that move */
    stage stage;             /* of the last heading */
    uint64_t rows;           /* under that heading */
    uint64_t left_out;       /* the first flip that was left out under it, or 0 */
} teller;

static void tell_flips(teller *t, uint64_t first, uint64_t last, const char *sentence) {
    phrase range = first == last ? pancake_phrase("%" PRIu64, first)
                                 : pancake_phrase("%" PRIu64 "-%" PRIu64, first, last);
    write_in(t->to, FAINT, pancake_phrase("  %9s  ", range.text).text);
    pancake_print(t->to.out, "%s\n", sentence);
}

/* A move is printed once it is over, when its last flip is known. */
static void end_move(teller *t, uint64_t last, bool ends_stage) {
    if (t->first && ++t->rows <= ROWS_SHOWN)
        tell_flips(t, t->first, last, t->sentence.text);
    else if (t->first && !t->left_out)
        t->left_out = t->first;
    t->first = 0;
    if (!ends_stage)
        return;
    if (t->left_out)
        tell_flips(
            t, t->left_out, last,
            pancake_phrase("... and %" PRIu64 " more like these.", t->rows - ROWS_SHOWN).text);
    t->rows = t->left_out = 0;
}

static void begin_move(teller *t, const narrator *voice) {
    static const char *const introductions[] = {
        [ASSIGN] = "Choose. At each variable, efficient flips can go two ways.",
        [SELECT] = "Check. Each clause can go three ways, and needs an open lock to pass.",
        [FINISH_VARIABLE] = "Clean up. Each variable uses its other keys and sinks into its dock.",
        [FINISH_CLAUSE] = "Every lock is open, so each clause can finish and sink into its docks."};
    stage now = voice->latest.move.stage;
    bool new_stage = voice->flips == t->skipped + 1 || now != t->stage;
    end_move(t, voice->flips - 1, new_stage);
    if (new_stage && voice->flips > t->skipped + 1)
        pancake_write_text(t->to.out, "\n");
    if (new_stage && now != RESCUE)
        write_in(t->to, CYAN, pancake_phrase("  %s\n", introductions[now]).text);
    t->stage = now;
    t->sentence = pancake_move_sentence(voice);
    if (tells_everything(t->today))
        pancake_print(t->to.out, "  %s\n", t->sentence.text);
    else
        t->first = voice->flips;
}

static void tell_one_flip(teller *t, const narrator *voice) {
    const flip *made = &voice->latest;
    if (voice->new_action)
        pancake_print(t->to.out, "    %s\n", pancake_action_sentence(voice).text);
    phrase text = pancake_phrase("flip %" PRIu32 ": ", made->length);
    if (voice->action == WASTING)
        text = pancake_phrase("%swasted", text.text);
    else
        text = pancake_phrase("%s%" PRIu32 " lands on %" PRIu32, text.text,
                              pancake_number_in_stack(voice, made->step->head),
                              pancake_number_in_stack(voice, made->step->target));
    tell_flips(t, voice->flips, voice->flips, text.text);
}

static bool hear_flip(void *context, const flip *made) {
    teller *t = context;
    narrator *voice = &t->today->voice;
    if (made->move.stage == SELECT && made->move.index == t->stop_at_clause)
        return false;
    pancake_narrator_hear(voice, made);
    if (made->move.stage == ASSIGN && t->today->chosen.rescue && t->stop_at_clause == UINT32_MAX) {
        t->skipped = voice->flips;
        return true;
    }
    if (voice->new_move)
        begin_move(t, voice);
    if (tells_everything(t->today))
        tell_one_flip(t, voice);
    return !t->to.out->failed;
}

static pancake_status tell_walk(teller *t, choices chosen, uint32_t stop_at_clause) {
    lesson *today = t->today;
    t->stop_at_clause = stop_at_clause;
    pancake_narrator_start(&today->voice, &today->plan);
    TRY(pancake_walk(&today->plan, chosen, hear_flip, t, today->error));
    end_move(t, today->voice.flips, true);
    return PANCAKE_OK;
}

static void tell_dead_ends(teller *t, uint32_t clause) {
    const blueprint *plan = &t->today->plan;
    const term test = pancake_lock(0).test.terms[0];
    routes known;
    pancake_find_routes(plan->layout, &known);
    write_in(t->to, RED,
             pancake_phrase("\n  Clause %" PRIu32
                            ", %s, is false. All three ways end in a deadlock:\n",
                            clause + 1, pancake_clause_text(plan, clause).text)
                 .text);
    for (int way = 0; way < 3; way++) {
        uint64_t before = t->today->voice.flips, flips = 0;
        while (is_pancake(known.select[way].steps[flips].head))
            flips++;
        uint32_t lock = tested_lock(clause, TEST_A + way);
        tell_flips(t, before + 1, before + flips,
                   pancake_phrase("Test %" PRIu32 " is on top, but %s is closed.",
                                  lock_p(plan, lock) + renumbered(&plan->lock, test),
                                  pancake_gadget_name(plan, PANCAKE_LOCK, lock).text)
                       .text);
    }
}

static pancake_status tell_rescue(teller *t) {
    lesson *today = t->today;
    uint32_t breakpoints = today->plan.sizes.breakpoints;
    uint32_t stuck = pancake_first_false_clause(&today->plan, today->chosen.model);
    write_heading(t->to, "3. Efficient flips, numbered on the left, get stuck");
    TRY(tell_walk(t, (choices){today->chosen.model, FIRST_TRUE_LITERAL, false}, stuck));
    tell_dead_ends(t, stuck);
    pancake_print(t->to.out,
                  "\n  The formula is unsatisfiable, so every other choice of true and false gets\n"
                  "  stuck too: there is no sorting in %" PRIu32 " flips.\n",
                  breakpoints);
    write_heading(t->to, "4. One wasted flip rescues them");
    pancake_write_text(t->to.out, "  Go back to where the variables have just been chosen.\n\n");
    TRY(tell_walk(t, today->chosen, UINT32_MAX));
    write_in(t->to, GREEN,
             pancake_phrase("\nSorted in %" PRIu64 " flips: one more than the %" PRIu32
                            " breakpoints, and the fewest possible.\n",
                            today->voice.flips, breakpoints)
                 .text);
    return PANCAKE_OK;
}

pancake_status pancake_tell_story(lesson *today) {
    const pancake_sizes sizes = today->plan.sizes;
    teller t = {.today = today, .to = {today->out, today->options.colour}};
    write_in(t.to, BOLD, today->title.text);
    pancake_print(today->out, ": %" PRIu32 " variable%s, %" PRIu32 " clause%s, %ssatisfiable\n",
                  sizes.input_variables, plural(sizes.input_variables), sizes.input_clauses,
                  plural(sizes.input_clauses), today->chosen.rescue ? "un" : "");
    pancake_tell_formula(today, t.to);
    pancake_tell_stack(today, t.to);
    if (today->chosen.rescue)
        return tell_rescue(&t);

    write_heading(t.to, "3. The sorting, with its flips numbered on the left");
    TRY(tell_walk(&t, today->chosen, UINT32_MAX));
    write_in(t.to, GREEN,
             pancake_phrase("\nSorted in %" PRIu64 " flips, one for each breakpoint.",
                            today->voice.flips)
                 .text);
    pancake_write_text(today->out, " Only a satisfying\nassignment gets past every clause, so "
                                   "finding such a sorting is as hard as SAT.\n");
    return PANCAKE_OK;
}
