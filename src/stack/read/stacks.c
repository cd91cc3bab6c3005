/* The stack reader: which numbers of an input make one stack. These are all its rules.
 *
 * 1. The innermost brackets hold a stack, and so does a list with labels beside it.
 * 2. In the sized and indexed formats, a stack follows its size or its index.
 * 3. Bare numbers are one stack a line if the second line repeats a value of the first. Otherwise a
 *    stack runs on over lines, and only a blank line can come between it and another.
 *
 * items.c has removed all that is not data, pile.c checks the values, and doubts.c warns. */
#include "base/heap.h"
#include "stack/read/ambiguity.h"
#include "stack/read/items.h"
#include "stack/read/pending_values.h"
#include "stack/read/table.h"

#include <pancake/stack.h>

typedef enum { LINES_UNDECIDED, ONE_STACK_A_LINE, STACKS_SPAN_LINES } line_use;

struct pancake_stack_reader {
    item_source items;
    pancake_style style;
    stack_table *table; /* for CSV, which has no use for `items` */
    bool zero_based;    /* the latest stack was */
    pile pile;
    doubts doubts;
    line_use lines;
    bool run_is_unread; /* it showed that the stack before it had ended, and starts the next */
    bool enclosed;      /* this stack is one by rule 1 */
    bool warned;        /* a caller may ask again after the end */
    pancake_message *error;
};

/* Each read_... function below leaves the next stack above the pile's divider. */
static pancake_status end_stack(pancake_stack_reader *reader) {
    pancake_divide_pile(&reader->pile);
    return PANCAKE_OK;
}

static pancake_status next_item(pancake_stack_reader *reader, run_extent extent, item *next) {
    return pancake_next_item(&reader->items, extent, next, reader->error);
}

static pancake_status add_run(pancake_stack_reader *reader) {
    return pancake_pile_add(&reader->pile, &reader->items.run, reader->error);
}

static const char *advice_on_word(const pancake_stack_reader *reader, const token *word) {
    if (pancake_token_is(word, "p") || pancake_token_is(word, "c"))
        return "; if this is a formula, reduce it first";
    if (pancake_token_is(word, "..."))
        return "; the list was shortened for display, so print all of it";
    if (word->kind == TOKEN_WORD && reader->doubts.stacks == 0 && reader->items.depth == 0)
        return "; if it is a label, put the list in quotes, and if a title, start it with #";
    return "";
}

static pancake_status refuse_item(pancake_stack_reader *reader, item *found) {
    token *text = &found->token;
    if (found->kind == ITEM_ROW_START)
        return REFUSE(reader->error, text->place,
                      "this list has labels, but the numbers above it have none; if they are a "
                      "header, start their line with #");
    if (text->kind == TOKEN_NUMBER)
        return REFUSE(reader->error, text->place,
                      "%s at position %" PRIu64 " is out of range: pancakes are numbered 0 or 1 to "
                      "at most %" PRIu32,
                      pancake_token_text(text), pile_height(&reader->pile) + 1,
                      PANCAKE_MAX_PANCAKES);
    return REFUSE(reader->error, text->place, "found '%s' where a pancake's number belongs%s",
                  pancake_token_text(text), advice_on_word(reader, text));
}

static pancake_status end_input(pancake_stack_reader *reader, place end) {
    if (reader->doubts.stacks > 0)
        return PANCAKE_END;
    /* The empty stack is written as an empty line. No bytes at all is what a failed command leaves
     * in a pipe. */
    if (end.line > 1 && !reader->items.symbols.saw_comment)
        return end_stack(reader);
    return REFUSE(reader->error, end, "no stack: the input is empty or holds only comments");
}

/* Rule 1, after the opening bracket or the labels. Outer brackets only make a list of stacks. */
static pancake_status read_enclosed(pancake_stack_reader *reader) {
    reader->enclosed = true;
    for (;;) {
        item next;
        TRY(next_item(reader, ACROSS_LINES, &next));
        bool inner_bracket = next.kind == ITEM_OPEN && pile_height(&reader->pile) == 0;
        if (next.kind == ITEM_CLOSE || next.kind == ITEM_ROW_END)
            return end_stack(reader);
        if (next.kind == ITEM_NUMBERS)
            TRY(add_run(reader));
        else if (next.kind != ITEM_NEWLINE && !inner_bracket)
            return refuse_item(reader, &next);
    }
}

