/* The stack reader: which numbers of an input make one stack. These are all its rules.
 *
 * 1. The innermost brackets hold a stack, and so does a list with labels beside it.
 * 2. In the sized and indexed formats, a stack follows its size or its index.
 * 3. Bare numbers are one stack a line if the second line repeats a value of the first.
 * 4. Otherwise a stack runs on over lines. It ends at a blank line if it is complete there, and
 *    what follows repeats one of its values.
 *
 * table.c reads CSV by its own rules. Each read_... function leaves one stack in `stack`. */
#include "stack/read/ambiguity.h"
#include "stack/read/table.h"
#include "stack/read/titles.h"

#include <string.h>

typedef enum { LINES_UNDECIDED, ONE_STACK_A_LINE, STACKS_SPAN_LINES } line_use;

struct pancake_stack_reader {
    pancake_style style;
    item_source items;
    stack_table table; /* for CSV */
    pending_values stack;
    pending_values ahead; /* lookahead for rules 3 and 4: it may start the next stack */
    line_use lines;
    ambiguity ambiguity;
    bool enclosed;   /* this stack stands in brackets or quotes, or has labels */
    bool zero_based; /* this stack was numbered from 0 */
    bool warned;     /* so that reading again at the end does not repeat the warning */
};

static bool is_break(const symbol *item) {
    return item->kind == SYMBOL_NEWLINE || item->kind == SYMBOL_CLOSE ||
           item->kind == SYMBOL_LIST_END;
}

/* Digits and a colon, as in "0: 2 0 1". */
static bool is_index(const token *word) {
    return word->kind == TOKEN_WORD && is_ascii_digit(word->text[0]) &&
           strcmp(word->text + strspn(word->text, "0123456789"), ":") == 0;
}

static const char *advice_on_word(const pancake_stack_reader *reader, const token *word) {
    if (pancake_token_is(word, "p") || pancake_token_is(word, "c"))
        return "; if this is a formula, reduce it first";
    if (pancake_token_is(word, "..."))
        return "; the list was shortened for display, so print all of it";
    if (is_index(word) && reader->style.format != PANCAKE_FORMAT_INDEXED)
        return "; if it is an index, use --format indexed";
    bool may_be_label = reader->ambiguity.stacks == 0 || reader->items.labels.table == IN_TABLE;
    if (word->kind == TOKEN_WORD && may_be_label && reader->items.depth == 0)
        return "; if it is a label, put the list in quotes or use --format csv, and if a title, "
               "start it with #";
    return "";
}

static pancake_status refuse_token(pancake_stack_reader *reader, token *found) {
    const uint64_t position = reader->stack.all.count + reader->ahead.all.count + 1;
    return pancake_refuse_pancake(found, position, advice_on_word(reader, found),
                                  reader->items.error);
}

static pancake_status end_input(pancake_stack_reader *reader, place end) {
    if (reader->ambiguity.stacks > 0)
        return PANCAKE_END;
    /* The empty stack is written as an empty line. An input of no bytes is refused, since a
     * failed command leaves that in a pipe. */
    if (end.line > 1 && !reader->items.symbols.saw_comment)
        return PANCAKE_OK;
    return REFUSE(reader->items.error, end, "no stack: the input is empty or holds only comments");
}

/* Rule 1, after the opening bracket or the labels. Outer brackets only make a list of stacks. */
static pancake_status read_enclosed(pancake_stack_reader *reader) {
    reader->enclosed = true;
    for (;;) {
        symbol next;
        TRY(pancake_next_item(&reader->items, ACROSS_LINES, &next));
        bool inner_bracket = next.kind == SYMBOL_OPEN && reader->stack.all.count == 0;
        if (next.kind == SYMBOL_CLOSE || next.kind == SYMBOL_LIST_END)
            return PANCAKE_OK;
        if (next.kind == SYMBOL_NUMBER)
            TRY(pancake_pending_add(&reader->stack, &reader->items.numbers, reader->items.error));
        else if (next.kind != SYMBOL_NEWLINE && !inner_bracket)
            return refuse_token(reader, &next.token);
    }
}

/* Rule 2. Here an opening bracket is ignored, and a closing one counts as a line end. */

