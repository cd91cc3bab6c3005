/* A gadget's sheet as text, with the tree of efficient flips under each property. */
#include "explain/gadget_row.h"
#include "gadgets/route.h"

#include <pancake/explain.h>

static bool is_outcome(const property *claim, const sequence *stack) {
    for (int i = 0; i < claim->outcome_count; i++)
        if (pancake_same_sequence(stack, &claim->outcomes[i]))
            return true;
    return false;
}

/* Writes one row of a tree, with a remark if the flips stop or leave the gadget there. Returns the
 * efficient flips that go on from it. */
static cuts draw_node(gadget_job *job, const property *claim, const sequence *stack) {
    const term top = stack->terms[0];
    const bool has_arrived = is_outcome(claim, stack);
    cuts next = NO_CUTS;
    if (!has_arrived)
        next.count = pancake_efficient_cuts(stack, next.lengths);
    pancake_write_stack_words(job, "", stack, SMALLER_GADGETS, next);
    if (has_arrived) {
        pancake_write_word(job, "   ", GREEN, "=");
        pancake_write_stack_words(job, " ", stack, ALL_NAMES, NO_CUTS);
    } else if (is_test(top)) {
        pancake_write_word(job, "   ", FAINT, "(dead end unless open: 8b, 8c)");
    } else if (belongs_elsewhere(top)) {
        pancake_write_word(job, "   ", FAINT, "(they open their locks: 8a)");
    } else if (next.count == 0) {
        pancake_write_word(job, "   ", RED, "dead end");
    }
    pancake_write_text(job->to.out, "\n");
    return next;
}

/* Each row is one flip on from the row above it. `first_margin` precedes the first row, and
 * `margin` the others. It recurses only where the flips branch. */
static void draw_tree(gadget_job *job, const property *claim, sequence stack,
                      const char *first_margin, const char *margin) {
    pancake_begin_row(job, FAINT, first_margin, margin);
    cuts next = draw_node(job, claim, &stack);
    while (next.count == 1 || belongs_elsewhere(stack.terms[0])) {
        /* Keys and tests leave the top for their locks. */
        stack = next.count == 1 ? pancake_flipped(stack, next.lengths[0]) : pancake_popped(stack);
        pancake_begin_row(job, FAINT, margin, margin);
        next = draw_node(job, claim, &stack);
    }
    for (int i = 0; i < next.count; i++) {
        const bool is_last = i == next.count - 1;
        draw_tree(job, claim, pancake_flipped(stack, next.lengths[i]),
                  pancake_short_text("%s%s", margin, is_last ? "└─ " : "├─ ").text,
                  pancake_short_text("%s%s", margin, is_last ? "   " : "│  ").text);
    }
}

static void draw_property(gadget_job *job, const property *claim) {
    writer *out = job->to.out;
    pancake_write_text(out, "\n");
    write_styled(job->to, BOLD,
                 pancake_short_text("Property %s: %s", claim->label, claim->meaning).text);
    pancake_write_text(out, "\n");
    pancake_begin_row(job, PLAIN, "  ", "  ");
    pancake_write_stack_words(job, "", &claim->from, ALL_NAMES, NO_CUTS);
    if (claim->outcome_count == 0)
        pancake_write_word(job, "  ", PLAIN, "is a deadlock");
    for (int i = 0; i < claim->outcome_count; i++) {
        pancake_write_word(job, "  ", PLAIN, i == 0 ? "==>" : "or");
        pancake_write_stack_words(job, "  ", &claim->outcomes[i], ALL_NAMES, NO_CUTS);
    }
    pancake_write_text(out, "\n\n");
    draw_tree(job, claim, claim->from, "  ", "  ");
}

static bool has_hook(const sheet *gadget) {
    for (int i = 0; i < gadget->part_count; i++)
        if (gadget->parts[i].owner == PANCAKE_HOOK)
            return true;
    return false;
}

static void draw_sheet(gadget_job *job) {
    const sheet *gadget = &job->gadget;
    writer *out = job->to.out;
    write_styled(job->to, BOLD, gadget->name);
    pancake_print(out, ": %s\n\nIts sequences, for %s:\n\n", gadget->purpose, gadget->parameters);
    for (const part *named = gadget->parts; named < gadget->parts + gadget->part_count; named++) {
        /* A variable's D is its dock's. */
        const part *inner = pancake_part_of(gadget, named->sequence.terms[0]);
        if (inner != named && strcmp(inner->sequence.name, named->sequence.name) == 0)
            continue;
        pancake_begin_row(
            job, CYAN, pancake_short_text("  %-8s", pancake_part_name(named).text).text, "      ");
        pancake_write_word(job, "", PLAIN, "=");
        pancake_write_stack_words(job, " ", &named->sequence,
                                  named->owner == gadget->kind ? SMALLER_GADGETS : NO_NAMES,
                                  NO_CUTS);
        pancake_write_text(out, "\n");
    }
    pancake_write_text(out, "\nStacks are written top first. X, Y and Z are any pancakes, * turns "
                            "a sequence\nover, and | marks where an efficient flip can cut.\n");
    if (has_hook(gadget))
        pancake_write_text(
            out, "A hook's take is its trigger: the hook acts when that comes to the top.\n");
    if (pancake_part_of(gadget, last_kept(&job->numbers) + 1))
        pancake_print(out,
                      "This layout ends the gadget at %" PRIu32 "; %" PRIu32 " is lent by what "
                      "lies next to it.\n",
                      job->numbers.size, job->numbers.size + 1);
    for (int i = 0; i < gadget->property_count; i++)
        draw_property(job, &gadget->properties[i]);
}

static void list_gadgets(gadget_job *job) {
    for (pancake_gadget_kind kind = 0; kind <= PANCAKE_CLAUSE; kind++) {
        pancake_sheet(kind, &job->gadget);
        write_styled(job->to, BOLD, pancake_short_text("%-10s", job->gadget.name).text);
        const size_t first_line = strcspn(job->gadget.purpose, "\n") + 1;
        pancake_write_bytes(job->to.out, job->gadget.purpose, first_line);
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

pancake_status pancake_explain_gadget(const char *name, const pancake_explain_options *options,
                                      pancake_output output, pancake_message *error) {
    const pancake_explain_options given = options ? *options : (pancake_explain_options){0};
    gadget_job job = {.to.colour = given.colour};
    if (name && !find_sheet(name, &job.gadget))
        return REFUSE(
            error, NOWHERE,
            "no such gadget; choose dock, lock, hook, fork, literals, variable or clause");
    TRY(pancake_writer_new(output, ' ', &job.to.out, error));
    if (name) {
        job.numbers = pancake_numbering(job.gadget.kind, given.layout);
        draw_sheet(&job);
    } else {
        list_gadgets(&job);
    }
    return pancake_writer_close(job.to.out, error);
}
