#include "stack/read/labels.h"

#include <string.h>

/* Quoted lists */

/* A cell that starts with so many numbers is a list. Looking no further lets the rest be read in
 * bulk. */
enum { SURELY_A_LIST = 8 };

/* What stands between two quotes. */
typedef struct {
    size_t end; /* how far ahead the closing quote is, or whatever came in its place */
    size_t numbers;
    bool has_bracket;
    bool has_text; /* anything but numbers, commas and brackets */
} cell;

static cell cell_at(symbol_queue *queue, size_t quote) {
    cell found = {0};
    for (found.end = quote + 1; found.numbers < SURELY_A_LIST || found.has_text; found.end++) {
        symbol_kind kind = kind_ahead(queue, found.end);
        /* A list goes on over a line end only in brackets, or after labels. */
        if (kind == SYMBOL_NEWLINE && (found.has_bracket || (quote > 0 && found.numbers > 0)))
            continue;
        /* A quote that is never closed is a stray, unless labels show that a row is cut off. */
        found.has_text |= quote == 0 && (kind == SYMBOL_NEWLINE || kind == SYMBOL_END);
        if (kind == SYMBOL_QUOTE || ends_view_of_line(kind))
            break;
        found.numbers += kind == SYMBOL_NUMBER;
        found.has_bracket |= kind == SYMBOL_OPEN || kind == SYMBOL_CLOSE;
        found.has_text |= kind == SYMBOL_WORD || kind == SYMBOL_MOVE || kind == SYMBOL_FAILED_CELL;
    }
    return found;
}

static bool is_list(cell quoted) {
    return !quoted.has_text && (quoted.numbers >= 2 || quoted.has_bracket);
}

static bool starts_list(symbol_queue *queue, size_t ahead) {
    return kind_ahead(queue, ahead) == SYMBOL_QUOTE && is_list(cell_at(queue, ahead));
}

/* Where a table is expected, one quoted number after labels will do, if nothing else is quoted. */
size_t pancake_find_list(const row_state *row, symbol_queue *queue) {
    if (!pancake_line_may_have_quote(queue))
        return 0;
    size_t depth = 0;
    size_t cells = 0;
    size_t lone_number = 0;
    for (size_t i = 0; !ends_view_of_line(kind_ahead(queue, i)); i++) {
        symbol_kind kind = kind_ahead(queue, i);
        depth += kind == SYMBOL_OPEN;
        depth -= kind == SYMBOL_CLOSE && depth > 0;
        if (kind != SYMBOL_QUOTE)
            continue;
        cell quoted = cell_at(queue, i);
        if (depth == 0 && is_list(quoted))
            return i + 1;
        if (kind_ahead(queue, quoted.end) != SYMBOL_QUOTE)
            return 0;
        if (depth == 0 && i > 0 && !quoted.has_text && quoted.numbers == 1)
            lone_number = i + 1;
        cells++;
        i = quoted.end;
    }
    return row->table != NO_TABLE && cells == 1 ? lone_number : 0;
}

/* Tables */

/* Whether the next `count` symbols, or the rest of the line, are labels; the `nearest` touches the
 * list. No check would show a flip to be lost, so among flips something must speak for a table. */
static bool are_labels(const row_state *row, symbol_queue *queue, size_t count, size_t nearest) {
    bool is_table =
        !queue->reads_moves || row->table != NO_TABLE || kind_ahead(queue, nearest) == SYMBOL_COMMA;
    for (size_t i = 0; i < count && !ends_view_of_line(kind_ahead(queue, i)); i++) {
        if (kind_ahead(queue, i) == SYMBOL_MOVE)
            return false;
        is_table |= kind_ahead(queue, i) == SYMBOL_WORD;
    }
    return is_table;
}

/* At the closing quote of a QUOTED_LINE. Lists side by side make no table, and nor does padding. */
static bool labels_follow(const row_state *row, symbol_queue *queue) {
    size_t next = 1;
    while (kind_ahead(queue, next) == SYMBOL_COMMA)
        next++;
    return !ends_view_of_line(kind_ahead(queue, next)) && !starts_list(queue, next) &&
           are_labels(row, queue, SYMBOLS_IN_VIEW, 1);
}

