/* A gadget's sheet as text, with the tree of efficient flips under each property.
 *
 * A stack is written as words: a number, a range such as 3..9, a block such as X, or a part's name.
 * Dynamic programming, from the stack's end backwards, finds the wording with the fewest words. */
#include "explain/terminal.h"
#include "gadgets/route.h"

#include <pancake/explain.h>

/* A gadget that is being written out, in one layout's numbers. */
typedef struct {
    terminal to;
    sheet gadget;
    numbering numbers;
} gadget_job;

/* Which of the sheet's parts a line may call by name in place of writing them out. */
typedef enum { NO_NAMES, SMALLER_GADGETS, ALL_NAMES } naming;

/* The efficient flips to mark in a stack. */
typedef struct {
    int count, lengths[2];
} cuts;

#define NO_CUTS ((cuts){0})

enum {
    SHORTEST_RANGE = 5, /* a shorter run is written number by number */
    /* A shorter part inside a longer run is there by chance, and is not named. */
    SHORTEST_UNMISTAKABLE_PART = 4
};

/* A way to write a stack from some term on. It starts with a part's name, a block or a run. */
typedef struct {
    int words;         /* to the end of the stack */
    int length;        /* how many terms it starts with */
    const part *named; /* or NULL for a block or a run */
    bool backwards;
} wording;

static bool is_cut(cuts marked, int length) {
    for (int i = 0; i < marked.count; i++)
        if (marked.lengths[i] == length)
            return true;
    return false;
}

static bool run_ends_at(const sequence *stack, int at) {
    return at == 0 || at == stack->length ||
           !are_consecutive(stack->terms[at - 1], stack->terms[at]);
}

/* A name cannot stand for terms that have a marked cut between them. */
static bool stands_at(const sequence *stack, int at, const sequence *wanted, cuts marked) {
    const int end = at + wanted->length;
    if (end > stack->length)
        return false;
    for (int i = at; i < end; i++)
        if (stack->terms[i] != wanted->terms[i - at] || (i > at && is_cut(marked, i)))
            return false;
    return wanted->length >= SHORTEST_UNMISTAKABLE_PART ||
           (run_ends_at(stack, at) && run_ends_at(stack, end));
}

/* Tries `start` at `at`, followed by the best wording of the rest. Of two that are equally short,
 * the later one wins. */
static void consider(wording *best, int at, wording start) {
    start.words += best[at + start.length].words;
    if (best[at].length == 0 || start.words <= best[at].words)
        best[at] = start;
}

static void consider_runs(wording *best, const sequence *stack, int at) {
    int length = 0;
    do {
        length++;
        const int words = length < SHORTEST_RANGE ? length : 1;
        consider(best, at, (wording){.words = words, .length = length});
    } while (!run_ends_at(stack, at + length));
}

static void consider_part(wording *best, const sequence *stack, int at, const part *named,
                          cuts marked) {
    const sequence turned = reversed(named->sequence);
    const bool forwards = stands_at(stack, at, &named->sequence, marked);
    if (forwards || stands_at(stack, at, &turned, marked))
        consider(best, at, (wording){1, turned.length, named, .backwards = !forwards});
}

static bool may_name(const sheet *gadget, const part *named, naming names) {
    return names == ALL_NAMES || (names == SMALLER_GADGETS && named->owner != gadget->kind);
}

/* Sets best[at] for each term of the stack. */
static void find_wordings(const sheet *gadget, const sequence *stack, naming names, cuts marked,
                          wording *best) {
    for (int at = stack->length - 1; at >= 0; at--) {
        consider_runs(best, stack, at);
        for (int i = 0; i < gadget->part_count; i++)
            if (may_name(gadget, &gadget->parts[i], names))
                consider_part(best, stack, at, &gadget->parts[i], marked);
    }
}

/* Starts a line with `label`. If it is wrapped, the further lines are indented from `margin`. */
static void begin_line(gadget_job *job, text_style style, const char *label, const char *margin) {
    pancake_begin_line(&job->to, style, label, FORMAT("%s      ", margin));
}

static short_text run_as_text(const gadget_job *job, term from, term to) {
    const int first = (int)renumbered(&job->numbers, from);
    const int last = (int)renumbered(&job->numbers, to);
    const int direction = first < last ? 1 : -1;
    const int count = (last - first) * direction + 1;
    if (count >= SHORTEST_RANGE)
        return pancake_short_text("%d..%d", first, last);
    short_text run = pancake_short_text("%d", first);
    for (int i = 1; i < count; i++)
        run = pancake_short_text("%s %d", run.text, first + i * direction);
    return run;
}