/* Rule 2. Here brackets enclose nothing, and a closing one is only another line end. */

static bool is_break(const item *found) {
    return found->kind == ITEM_NEWLINE || found->kind == ITEM_CLOSE || found->kind == ITEM_ROW_END;
}

/* Reads to the end of the first line that brings the stack to `least` pancakes. */
static pancake_status read_lines(pancake_stack_reader *reader, uint64_t least) {
    for (;;) {
        item next;
        uint64_t height = pile_height(&reader->pile);
        /* No line can fill the stack within the next run, so line ends need not be seen. */
        bool far_from_full = height + LONGEST_RUN < least;
        TRY(next_item(reader, far_from_full ? ACROSS_LINES : WITHIN_LINE, &next));
        if (next.kind == ITEM_END || (is_break(&next) && height >= least))
            return end_stack(reader);
        if (next.kind == ITEM_NUMBERS)
            TRY(add_run(reader));
        else if (next.kind != ITEM_OPEN && !is_break(&next))
            return refuse_item(reader, &next);
    }
}

static pancake_status read_sized_or_indexed(pancake_stack_reader *reader) {
    bool sized = reader->style.format == PANCAKE_FORMAT_SIZED;
    item first;
    do
        TRY(next_item(reader, ONE_NUMBER, &first));
    while (first.kind == ITEM_OPEN || is_break(&first));
    token *label = &first.token;
    if (first.kind == ITEM_END)
        return end_input(reader, label->place);
    if (first.kind == ITEM_ROW_START)
        return read_enclosed(reader);
    if (label->kind != TOKEN_NUMBER || label->value < 0)
        return REFUSE(reader->error, label->place, "found '%s' where the stack's %s belongs",
                      pancake_token_text(label), sized ? "size" : "index");

    uint64_t size = sized ? (uint64_t)label->value : 0; /* an indexed stack takes just its line */
    TRY(read_lines(reader, size));
    uint64_t height = pile_height(&reader->pile);
    if (sized && height != size)
        return REFUSE(reader->error, label->place,
                      "the size is %s but the stack has %" PRIu64 " pancake%s",
                      pancake_token_text(label), height, plural(height));
    return PANCAKE_OK;
}

/* Rule 3. A line end may be the end of a stack. The pile is divided there, and it was the end if a
 * later value lies from `lowest` to `highest`, and so is a repeat. */
typedef struct {
    bool exists;
    bool before_blank_line;
    uint32_t lowest, highest;
} possible_end;

static bool confirms(const number_run *run, possible_end end) {
    for (size_t i = 0; end.exists && i < run->count; i++)
        if (run->values[i] >= end.lowest && run->values[i] <= end.highest)
            return true;
    return false;
}

/* `blank` says that the line which has just ended is blank. */
static void weigh_line_end(pancake_stack_reader *reader, bool blank, possible_end *end) {
    stretch all = pancake_whole_pile(&reader->pile);
    bool looks_complete = all.lowest <= 1 && all.highest.value - all.lowest + 1 == all.count;
    bool is_first_line = reader->lines == LINES_UNDECIDED && !end->exists;
    bool nothing_new = end->exists && reader->pile.below.count == 0;
    if (looks_complete && (blank || is_first_line)) {
        *end = (possible_end){true, blank, all.lowest, all.highest.value};
        pancake_divide_pile(&reader->pile);
    } else if (is_first_line && all.count > 1) {
        /* A faulty first line is reported by itself if the second is plainly another stack. */
        *end = (possible_end){true, false, all.lowest, all.lowest};
        pancake_divide_pile(&reader->pile);
    } else if (!nothing_new) {
        reader->lines = STACKS_SPAN_LINES;
        end->exists = end->exists && end->before_blank_line;
    }
}