/* Reads to the end of the first line that brings the stack to `least` pancakes. */
static pancake_status read_at_least(pancake_stack_reader *reader, uint64_t least) {
    for (;;) {
        symbol next;
        uint64_t height = reader->stack.all.count;
        /* If the next batch cannot fill the stack, its line ends do not matter. */
        bool far_from_full = height + MOST_IN_BULK < least;
        TRY(pancake_next_item(&reader->items, far_from_full ? ACROSS_LINES : WITHIN_LINE, &next));
        if (next.kind == SYMBOL_END || (is_break(&next) && height >= least))
            return PANCAKE_OK;
        if (next.kind == SYMBOL_NUMBER)
            TRY(pancake_pending_add(&reader->stack, &reader->items.numbers, reader->items.error));
        else if (next.kind != SYMBOL_OPEN && !is_break(&next))
            return refuse_token(reader, &next.token);
    }
}

static pancake_status read_sized_or_indexed(pancake_stack_reader *reader, token *label) {
    bool sized = reader->style.format == PANCAKE_FORMAT_SIZED;
    bool is_label = label->kind == TOKEN_NUMBER ? label->value >= 0 : !sized && is_index(label);
    if (!is_label)
        return REFUSE(reader->items.error, label->place, "found '%s' where the stack's %s belongs",
                      pancake_token_text(label), sized ? "size" : "index");
    uint64_t size = sized ? (uint64_t)label->value : 0; /* an indexed stack takes just its line */
    TRY(read_at_least(reader, size));
    uint64_t height = reader->stack.all.count;
    if (sized && height != size)
        return REFUSE(reader->items.error, label->place,
                      "the size is %s but the stack has %" PRIu64 " pancake%s",
                      pancake_token_text(label), height, plural(height));
    return PANCAKE_OK;
}

/* Rules 3 and 4 */

typedef enum {
    FULL_LINE,
    BLANK_LINE,
    LAST_LINE,     /* of the stack: the input ends, or labels follow */
    REPEATING_LINE /* it was read into `ahead`, and only until it repeated a value of the stack */
} line_kind;

static pancake_status add_bare_numbers(pancake_stack_reader *reader, pending_values *into) {
    const label_state *labels = &reader->items.labels;
    reader->enclosed |= labels->kind == QUOTED_LINE;
    TRY(pancake_refuse_bare_row(labels, reader->items.numbers.places[0], reader->items.error));
    return pancake_pending_add(into, &reader->items.numbers, reader->items.error);
}

static pancake_status add_line(pancake_stack_reader *reader, pending_values *into, extent wanted,
                               line_kind *line) {
    symbol next;
    *line = BLANK_LINE;
    TRY(pancake_next_item(&reader->items, wanted, &next));
    while (next.kind == SYMBOL_NUMBER) {
        TRY(add_bare_numbers(reader, into));
        bool repeats = into == &reader->ahead &&
                       pancake_pending_has_any(&reader->stack, &reader->items.numbers);
        *line = repeats ? REPEATING_LINE : FULL_LINE;
        if (repeats)
            return PANCAKE_OK;
        TRY(pancake_next_item(&reader->items, wanted, &next));
    }
    if (next.kind == SYMBOL_END || next.kind == SYMBOL_LIST_END)
        *line = LAST_LINE;
    else if (next.kind == SYMBOL_LIST_START)
        return REFUSE(reader->items.error, next.token.place,
                      "this list has labels, but the numbers above it have none; if they are a "
                      "header, start their line with #");
    else if (next.kind != SYMBOL_NEWLINE)
        return refuse_token(reader, &next.token);
    bool has_explicit_style = reader->style.format != PANCAKE_FORMAT_PLAIN;
    return has_explicit_style ? PANCAKE_OK
                              : pancake_refuse_size_above(&reader->stack.all, reader->items.error);
}

/* Rule 4, continuing after a line of this kind. After a blank line at which the stack is complete,
 * numbers go to `ahead`. If they repeat one of its values, they start the next stack. If the two
 * together become complete first, or the input ends, they are joined. */
static pancake_status read_over_lines(pancake_stack_reader *reader, line_kind line) {
    pending_values *into = &reader->stack;
    while (line != LAST_LINE) {
        if (line == REPEATING_LINE)
            return PANCAKE_OK;
        if (line == FULL_LINE)
            reader->lines = STACKS_SPAN_LINES;
        if (line == BLANK_LINE && pancake_looks_complete(&reader->stack, &reader->ahead)) {
            TRY(pancake_pending_join(&reader->stack, &reader->ahead, reader->items.error));
            into = &reader->ahead;
        }
        /* ambiguity.c needs the lines of the first two values. After them only a blank line
         * matters. */
        bool flows = line == FULL_LINE && into->all.count >= 2;
        TRY(add_line(reader, into, flows ? ACROSS_LINES : WITHIN_LINE, &line));
    }
    return pancake_pending_join(&reader->stack, &reader->ahead, reader->items.error);
}