/* `gap` precedes the first word. */
static void write_stack_words(gadget_job *job, const char *gap, const sequence *stack, naming names,
                              cuts marked) {
    wording best[SEQUENCE_CAPACITY + 1] = {0};
    find_wordings(&job->gadget, stack, names, marked, best);
    for (int at = 0; at < stack->length; at += best[at].length) {
        const term item = stack->terms[at];
        const term last = stack->terms[at + best[at].length - 1];
        const char *star = (best[at].named ? best[at].backwards : item < 0) ? "*" : "";
        if (is_cut(marked, at))
            pancake_add_phrase(&job->to, " ", RED, "|");
        if (best[at].named)
            pancake_add_phrase(&job->to, gap, CYAN,
                               FORMAT("%s%s", star, pancake_part_name(best[at].named).text));
        else if (upright(item) < FIRST_BLOCK)
            pancake_add_phrase(&job->to, gap, PLAIN, run_as_text(job, item, last).text);
        else
            pancake_add_phrase(&job->to, gap, YELLOW,
                               FORMAT("%s%s", star, pancake_block_name(item).text));
        gap = " ";
    }
}

/* Trees and sheets */

static bool is_outcome(const property *claim, const sequence *stack) {
    for (int i = 0; i < claim->outcome_count; i++)
        if (pancake_same_sequence(stack, &claim->outcomes[i]))
            return true;
    return false;
}

/* Writes one node of a tree, with a remark if the flips stop or leave the gadget there. Returns the
 * efficient flips that go on from it. */
static cuts draw_node(gadget_job *job, const property *claim, const sequence *stack) {
    const term top = stack->terms[0];
    const bool has_arrived = is_outcome(claim, stack);
    cuts next = NO_CUTS;
    if (!has_arrived)
        next.count = pancake_efficient_cuts(stack, next.lengths);
    write_stack_words(job, "", stack, SMALLER_GADGETS, next);
    if (has_arrived) {
        pancake_add_phrase(&job->to, "   ", GREEN, "=");
        write_stack_words(job, " ", stack, ALL_NAMES, NO_CUTS);
    } else if (is_test(top)) {
        pancake_add_phrase(&job->to, "   ", FAINT, "(dead end unless open: 8b, 8c)");
    } else if (belongs_elsewhere(top)) {
        pancake_add_phrase(&job->to, "   ", FAINT, "(they open their locks: 8a)");
    } else if (next.count == 0) {
        pancake_add_phrase(&job->to, "   ", RED, "dead end");
    }
    pancake_end_line(&job->to);
    return next;
}

/* Each line is one flip on from the line above it. `first_margin` precedes the first line, and
 * `margin` the others. It recurses only where the flips branch. */
static void draw_tree(gadget_job *job, const property *claim, sequence stack,
                      const char *first_margin, const char *margin) {
    begin_line(job, FAINT, first_margin, margin);
    cuts next = draw_node(job, claim, &stack);
    while (next.count == 1 || belongs_elsewhere(stack.terms[0])) {
        /* Keys and tests leave the top for their locks. */
        stack = next.count == 1 ? pancake_flipped(stack, next.lengths[0]) : pancake_popped(stack);
        begin_line(job, FAINT, margin, margin);
        next = draw_node(job, claim, &stack);
    }
    for (int i = 0; i < next.count; i++) {
        const symbol_set *symbols = job->to.symbols;
        const bool is_last = i == next.count - 1;
        const char *joint = is_last ? symbols->last_branch : symbols->branch;
        draw_tree(job, claim, pancake_flipped(stack, next.lengths[i]),
                  FORMAT("%s%s", margin, joint),
                  FORMAT("%s%s", margin, is_last ? "   " : symbols->trunk));
    }
}

static void draw_property(gadget_job *job, const property *claim) {
    write_paragraph(&job->to, BOLD, "Property %s: %s", claim->label, claim->meaning);
    begin_line(job, PLAIN, "  ", "  ");
    write_stack_words(job, "", &claim->from, ALL_NAMES, NO_CUTS);
    if (claim->outcome_count == 0)
        pancake_add_phrase(&job->to, "  ", PLAIN, "is a deadlock");
    for (int i = 0; i < claim->outcome_count; i++) {
        pancake_add_phrase(&job->to, "  ", PLAIN, i == 0 ? "==>" : "or");
        write_stack_words(job, "  ", &claim->outcomes[i], ALL_NAMES, NO_CUTS);
    }
    pancake_end_line(&job->to);
    pancake_end_line(&job->to);
    draw_tree(job, claim, claim->from, "  ", "  ");
}

