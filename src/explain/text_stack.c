/* The middle of the text: the stack from the top, with a line for each piece of each gadget. */
#include "explain/text.h"

#include "reduction/pieces.h"

/* The story shows so many gadgets of each part, and so many keys of each literal. */
enum { GADGETS_SHOWN = 3, KEYS_SHOWN = 4 };

enum { NARROWEST_NAME_COLUMN = 8 };

typedef struct {
    const text_job *job;
    part_plan gadgets;
} part_text;

static short_text gadget_name(const piece *shown, uint32_t gadget) {
    return pancake_short_text("%s_%" PRIu32, shown->part, gadget + 1);
}

/* The gadget's name, on its first line only, and then the piece's. The part's last gadget has the
 * longest name, so it sets the width of that column. */
static void begin_piece(const part_text *state, const piece *shown) {
    const int longest = (int)strlen(gadget_name(shown, state->gadgets.count - 1).text);
    const int width = longest > NARROWEST_NAME_COLUMN ? longest : NARROWEST_NAME_COLUMN;
    const short_text gadget =
        shown->is_first ? gadget_name(shown, shown->gadget) : (short_text){""};
    const short_text label =
        pancake_short_text("    %-*s %-6s", width, gadget.text, shown->name.text);
    pancake_begin_line(state->job->to, CYAN, label.text,
                       FORMAT("%*s  ", (int)strlen(label.text), ""));
}

/* What ties the piece to the formula, or "" if its name says all. */
static short_text remark_on(const part_text *state, const piece *shown) {
    const text_job *job = state->job;
    const stack_part which = state->gadgets.part;
    if (which == PART_LOCKS)
        return pancake_short_text("for %s", pancake_lock_place(job, shown->lock).text);
    if (shown->lock != NO_LOCK)
        return pancake_short_text("%s L_%" PRIu32 ", for %s",
                                  is_test(shown->block) ? "tests" : "opens", shown->lock + 1,
                                  pancake_lock_place(job, shown->lock).text);
    if (which != PART_VARIABLE_TRIGGERS && which != PART_CLAUSE_TRIGGERS)
        return (short_text){""};
    const move first = {which == PART_VARIABLE_TRIGGERS ? ASSIGN : SELECT, .index = shown->gadget};
    return pancake_short_text("starts %s, which has the sizes %" PRIu32 " to %" PRIu32,
                              pancake_mover_name(job, first).text, shown->p + 1,
                              shown->p + state->gadgets.numbers->size);
}

static void write_piece(const part_text *state, const piece *shown) {
    terminal *to = state->job->to;
    begin_piece(state, shown);
    for (uint32_t i = 0; i < shown->length; i++)
        pancake_add_phrase(to, i == 0 ? "  " : " ", PLAIN,
                           FORMAT("%" PRIu32, nth_pancake(shown, i)));
    const short_text remark = remark_on(state, shown);
    if (remark.text[0])
        pancake_add_phrase(to, "   ", FAINT, remark.text);
    pancake_end_line(to);
}

static void write_keys(const part_text *state, const piece *keys) {
    const text_job *job = state->job;
    const pancake_list locks = locks_of(&job->topic->plan, keys->gadget, keys->block);
    const size_t shown = job->is_trace || locks.count < KEYS_SHOWN ? locks.count : KEYS_SHOWN;
    for (size_t i = 0; i < shown; i++) {
        const piece key = key_of_lock(&job->topic->plan, keys, locks.values[i]);
        write_piece(state, &key);
    }
    if (shown < locks.count)
        pancake_print(job->to->out, "             ... and %zu more\n", locks.count - shown);
}

static bool visit_piece(void *context, const piece *visited) {
    const part_text *state = context;
    writer *out = state->job->to->out;
    if (!state->job->is_trace && visited->gadget == GADGETS_SHOWN) {
        pancake_print(out, "    ... and %" PRIu32 " more\n", state->gadgets.count - GADGETS_SHOWN);
        return false;
    }
    if (is_block_of_keys(visited))
        write_keys(state, visited);
    else
        write_piece(state, visited);
    return !out->failed;
}

/* `above` pancakes lie on the part. Returns how many it has itself. */
static uint32_t tell_part(const text_job *job, stack_part which, uint32_t above) {
    static const char *const meanings[STACK_PARTS] = {
        [PART_VARIABLE_TRIGGERS] = "A trigger for each variable",
        [PART_CLAUSE_TRIGGERS] = "A trigger for each clause",
        [PART_VARIABLE_BODIES] = "The variables, with a key for each of their locks",
        [PART_CLAUSE_BODIES] = "The clauses, with a test for each of their locks",
        [PART_VARIABLE_DOCKS] = "The docks of the variables",
        [PART_CLAUSE_DOCKS] = "The docks of the clauses",
        [PART_LOCKS] = "Lambda, a lock for each literal of each clause"};
    const blueprint *plan = &job->topic->plan;
    part_text state = {job, pancake_plan_part(plan, which)};
    const uint32_t length = pancake_part_length(plan, &state.gadgets);
    if (length == 0)
        return 0;
    if (length == 1)
        write_indented(job->to, PLAIN, "%s, at position %" PRIu32 ":", meanings[which], above + 1);
    else
        write_indented(job->to, PLAIN, "%s, at positions %" PRIu32 " to %" PRIu32 ":",
                       meanings[which], above + 1, above + length);
    pancake_visit_pieces(plan, which, visit_piece, &state);
    return length;
}

void pancake_tell_stack(const text_job *job) {
    const pancake_sizes sizes = job->topic->plan.sizes;
    write_paragraph(job->to, BOLD,
                    "2. The stack: %" PRIu32 " pancakes with %" PRIu32 " breakpoints",
                    sizes.pancakes, sizes.breakpoints);
    write_indented(
        job->to, PLAIN,
        job->topic->plan.layout == PANCAKE_LAYOUT_COMPACT
            ? "This is the compact layout, from the top. It drops some of the paper's pancakes, "
              "and renumbers the rest."
            : "This is the paper's layout, from the top, as in its Definitions 6 to 8.");
    uint32_t above = 0;
    for (stack_part which = 0; which < STACK_PARTS; which++)
        above += tell_part(job, which, above);
    write_indented(
        job->to, PLAIN,
        "A breakpoint lies between adjacent pancakes whose sizes differ by more than 1; the "
        "plate counts as size %" PRIu64 ". A flip removes one at most, and is called efficient if "
        "it does. To sort this stack in %" PRIu32 " flips, every one must be efficient.",
        (uint64_t)sizes.pancakes + 1, sizes.breakpoints);
}
