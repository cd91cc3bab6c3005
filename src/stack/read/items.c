#include "stack/read/items.h"

#include "base/heap.h"
#include "stack/read/labels.h"

#include <assert.h>
#include <string.h>

pancake_status pancake_items_open(item_source *items, pancake_input input, dialect rules,
                                  pancake_message *error) {
    items->dialect = rules;
    items->symbols.reads_moves = rules.reads_moves;
    items->at_line_start = true;
    items->past_titles = !rules.keywords;
    return pancake_symbols_open(&items->symbols, input, error);
}

void pancake_items_restart(item_source *items, byte_feed part, place start) {
    pancake_scanner_restart(items->symbols.scanner, part, start);
    items->symbols.count = 0;
    items->symbols.status = PANCAKE_OK;
    items->depth = 0;
}

void pancake_items_close(item_source *items) {
    pancake_release(items->symbols.scanner);
}

void pancake_note(const item_source *items, place where, const char *text) {
    pancake_message note;
    pancake_say(&note, where, "%s", text);
    if (items->listener.note)
        items->listener.note(items->listener.context, &note);
}

/* Makes an item of the next symbol. */
static pancake_status take(item_source *items, item_kind kind, item *next) {
    *next = (item){kind, pancake_peek(&items->symbols, 0)->token};
    pancake_drop_symbols(&items->symbols, 1);
    return PANCAKE_OK;
}

/* Titles */

static bool starts_with_keyword(item_source *items) {
    const symbol *first = pancake_peek(&items->symbols, 0);
    for (const char *const *keyword = items->dialect.keywords; *keyword; keyword++)
        if (pancake_token_is(&first->token, *keyword))
            return kind_ahead(&items->symbols, 1) != SYMBOL_COMMA; /* else it heads a column */
    return false;
}

static void skip_title(item_source *items) {
    token word;
    if (starts_with_keyword(items) || !pancake_is_title(&items->symbols, &word))
        return;
    if (items->title_lines++ == 0)
        items->title_word = word;
    while (!ends_view_of_line(kind_ahead(&items->symbols, 0)))
        pancake_drop_symbols(&items->symbols, 1);
}

/* `next` is the first item below the titles. If that is the end, they were no titles after all. */
static void close_titles(item_source *items, item *next) {
    items->past_titles = true;
    if (items->title_lines == 0)
        return;
    if (next->kind == ITEM_END) {
        *next = (item){ITEM_OTHER, items->title_word};
    } else if (next->kind != ITEM_OTHER) {
        char text[80] = "skipped this line as a title or header";
        if (items->title_lines > 1)
            snprintf(text, sizeof text, "skipped %" PRIu64 " lines from here as titles or headers",
                     items->title_lines);
        pancake_note(items, items->title_word.place, text);
    }
}

/* Rows: lists with labels */

static void start_row(item_source *items, row_kind row, size_t labels, item *next) {
    *next = (item){ITEM_ROW_START, pancake_peek(&items->symbols, 0)->token};
    items->row = row;
    items->row_place = next->token.place;
    items->numbers_in_row = 0;
    pancake_drop_symbols(&items->symbols, labels);
}

static bool has_move(symbol_queue *symbols, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (kind_ahead(symbols, i) == SYMBOL_MOVE)
            return true;
    return false;
}

/* At the start of a line. True if it has labels before its list, and `next` is then the row. */
static bool skip_leading_labels(item_source *items, item *next) {
    symbol_queue *symbols = &items->symbols;
    bool expects_table = items->in_table || items->title_lines > 0;
    size_t labels = pancake_labels_before_list(symbols, expects_table);
    /* Named moves are flips, and must never be dropped as labels. */
    if (labels > 0 && !has_move(symbols, labels)) {
        start_row(items, TABLE_ROW, labels + 1, next); /* the opening quote goes with them */
        items->quoting = IN_QUOTED_LIST;
        items->saw_quoted_list = true;
        items->in_table = true;
        return true;
    }
    labels = pancake_position_label(symbols);
    if (labels > 0)
        start_row(items, VECTOR_ROW, labels, next);
    return labels > 0;
}