static bool has_hook(const sheet *gadget) {
    for (int i = 0; i < gadget->part_count; i++)
        if (gadget->parts[i].owner == PANCAKE_HOOK)
            return true;
    return false;
}

static void draw_sheet(gadget_job *job, pancake_layout layout) {
    const sheet *gadget = &job->gadget;
    writer *out = job->to.out;
    const char *source =
        layout == PANCAKE_LAYOUT_COMPACT ? "in the compact layout" : "from the paper's definition";
    begin_line(job, BOLD, gadget->name, "");
    pancake_print(out, ": %s\n", gadget->purpose);
    pancake_end_line(&job->to);
    pancake_print(out, "Its sequences, %s with %s:\n\n", source, gadget->parameters);
    for (const part *named = gadget->parts; named < gadget->parts + gadget->part_count; named++) {
        /* A variable's D is its dock's. */
        const part *inner = pancake_part_of(gadget, named->sequence.terms[0]);
        if (inner != named && strcmp(inner->sequence.name, named->sequence.name) == 0)
            continue;
        begin_line(job, CYAN, FORMAT("  %-8s", pancake_part_name(named).text), "      ");
        pancake_add_phrase(&job->to, "", PLAIN, "=");
        write_stack_words(job, " ", &named->sequence,
                          named->owner == gadget->kind ? SMALLER_GADGETS : NO_NAMES, NO_CUTS);
        pancake_end_line(&job->to);
    }
    pancake_write_text(
        out, "\nStacks are written top first. X, Y and Z are any pancakes, and * turns a\n"
             "sequence over. A flip at a | is efficient: it removes a breakpoint.\n");
    if (has_hook(gadget))
        pancake_write_text(
            out, "A hook's take is its trigger: the hook acts when that comes to the top.\n");
    if (pancake_part_of(gadget, last_kept(&job->numbers) + 1))
        pancake_print(out,
                      "In this layout the gadget ends at %" PRIu32 ", so %" PRIu32
                      " is the next gadget's first size.\n",
                      job->numbers.size, job->numbers.size + 1);
    for (int i = 0; i < gadget->property_count; i++)
        draw_property(job, &gadget->properties[i]);
}

static void list_gadgets(gadget_job *job) {
    for (pancake_gadget_kind kind = 0; kind <= PANCAKE_CLAUSE; kind++) {
        pancake_sheet(kind, &job->gadget);
        const char *purpose = job->gadget.purpose;
        begin_line(job, BOLD, FORMAT("%-10s", job->gadget.name), "");
        pancake_write_bytes(job->to.out, purpose, strcspn(purpose, "\n"));
        pancake_end_line(&job->to);
    }
}

static bool find_sheet(const char *name, sheet *gadget) {
    for (pancake_gadget_kind kind = 0; kind <= PANCAKE_CLAUSE; kind++) {
        pancake_sheet(kind, gadget);
        if (strcmp(gadget->name, name) == 0)
            return true;
    }
    return false;
}

pancake_status pancake_explain_gadget_with(const char *name, const pancake_explain_options *options,
                                           unsigned flags, pancake_output output,
                                           pancake_message *error) {
    const pancake_explain_options given = options ? *options : (pancake_explain_options){0};
    gadget_job job = {.to.colour = given.colour,
                      .to.symbols = pancake_symbols(flags & PANCAKE_EXPLAIN_ASCII)};
    if (name && !find_sheet(name, &job.gadget))
        return REFUSE(
            error, NOWHERE,
            "no such gadget; choose dock, lock, hook, fork, literals, variable or clause");
    TRY(pancake_writer_new(output, ' ', &job.to.out, error));
    if (name) {
        job.numbers = pancake_numbering(job.gadget.kind, given.layout);
        draw_sheet(&job, given.layout);
    } else {
        list_gadgets(&job);
    }
    return pancake_writer_close(job.to.out, error);
}

pancake_status pancake_explain_gadget(const char *name, const pancake_explain_options *options,
                                      pancake_output output, pancake_message *error) {
    return pancake_explain_gadget_with(name, options, 0, output, error);
}