/* Rule 3, after the first batch of numbers has been added to the stack. */
static pancake_status read_bare(pancake_stack_reader *reader) {
    line_kind line;
    TRY(add_line(reader, &reader->stack, WITHIN_LINE, &line));
    if (line == LAST_LINE || reader->lines == ONE_STACK_A_LINE)
        return PANCAKE_OK;
    /* A lone number above 1 is no stack. It is the top of one, or its size. */
    bool may_be_stack = reader->stack.all.count > 1 || reader->stack.all.lowest <= 1;
    if (reader->lines == STACKS_SPAN_LINES || !may_be_stack)
        return read_over_lines(reader, FULL_LINE);

    TRY(add_line(reader, &reader->ahead, WITHIN_LINE, &line));
    if (line == REPEATING_LINE) {
        reader->lines = ONE_STACK_A_LINE;
        return PANCAKE_OK;
    }
    TRY(pancake_pending_join(&reader->stack, &reader->ahead, reader->items.error));
    return read_over_lines(reader, line);
}

/* Choosing the rule */

static bool has_size_or_index(pancake_style style) {
    return style.format == PANCAKE_FORMAT_SIZED || style.format == PANCAKE_FORMAT_INDEXED;
}

/* The first item of the next stack, below any titles; or a word, if there are only titles. */
static pancake_status find_start(pancake_stack_reader *reader, symbol *first) {
    /* These keep a DIMACS formula from being skipped as titles. */
    static const char *const dimacs_words[] = {"c", "p", NULL};
    if (reader->ambiguity.stacks == 0) {
        bool has_only_titles;
        first->kind = SYMBOL_WORD;
        TRY(pancake_skip_titles(&reader->items, dimacs_words, &first->token, &has_only_titles));
        if (has_only_titles)
            return PANCAKE_OK;
    }
    const bool has_label = has_size_or_index(reader->style);
    do
        TRY(pancake_next_item(&reader->items, has_label ? ONE_NUMBER : WITHIN_LINE, first));
    while (is_break(first) || (has_label && first->kind == SYMBOL_OPEN));
    return PANCAKE_OK;
}

static pancake_status read_any(pancake_stack_reader *reader) {
    reader->enclosed = reader->style.format == PANCAKE_FORMAT_CSV;
    if (reader->style.format == PANCAKE_FORMAT_CSV)
        return pancake_table_read_row(&reader->table, &reader->stack, reader->items.error);
    if (reader->ahead.all.count > 0) {
        pancake_pending_free(&reader->stack);
        reader->stack = reader->ahead;
        reader->ahead = (pending_values){.only_counts = reader->stack.only_counts};
        return read_bare(reader);
    }
    symbol first;
    TRY(find_start(reader, &first));
    if (first.kind == SYMBOL_END)
        return end_input(reader, first.token.place);
    if (first.kind == SYMBOL_OPEN || first.kind == SYMBOL_LIST_START)
        return read_enclosed(reader);
    if (has_size_or_index(reader->style))
        return read_sized_or_indexed(reader, &first.token);
    if (first.kind != SYMBOL_NUMBER)
        return refuse_token(reader, &first.token);
    TRY(add_bare_numbers(reader, &reader->stack));
    return read_bare(reader);
}

/* The reader */

static void warn_of_ambiguity(pancake_stack_reader *reader) {
    const pancake_listener *listener = &reader->items.listener;
    bool has_explicit_style =
        reader->style.format != PANCAKE_FORMAT_PLAIN || reader->style.zero_based;
    pancake_message warning;
    if (listener->warn && !has_explicit_style && !reader->warned &&
        pancake_find_ambiguity(&reader->ambiguity, &warning))
        listener->warn(listener->context, &warning);
    reader->warned = true;
}

