/* A row is written as words: a number, a range such as 3..9, a block such as X, or a part's name.
 * The spelling with the fewest words is found from the row's end backwards. */
#include "explain/gadget_row.h"

#include "gadgets/route.h"

enum {
    LINE_WIDTH = 80,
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
} spelling;

static bool is_cut(cuts marked, int length) {
    for (int i = 0; i < marked.count; i++)
        if (marked.lengths[i] == length)
            return true;
    return false;
}

short_text pancake_part_name(const part *named) {
    return named->subscript ? pancake_short_text("%s_%d", named->sequence.name, named->subscript)
                            : pancake_short_text("%s", named->sequence.name);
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

/* Tries `start` at `at`, followed by the best spelling of the rest. Of two that are equally short,
 * the later one wins. */
static void consider(spelling *best, int at, spelling start) {
    start.words += best[at + start.length].words;
    if (best[at].length == 0 || start.words <= best[at].words)
        best[at] = start;
}

static void consider_runs(spelling *best, const sequence *stack, int at) {
    int length = 0;
    do {
        length++;
        const int words = length < SHORTEST_RANGE ? length : 1;
        consider(best, at, (spelling){.words = words, .length = length});
    } while (!run_ends_at(stack, at + length));
}

static void consider_part(spelling *best, const sequence *stack, int at, const part *named,
                          cuts marked) {
    const sequence turned = reversed(named->sequence);
    const bool forwards = stands_at(stack, at, &named->sequence, marked);
    if (forwards || stands_at(stack, at, &turned, marked))
        consider(best, at, (spelling){1, turned.length, named, .backwards = !forwards});
}

static bool may_name(const sheet *gadget, const part *named, naming names) {
    return names == ALL_NAMES || (names == SMALLER_GADGETS && named->owner != gadget->kind);
}

/* Sets best[at] for each term of the stack. */
static void spell(const sheet *gadget, const sequence *stack, naming names, cuts marked,
                  spelling *best) {
    for (int at = stack->length - 1; at >= 0; at--) {
        consider_runs(best, stack, at);
        for (int i = 0; i < gadget->part_count; i++)
            if (may_name(gadget, &gadget->parts[i], names))
                consider_part(best, stack, at, &gadget->parts[i], marked);
    }
}

static int count_characters(const char *utf8) {
    int count = 0;
    for (; *utf8; utf8++)
        count += ((unsigned char)*utf8 & 0xc0) != 0x80;
    return count;
}

static void write_counted(gadget_job *job, text_style style, const char *text) {
    write_styled(job->to, style, text);
    job->column += count_characters(text);
}

void pancake_begin_row(gadget_job *job, text_style style, const char *label, const char *margin) {
    job->column = 0;
    job->margin = margin;
    write_counted(job, style, label);
}

void pancake_write_word(gadget_job *job, const char *gap, text_style style, const char *word) {
    if (job->column + count_characters(gap) + count_characters(word) > LINE_WIDTH) {
        pancake_write_text(job->to.out, "\n");
        pancake_begin_row(job, FAINT, job->margin, job->margin);
        gap = "      ";
    }
    write_counted(job, PLAIN, gap);
    write_counted(job, style, word);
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

static void write_name(gadget_job *job, const char *gap, text_style style, const char *name,
                       bool backwards) {
    pancake_write_word(job, gap, style,
                       pancake_short_text("%s%s", backwards ? "*" : "", name).text);
}

void pancake_write_stack_words(gadget_job *job, const char *gap, const sequence *stack,
                               naming names, cuts marked) {
    static const char *const blocks[BLOCK_COUNT] = {
        [SLOT(BLOCK_X)] = "X",     [SLOT(BLOCK_Y)] = "Y",     [SLOT(BLOCK_Z)] = "Z",
        [SLOT(KEYS_P)] = "keys_P", [SLOT(KEYS_N)] = "keys_N", [SLOT(TEST_A)] = "test_a",
        [SLOT(TEST_B)] = "test_b", [SLOT(TEST_C)] = "test_c"};
    spelling best[SEQUENCE_CAPACITY + 1] = {0};
    spell(&job->gadget, stack, names, marked, best);
    for (int at = 0; at < stack->length; at += best[at].length) {
        const term item = stack->terms[at];
        const term last = stack->terms[at + best[at].length - 1];
        if (is_cut(marked, at))
            pancake_write_word(job, " ", RED, "|");
        if (best[at].named)
            write_name(job, gap, CYAN, pancake_part_name(best[at].named).text, best[at].backwards);
        else if (upright(item) < FIRST_BLOCK)
            pancake_write_word(job, gap, PLAIN, run_as_text(job, item, last).text);
        else
            write_name(job, gap, YELLOW, blocks[SLOT(upright(item))], item < 0);
        gap = " ";
    }
}