/* After a quoted list, drops the rest of the line unless another list comes first. */
static pancake_status skip_trailing_labels(item_source *items, pancake_message *error) {
    symbol_queue *symbols = &items->symbols;
    for (bool quoted = false; !ends_view_of_line(kind_ahead(symbols, 0));) {
        const symbol *label = pancake_peek(symbols, 0);
        if (label->kind == SYMBOL_MOVE)
            return REFUSE(error, label->token.place,
                          "this row has named moves beside a list; keep only the flips");
        if (!quoted && pancake_opens_quoted_list(symbols)) {
            if (items->row != TABLE_ROW)
                return PANCAKE_OK; /* lists side by side with no label make no table */
            return REFUSE(error, label->token.place,
                          "a second quoted list in this row; keep only the column to be read");
        }
        if (label->kind == SYMBOL_QUOTE)
            quoted = !quoted;
        if (label->kind != SYMBOL_COMMA) {
            items->row = TABLE_ROW;
            items->in_table = true;
        }
        pancake_drop_symbols(symbols, 1);
    }
    return PANCAKE_OK;
}

/* R wraps a long vector, and labels each further line with the position of its first number. */
static void skip_vector_wrap(item_source *items) {
    symbol_queue *symbols = &items->symbols;
    const char wrap[] = "\n[n]";
    if (!pancake_symbols_match(symbols, wrap))
        return;
    int64_t position = pancake_peek(symbols, 2)->token.value;
    if (position == (int64_t)items->numbers_in_row + 1)
        pancake_drop_symbols(symbols, strlen(wrap));
}

static bool row_ends_here(item_source *items) {
    if (items->row == NO_ROW || items->quoting == IN_QUOTED_LIST)
        return false;
    return ends_view_of_line(kind_ahead(&items->symbols, 0));
}

/* Commas, quotes and brackets */

static pancake_status skip_quote(item_source *items, pancake_message *error) {
    quoting before = items->quoting;
    items->quoting = UNQUOTED;
    if (before == UNQUOTED) {
        bool is_list = items->depth == 0 && !items->dialect.keeps_labels &&
                       pancake_opens_quoted_list(&items->symbols);
        items->quoting = is_list ? IN_QUOTED_LIST : IN_QUOTED_FIELD;
        items->saw_quoted_list |= is_list;
    }
    pancake_drop_symbols(&items->symbols, 1);
    return before == IN_QUOTED_LIST ? skip_trailing_labels(items, error) : PANCAKE_OK;
}

/* Spreadsheets pad short rows with commas, so an empty field is a fault only before a number. */
static pancake_status skip_separators(item_source *items, pancake_message *error) {
    const symbol *next = pancake_peek(&items->symbols, 0);
    const place start = next->token.place;
    /* The start of a line counts as a comma, since no number stands before it either. */
    uint64_t commas = start.column == 1 && items->depth == 0 ? 1 : 0;
    for (;; next = pancake_peek(&items->symbols, 0)) {
        if (next->kind == SYMBOL_QUOTE) {
            TRY(skip_quote(items, error));
        } else if (next->kind == SYMBOL_COMMA) {
            commas++;
            pancake_drop_symbols(&items->symbols, 1);
        } else {
            break;
        }
    }
    if (commas > 1 && (next->kind == SYMBOL_NUMBER || next->kind == SYMBOL_MOVE))
        return REFUSE(error, start, "an empty field: a number is missing here%s",
                      items->past_titles ? "" : "; if the line is a header, start it with #");
    return PANCAKE_OK;
}

static pancake_status take_bracket(item_source *items, item *next, pancake_message *error) {
    const symbol *bracket = pancake_peek(&items->symbols, 0);
    if (bracket->kind == SYMBOL_OPEN) {
        if (items->depth++ == 0)
            items->outermost_bracket = bracket->token.place;
        return take(items, ITEM_OPEN, next);
    }
    if (items->depth == 0)
        return REFUSE(error, bracket->token.place, "this '%s' closes nothing", bracket->token.text);
    items->depth--;
    return take(items, ITEM_CLOSE, next);
}

