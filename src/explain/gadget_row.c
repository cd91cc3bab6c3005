#include "explain/gadget_row.h"

#include "gadgets/route.h"

enum { SHORTEST_RANGE = 5, SURELY_NO_CHANCE = 4 };

/* The best way to write a stack from some term on. */
typedef struct {
    int words;         /* to the end */
    int length;        /* the terms that the first of them covers */
    const part *named; /* or NULL for a block or a run */
    bool backwards;
} spelling;

static bool is_cut(cuts marked, int length) {
    return (marked.count > 0 && marked.lengths[0] == length) ||
           (marked.count > 1 && marked.lengths[1] == length);
}

short_text pancake_part_name(const part *named) {
    return named->subscript ? pancake_short_text("%s_%d", named->sequence.name, named->subscript)
                            : pancake_short_text("%s", named->sequence.name);
}

static bool run_ends_at(const sequence *stack, int at) {
    return at == 0 || at == stack->length ||
           !are_consecutive(stack->terms[at - 1], stack->terms[at]);
}

static bool stands_at(const sequence *stack, int at, const sequence *wanted, cuts marked) {
    int end = at + wanted->length;
    if (end > stack->length)
        return false;
    for (int i = at; i < end; i++)
        if (stack->terms[i] != wanted->terms[i - at] || (i > at && is_cut(marked, i)))
            return false;
    /* A short one within a longer run is there by chance. */
    return wanted->length >= SURELY_NO_CHANCE ||
           (run_ends_at(stack, at) && run_ends_at(stack, end));
}

/* Of two equally short spellings, the later one wins. */
static void consider(spelling *from, spelling option) {
    option.words += from[option.length].words;
    if (from->length == 0 || option.words <= from->words)
        *from = option;
}

static void spell(const drawing *d, const sequence *stack, naming names, cuts marked,
                  spelling *best) {
    for (int at = stack->length; at-- > 0;) {
        int length = 0;
        do {
            length++;
            consider(&best[at],
                     (spelling){length < SHORTEST_RANGE ? length : 1, length, NULL, false});
        } while (!run_ends_at(stack, at + length));

        for (const part *named = d->gadget.parts; named < d->gadget.parts + d->gadget.part_count;
             named++) {
            if (names == NO_NAMES || (names == SMALLER_GADGETS && named->owner == d->gadget.kind))
                continue;
            const sequence backwards = reversed(named->sequence);
            bool forwards = stands_at(stack, at, &named->sequence, marked);
            if (forwards || stands_at(stack, at, &backwards, marked))
                consider(&best[at], (spelling){1, backwards.length, named, !forwards});
        }
    }
}

static void write_numbers(const drawing *d, term from, term to) {
    uint32_t first = renumbered(&d->numbers, from), last = renumbered(&d->numbers, to);
    pancake_print(d->to.out, "%" PRIu32, first);
    if ((first < last ? last - first : first - last) + 1 >= SHORTEST_RANGE)
        pancake_print(d->to.out, "..%" PRIu32, last);
    else
        while (first != last)
            pancake_print(d->to.out, " %" PRIu32, first < last ? ++first : --first);
}

void pancake_write_row(const drawing *d, const sequence *stack, naming names, cuts marked) {
    static const char *const blocks[BLOCK_COUNT] = {"X",      "Y",      "Z",      "keys_P",
                                                    "keys_N", "test_a", "test_b", "test_c"};
    spelling best[SEQUENCE_CAPACITY + 1] = {0};
    spell(d, stack, names, marked, best);
    for (int at = 0; at < stack->length; at += best[at].length) {
        term item = stack->terms[at];
        if (is_cut(marked, at))
            write_styled(d->to, RED, " |");
        pancake_write_text(d->to.out, at ? " " : "");
        if (best[at].named)
            write_styled(d->to, CYAN,
                         pancake_short_text("%s%s", best[at].backwards ? "*" : "",
                                            pancake_part_name(best[at].named).text)
                             .text);
        else if (upright(item) < FIRST_BLOCK)
            write_numbers(d, item, stack->terms[at + best[at].length - 1]);
        else
            write_styled(
                d->to, YELLOW,
                pancake_short_text("%s%s", item < 0 ? "*" : "", blocks[SLOT(upright(item))]).text);
    }
}
