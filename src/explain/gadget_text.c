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

/* A row is one flip on from the row above it. It recurses only where the flips branch. */
static void draw_tree(const drawing *d, const property *claim, sequence stack, const char *twig,
                      const char *indent) {
    writer *out = d->to.out;
    for (;; twig = indent) {
        cuts next = {0};
        bool arrived = is_outcome(claim, &stack),
             leaves_the_top = belongs_elsewhere(stack.terms[0]);
        if (!arrived)
            next.count = pancake_efficient_cuts(&stack, next.lengths);
        write_styled(d->to, FAINT, twig);
        pancake_write_row(d, &stack, SMALLER_GADGETS, next);
        if (arrived) {
            write_styled(d->to, GREEN, "   = ");
            pancake_write_row(d, &stack, ALL_NAMES, next);
        } else if (leaves_the_top) {
            write_styled(d->to, FAINT,
                         is_test(stack.terms[0]) ? "   (dead end unless open: 8b, 8c)"
                                                 : "   (they open their locks: 8a)");
        } else if (next.count == 0) {
            write_styled(d->to, RED, "   dead end");
        }
        pancake_write_text(out, "\n");

        if (next.count == 2) {
            draw_tree(d, claim, pancake_flipped(stack, next.lengths[0]),
                      pancake_short_text("%s├─ ", indent).text,
                      pancake_short_text("%s│  ", indent).text);
            draw_tree(d, claim, pancake_flipped(stack, next.lengths[1]),
                      pancake_short_text("%s└─ ", indent).text,
                      pancake_short_text("%s   ", indent).text);
        }
        if (arrived || (next.count != 1 && !leaves_the_top))
            return;
        stack = leaves_the_top ? pancake_popped(stack) : pancake_flipped(stack, next.lengths[0]);
    }
}

static void draw_property(const drawing *d, const property *claim) {
    writer *out = d->to.out;
    pancake_write_text(out, "\n");
    write_styled(d->to, BOLD,
                 pancake_short_text("Property %s: %s", claim->label, claim->meaning).text);
    pancake_write_text(out, "\n  ");
    pancake_write_row(d, &claim->from, ALL_NAMES, (cuts){0});
    pancake_write_text(out, claim->outcome_count ? "  ==>  " : "  is a deadlock");
    for (int i = 0; i < claim->outcome_count; i++) {
        pancake_write_text(out, i ? "  or  " : "");
        pancake_write_row(d, &claim->outcomes[i], ALL_NAMES, (cuts){0});
    }
    pancake_write_text(out, "\n\n");
    draw_tree(d, claim, claim->from, "  ", "  ");
}

static void draw_sheet(const drawing *d) {
    const sheet *gadget = &d->gadget;
    writer *out = d->to.out;
    write_styled(d->to, BOLD, gadget->name);
    pancake_print(out, ": %s\n\nIts sequences, for %s:\n\n", gadget->purpose, gadget->parameters);
    for (const part *named = gadget->parts; named < gadget->parts + gadget->part_count; named++) {
        /* A variable's D is its dock's. */
        const part *inner = pancake_part_of(gadget, named->sequence.terms[0]);
        if (inner != named && strcmp(inner->sequence.name, named->sequence.name) == 0)
            continue;
        write_styled(d->to, CYAN, pancake_short_text("  %-8s", pancake_part_name(named).text).text);
        pancake_write_text(out, "= ");
        pancake_write_row(d, &named->sequence,
                          named->owner == gadget->kind ? SMALLER_GADGETS : NO_NAMES, (cuts){0});
        pancake_write_text(out, "\n");
    }
    pancake_write_text(out, "\nStacks are written top first. X, Y and Z are any pancakes, * turns "
                            "a sequence\nover, and | marks where an efficient flip can cut.\n");
    if (pancake_part_of(gadget, last_kept(&d->numbers) + 1))
        pancake_print(out,
                      "This layout ends the gadget at %" PRIu32 "; %" PRIu32 " is lent by what "
                      "lies next to it.\n",
                      d->numbers.size, d->numbers.size + 1);
    for (int i = 0; i < gadget->property_count; i++)
        draw_property(d, &gadget->properties[i]);
}

static void list_gadgets(drawing *d) {
    for (pancake_gadget_kind kind = 0; kind <= PANCAKE_CLAUSE; kind++) {
        pancake_sheet(kind, &d->gadget);
        write_styled(d->to, BOLD, pancake_short_text("%-10s", d->gadget.name).text);
        pancake_write_bytes(d->to.out, d->gadget.purpose, strcspn(d->gadget.purpose, "\n") + 1);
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
    const pancake_explain_options chosen = options ? *options : (pancake_explain_options){0};
    drawing d = {.to.colour = chosen.colour};
    if (name && !find_sheet(name, &d.gadget))
        return REFUSE(
            error, NOWHERE,
            "no such gadget; choose dock, lock, hook, fork, literals, variable or clause");
    TRY(pancake_writer_new(output, ' ', &d.to.out, error));
    if (name) {
        d.numbers = pancake_numbering(d.gadget.kind, chosen.layout);
        draw_sheet(&d);
    } else {
        list_gadgets(&d);
    }
    return pancake_writer_close(d.to.out, error);
}