/* Items */

static pancake_status take_numbers(item_source *items, run_extent extent, item *next) {
    int64_t value = pancake_peek(&items->symbols, 0)->token.value;
    if (value < 0 || value > PANCAKE_MAX_PANCAKES)
        return take(items, ITEM_OTHER, next);
    take(items, ITEM_NUMBERS, next);
    number_run *run = &items->run;
    run->values[0] = (uint32_t)value;
    run->places[0] = next->token.place;
    run->count = 1;
    /* The scanner stands right after this number only if nothing further has been peeked at. */
    if (extent != ONE_NUMBER && items->symbols.count == 0) {
        bool across_lines = extent == ACROSS_LINES && items->row == NO_ROW;
        pancake_extend_run(items->symbols.scanner, across_lines, run);
    }
    items->numbers_in_row += run->count;
    return PANCAKE_OK;
}

/* A stray quote must not turn the lines below it inside out, so it ends with its line. Only a list
 * in brackets or after labels may go on. */
static pancake_status take_newline(item_source *items, item *next) {
    bool list_goes_on = items->depth > 0 || items->row != NO_ROW;
    if (items->quoting == IN_QUOTED_FIELD || !list_goes_on)
        items->quoting = UNQUOTED;
    items->at_line_start = !list_goes_on;
    return take(items, ITEM_NEWLINE, next);
}

static pancake_status take_end(item_source *items, item *next, pancake_message *error) {
    if (items->symbols.status != PANCAKE_OK) {
        if (error)
            *error = items->symbols.failure;
        return items->symbols.status;
    }
    if (items->depth > 0)
        return REFUSE(error, items->outermost_bracket,
                      "this bracket is never closed; is the input cut off?");
    if (items->row != NO_ROW)
        return REFUSE(error, items->row_place,
                      "this row's quote is never closed; is the input cut off?");
    return take(items, ITEM_END, next);
}

static pancake_status take_symbol(item_source *items, run_extent extent, item *next,
                                  pancake_message *error) {
    const symbol *found = pancake_peek(&items->symbols, 0);
    switch (found->kind) {
    case SYMBOL_NUMBER:
        return take_numbers(items, extent, next);
    case SYMBOL_MOVE:
        return take(items, ITEM_MOVE, next);
    case SYMBOL_OPEN:
    case SYMBOL_CLOSE:
        return take_bracket(items, next, error);
    case SYMBOL_FAILED_CELL:
        return REFUSE(error, found->token.place, "found '%s' where a number belongs",
                      found->token.text);
    case SYMBOL_NEWLINE:
        return take_newline(items, next);
    case SYMBOL_END:
        return take_end(items, next, error);
    default:
        assert(found->kind == SYMBOL_WORD);
        return take(items, ITEM_OTHER, next);
    }
}

static pancake_status find_item(item_source *items, run_extent extent, item *next,
                                pancake_message *error) {
    bool may_have_labels = items->at_line_start && extent != ACROSS_LINES;
    items->at_line_start = false;
    if (may_have_labels) {
        if (!items->dialect.keeps_labels && skip_leading_labels(items, next))
            return PANCAKE_OK;
        if (!items->past_titles)
            skip_title(items);
    }

    TRY(skip_separators(items, error));
    if (items->row == VECTOR_ROW) {
        skip_vector_wrap(items);
        TRY(skip_separators(items, error));
    }
    if (!row_ends_here(items))
        return take_symbol(items, extent, next, error);
    items->row = NO_ROW;
    *next = (item){ITEM_ROW_END, pancake_peek(&items->symbols, 0)->token};
    return PANCAKE_OK;
}

pancake_status pancake_next_item(item_source *items, run_extent extent, item *next,
                                 pancake_message *error) {
    TRY(find_item(items, extent, next, error));
    if (!items->past_titles && next->kind != ITEM_NEWLINE)
        close_titles(items, next);
    return PANCAKE_OK;
}