/* "3" over "2 0 1" would pass for a stack of four. */
static pancake_status refuse_size_above(pancake_stack_reader *reader, uint64_t line) {
    stretch all = pancake_whole_pile(&reader->pile);
    bool counts_the_rest = all.count > 2 && all.first.value == all.count - 1;
    bool stands_above = all.first.place.line != line && all.second_line == line;
    if (reader->style.format == PANCAKE_FORMAT_PLAIN && counts_the_rest && stands_above)
        return REFUSE(
            reader->error, all.first.place,
            "this looks like a size above its stack; read the input as sized, or as lines "
            "if it is a pancake (pancake-reduce: --format sized, or --format lines)");
    return PANCAKE_OK;
}

static pancake_status add_bare_run(pancake_stack_reader *reader) {
    if (reader->items.in_table && reader->items.quoting != IN_QUOTED_LIST)
        return REFUSE(reader->error, reader->items.run.places[0],
                      "this row has no quoted list, as those above it have; a stack of one can be "
                      "written \"[1]\"");
    return add_run(reader);
}

/* The pile holds the first of the numbers. */
static pancake_status read_bare(pancake_stack_reader *reader) {
    possible_end end = {0};
    run_extent extent = WITHIN_LINE;
    for (bool line_is_blank = false;;) {
        item next;
        TRY(next_item(reader, extent, &next));
        if (next.kind == ITEM_NUMBERS && confirms(&reader->items.run, end)) {
            if (!end.before_blank_line)
                reader->lines = ONE_STACK_A_LINE;
            reader->run_is_unread = true;
            return PANCAKE_OK;
        }
        if (next.kind == ITEM_NUMBERS) {
            TRY(add_bare_run(reader));
            line_is_blank = false;
            continue;
        }
        if (next.kind != ITEM_NEWLINE && next.kind != ITEM_END && next.kind != ITEM_ROW_END)
            return refuse_item(reader, &next);

        TRY(refuse_size_above(reader, next.token.place.line));
        if (next.kind != ITEM_NEWLINE || reader->lines == ONE_STACK_A_LINE)
            return end_stack(reader);
        weigh_line_end(reader, line_is_blank, &end);
        /* Past the first two values, and with no end in question, only a blank line matters. */
        bool flows = reader->lines == STACKS_SPAN_LINES && pile_height(&reader->pile) >= 2;
        extent = flows && !end.exists && !line_is_blank ? ACROSS_LINES : WITHIN_LINE;
        line_is_blank = true;
    }
}

static pancake_status read_enclosed_or_bare(pancake_stack_reader *reader) {
    item first = {.kind = ITEM_NUMBERS};
    if (!reader->run_is_unread) {
        do
            TRY(next_item(reader, WITHIN_LINE, &first));
        while (is_break(&first));
    }
    reader->run_is_unread = false;
    if (first.kind == ITEM_END)
        return end_input(reader, first.token.place);
    if (first.kind == ITEM_OPEN || first.kind == ITEM_ROW_START)
        return read_enclosed(reader);
    if (first.kind != ITEM_NUMBERS)
        return refuse_item(reader, &first);
    TRY(add_bare_run(reader));
    return read_bare(reader);
}

static bool has_size_or_index(pancake_style style) {
    return style.format == PANCAKE_FORMAT_SIZED || style.format == PANCAKE_FORMAT_INDEXED;
}

static pancake_status check_stack(pancake_stack_reader *reader) {
    const stretch *stack = &reader->pile.above;
    uint32_t base = reader->style.zero_based || stack->lowest == 0 ? 0 : 1;
    reader->zero_based = base == 0 && stack->count > 0;
    permutation_fault fault;
    pancake_status status = pancake_check_pile(&reader->pile, base, &fault, reader->error);
    if (status == PANCAKE_NO) {
        bool is_bare = !reader->enclosed && !has_size_or_index(reader->style);
        const char *advice = is_bare ? pancake_advise_format(&reader->doubts, stack, &fault) : "";
        return pancake_refuse_permutation(&fault, advice, reader->error);
    }
    TRY(status);
    pancake_weigh_stack(&reader->doubts, stack, reader->enclosed || reader->items.saw_quoted_list);
    return PANCAKE_OK;
}