/* From the list's closing quote on. A named move is a flip, and so is left for the reader. */
static pancake_status drop_last_labels(symbol_queue *queue, pancake_message *error) {
    for (bool quoted = true;; pancake_drop_symbols(queue, 1)) {
        const symbol *label = pancake_peek(queue, 0);
        if (ends_view_of_line(label->kind) || label->kind == SYMBOL_MOVE)
            return PANCAKE_END;
        if (!quoted && starts_list(queue, 0))
            return REFUSE(error, label->token.place,
                          "a second quoted list in this row; keep only the column to be read, or "
                          "read the input as CSV (pancake-reduce: --format csv)");
        quoted ^= label->kind == SYMBOL_QUOTE;
    }
}

/* CSV puts no quotes around a list of one, and then nothing tells it from the labels. */
pancake_status pancake_refuse_bare_row(const row_state *row, place first, pancake_message *error) {
    if (row->table == IN_TABLE && row->kind == NO_ROW)
        return REFUSE(error, first,
                      "this row has no quoted list, as those above it have; write a list of one as "
                      "\"[1]\", or read the input as CSV (pancake-reduce: --format csv)");
    return PANCAKE_OK;
}

/* R */

/* The number in a label of this shape, such as "[n]", which starts so far ahead; 0 if none does. */
static int64_t position_at(symbol_queue *queue, size_t ahead, const char *shape) {
    if (!pancake_symbols_match(queue, ahead, shape) ||
        pancake_peek(queue, ahead)->token.text[0] != '[')
        return 0;
    return pancake_peek(queue, ahead + 1)->token.value;
}

/* How many symbols label a vector that starts here; 0 if none does. */
static size_t find_vector(row_state *row, symbol_queue *queue) {
    /* In an R list, the vector's own label has a line to itself. */
    const size_t heading = pancake_symbols_match(queue, 0, "[[n]]\n") ? strlen("[[n]]\n") : 0;
    const int64_t matrix_row = position_at(queue, 0, "[n,]");
    size_t labels;
    if (position_at(queue, heading, "[n]") == 1)
        labels = heading + strlen("[n]");
    else if (matrix_row == 1 || matrix_row == row->matrix_rows + 1)
        labels = strlen("[n,]");
    else
        return 0;
    row->matrix_rows = matrix_row;
    bool has_values =
        pancake_symbols_match(queue, labels, "n") || pancake_symbols_match(queue, labels, "\"n");
    return has_values ? labels : 0;
}

/* At a line end. The vector goes on if the next line with text has the position that is due. */
static bool drop_wrap(const row_state *row, symbol_queue *queue) {
    size_t line_ends = 0;
    while (kind_ahead(queue, line_ends) == SYMBOL_NEWLINE)
        line_ends++;
    if (position_at(queue, line_ends, "[n]") != (int64_t)row->numbers + 1)
        return false;
    pancake_drop_symbols(queue, line_ends + strlen("[n]"));
    return true;
}

/* Rows */

bool pancake_open_row(row_state *row, symbol_queue *queue) {
    size_t lead = pancake_find_list(row, queue);
    row->start = pancake_peek(queue, 0)->token.place;
    row->numbers = 0;
    if (lead == 1) {
        row->kind = QUOTED_LINE;
    } else if (lead > 1 && are_labels(row, queue, lead - 1, lead - 2)) {
        row->kind = TABLE_ROW;
    } else {
        lead = find_vector(row, queue);
        row->kind = lead > 0 ? VECTOR_ROW : NO_ROW;
    }
    pancake_drop_symbols(queue, lead);
    return lead > 1;
}

pancake_status pancake_follow_row(row_state *row, symbol_queue *queue, pancake_message *error) {
    const symbol_kind next = kind_ahead(queue, 0);
    if (row->kind == VECTOR_ROW) {
        if (!ends_view_of_line(next) || drop_wrap(row, queue))
            return PANCAKE_OK;
        row->kind = NO_ROW;
        return PANCAKE_END;
    }
    if (row->kind == NO_ROW || next != SYMBOL_QUOTE)
        return PANCAKE_OK;
    const bool has_labels = row->kind == TABLE_ROW || labels_follow(row, queue);
    row->kind = NO_ROW;
    if (!has_labels)
        return PANCAKE_OK;
    row->table = IN_TABLE;
    return drop_last_labels(queue, error);
}