static pancake_status read_and_check(pancake_stack_reader *reader, pancake_list *stack,
                                     size_t *breakpoints, pancake_message *error) {
    reader->items.error = error;
    pancake_status status = read_any(reader);
    if (status == PANCAKE_END)
        warn_of_ambiguity(reader);
    TRY(pancake_explain_if_binary(reader->items.symbols.scanner, status, error));

    const summary *all = &reader->stack.all;
    reader->zero_based = reader->style.zero_based || (all->count > 0 && all->lowest == 0);
    permutation_fault fault;
    if (pancake_find_fault(&reader->stack, reader->zero_based ? 0 : 1, &fault)) {
        bool is_bare = !reader->enclosed && !has_size_or_index(reader->style);
        const char *advice = is_bare ? pancake_advise_format(&reader->ambiguity, all, &fault) : "";
        if (!*advice && pancake_are_distinct(&reader->stack))
            advice = "; the sizes are distinct, so the file may be damaged, or they need ranking";
        return pancake_refuse_permutation(&fault, advice, error);
    }
    pancake_track_stack(&reader->ambiguity, all, reader->enclosed);
    *breakpoints = pancake_pending_take(&reader->stack, stack);
    return PANCAKE_OK;
}

pancake_status pancake_stack_reader_new(pancake_input input, pancake_style style,
                                        pancake_stack_reader **reader, pancake_message *error) {
    TRY(ALLOCATE(*reader, 1, error));
    pancake_stack_reader *made = *reader;
    made->style = style;
    made->items.keeps_labels = style.format == PANCAKE_FORMAT_SIZED;
    pancake_status status = pancake_symbols_open(&made->items.symbols, input, error);
    if (status == PANCAKE_OK && style.format == PANCAKE_FORMAT_CSV)
        status = pancake_table_open(&made->table, input, &made->items, error);
    if (status != PANCAKE_OK) {
        pancake_stack_reader_free(made);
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
    if (reader->stack.only_counts)
        return REFUSE(error, NOWHERE, "a reader that has counted breakpoints keeps no stacks");
    size_t breakpoints;
    return read_and_check(reader, stack, &breakpoints, error);
}

pancake_status pancake_stack_reader_next_breakpoints(pancake_stack_reader *reader,
                                                     size_t *breakpoints, pancake_message *error) {
    *breakpoints = 0;
    reader->stack.only_counts = true;
    reader->ahead.only_counts = true;
    return read_and_check(reader, NULL, breakpoints, error);
}

pancake_status pancake_stack_reader_next_row(pancake_stack_reader *reader, pancake_list *stack,
                                             bool *has_stack, pancake_message *error) {
    reader->table.may_lack_stacks = true;
    pancake_status status = pancake_stack_reader_next(reader, stack, error);
    *has_stack = reader->table.width == 0 || reader->table.column[PERMUTATION];
    return status;
}

pancake_row pancake_stack_reader_row(const pancake_stack_reader *reader) {
    const stack_table *table = &reader->table;
    pancake_row row = {.zero_based = reader->zero_based, .has_solution = table->column[SOLUTION]};
    if (table->column[ID] && table->line > 0 && table->id.size > 0) {
        row.id = table->id.bytes;
        row.id_size = table->id.size - 1;
    }
    return row;
}

uint64_t pancake_stack_reader_line(const pancake_stack_reader *reader) {
    return reader->table.line;
}

pancake_status pancake_stack_reader_sorting(const pancake_stack_reader *reader, pancake_list *flips,
                                            pancake_message *error) {
    const stack_table *table = &reader->table;
    *flips = (pancake_list){0};
    if (reader->stack.only_counts)
        return REFUSE(error, NOWHERE, "a reader that has counted breakpoints keeps no sortings");
    if (!table->column[SOLUTION])
        return REFUSE(error, NOWHERE, "no sortings: the input has no column 'solution' or 'flips'");
    if (table->flips_status != PANCAKE_OK && error)
        *error = table->flips_error;
    TRY(table->flips_status);
    const pancake_list kept = table->flips.list;
    if (kept.count == 0)
        return PANCAKE_OK;
    TRY(pancake_list_new(kept.count, flips, error));
    memcpy(flips->values, kept.values, kept.count * sizeof *kept.values);
    return PANCAKE_OK;
}

void pancake_stack_reader_free(pancake_stack_reader *reader) {
    if (!reader)
        return;
    pancake_table_close(&reader->table);
    pancake_symbols_close(&reader->items.symbols);
    pancake_pending_free(&reader->stack);
    pancake_pending_free(&reader->ahead);
    pancake_release(reader);
}