static void warn_of_doubt(pancake_stack_reader *reader) {
    const pancake_listener *listener = &reader->items.listener;
    bool was_told = reader->style.format != PANCAKE_FORMAT_PLAIN || reader->style.zero_based;
    pancake_message warning;
    if (listener->warn && !was_told && !reader->warned &&
        pancake_find_doubt(&reader->doubts, &warning))
        listener->warn(listener->context, &warning);
    reader->warned = true;
}

static pancake_status read_row(pancake_stack_reader *reader) {
    reader->enclosed = true;
    TRY(pancake_table_read_row(reader->table, &reader->pile, reader->error));
    return end_stack(reader);
}

static pancake_status read_stack(pancake_stack_reader *reader, pancake_list *stack,
                                 size_t *breakpoints, pancake_message *error) {
    reader->error = error;
    reader->enclosed = false;
    pancake_status status = reader->table                      ? read_row(reader)
                            : has_size_or_index(reader->style) ? read_sized_or_indexed(reader)
                                                               : read_enclosed_or_bare(reader);
    if (status == PANCAKE_END)
        warn_of_doubt(reader);
    TRY(status);
    TRY(check_stack(reader));
    return pancake_take_from_pile(&reader->pile, stack, breakpoints, error);
}

pancake_status pancake_stack_reader_new(pancake_input input, pancake_style style,
                                        pancake_stack_reader **reader, pancake_message *error) {
    /* A formula's first line is no title. */
    static const char *const dimacs_words[] = {"c", "p", NULL};
    const dialect rules = {dimacs_words, .keeps_labels = style.format == PANCAKE_FORMAT_SIZED};
    *reader = pancake_allocate(1, sizeof **reader);
    if (!*reader)
        return OUT_OF_MEMORY(error);
    (*reader)->style = style;
    pancake_status status = style.format == PANCAKE_FORMAT_CSV
                                ? pancake_table_new(input, &(*reader)->table, error)
                                : pancake_items_open(&(*reader)->items, input, rules, error);
    if (status != PANCAKE_OK) {
        pancake_stack_reader_free(*reader);
        *reader = NULL;
    }
    return status;
}

void pancake_stack_reader_listen(pancake_stack_reader *reader, pancake_listener listener) {
    reader->items.listener = listener;
}

pancake_status pancake_stack_reader_next(pancake_stack_reader *reader, pancake_list *stack,
                                         pancake_message *error) {
    *stack = (pancake_list){0};
    if (reader->pile.drops_values)
        return REFUSE(error, NOWHERE, "a reader that has counted breakpoints keeps no stacks");
    size_t breakpoints;
    return read_stack(reader, stack, &breakpoints, error);
}

pancake_status pancake_stack_reader_next_breakpoints(pancake_stack_reader *reader,
                                                     size_t *breakpoints, pancake_message *error) {
    *breakpoints = 0;
    reader->pile.drops_values = true;
    return read_stack(reader, NULL, breakpoints, error);
}

pancake_row pancake_stack_reader_row(const pancake_stack_reader *reader) {
    pancake_row row = reader->table ? pancake_table_row(reader->table) : (pancake_row){0};
    row.zero_based = reader->zero_based;
    return row;
}

pancake_status pancake_stack_reader_sorting(const pancake_stack_reader *reader, pancake_list *flips,
                                            pancake_message *error) {
    *flips = (pancake_list){0};
    if (reader->pile.drops_values)
        return REFUSE(error, NOWHERE, "a reader that has counted breakpoints keeps no sortings");
    if (!pancake_stack_reader_row(reader).has_solution)
        return REFUSE(error, NOWHERE, "no sortings: the input has no column 'solution' or 'flips'");
    return pancake_table_sorting(reader->table, flips, error);
}

void pancake_stack_reader_free(pancake_stack_reader *reader) {
    if (!reader)
        return;
    pancake_items_close(&reader->items);
    pancake_table_free(reader->table);
    pancake_pile_free(&reader->pile);
    pancake_release(reader);
}
