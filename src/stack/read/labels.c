#include "stack/read/labels.h"

#include <string.h>

/* Quoted lists */

/* A cell that starts with this many numbers is taken for a list without looking further, so that
 * the rest can be read in bulk. */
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
        /* An unclosed quote opens a list only after labels, where it means a truncated row. */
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

/* Below a title or a row of a table, a quoted single number after labels is a list too, provided
 * that nothing else on the line is quoted. */
size_t pancake_find_list(const label_state *state, symbol_queue *queue) {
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
    return state->table != NO_TABLE && cells == 1 ? lone_number : 0;
}

/* Tables */

/* Whether the next `count` symbols, or the rest of the line, are labels. `nearest` is the one next
 * to the list. Skipping a pancake by mistake fails the permutation check, but skipping a flip would
 * go unnoticed. So flips need evidence of a table: a header or row above, a comma, or a word. */
static bool are_labels(const label_state *state, symbol_queue *queue, size_t count,
                       size_t nearest) {
    bool is_table = !queue->reads_moves || state->table != NO_TABLE ||
                    kind_ahead(queue, nearest) == SYMBOL_COMMA;
    for (size_t i = 0; i < count && !ends_view_of_line(kind_ahead(queue, i)); i++) {
        if (kind_ahead(queue, i) == SYMBOL_MOVE)
            return false;
        is_table |= kind_ahead(queue, i) == SYMBOL_WORD;
    }
    return is_table;
}

/* Call it at the closing quote of a QUOTED_LINE. Another list or empty cells are not labels. */
static bool labels_follow(const label_state *state, symbol_queue *queue) {
    size_t next = 1;
    while (kind_ahead(queue, next) == SYMBOL_COMMA)
        next++;
    return !ends_view_of_line(kind_ahead(queue, next)) && !starts_list(queue, next) &&
           are_labels(state, queue, SYMBOLS_IN_VIEW, 1);
}

/* Drops the line from the list's closing quote on. A named move is a flip, so it stops there. */
static pancake_status drop_last_labels(symbol_queue *queue, pancake_message *error) {
    for (bool quoted = true;; pancake_drop_symbols(queue, 1)) {
        const symbol *label = pancake_peek(queue, 0);
        if (ends_view_of_line(label->kind) || label->kind == SYMBOL_MOVE)
            return PANCAKE_OK;
        if (!quoted && starts_list(queue, 0))
            return REFUSE(error, label->token.place,
                          "a second quoted list in this row; keep only the column to be read, or "
                          "use --format csv");
        quoted ^= label->kind == SYMBOL_QUOTE;
    }
}

/* CSV writers leave a list of one number unquoted, and it then looks like any other cell. */
pancake_status pancake_refuse_bare_row(const label_state *state, place first,
                                       pancake_message *error) {
    if (state->table == IN_TABLE && state->kind == PLAIN_LIST)
        return REFUSE(error, first,
                      "this row has no quoted list, as those above it have; write a list of one as "
                      "\"[1]\", or use --format csv");
    return PANCAKE_OK;
}

/* R's vectors and matrices */

/* The number in the label at `ahead`, if it has this shape, such as "[n]"; otherwise 0. */
static int64_t position_at(symbol_queue *queue, size_t ahead, const char *shape) {
    if (!pancake_symbols_match(queue, ahead, shape) ||
        pancake_peek(queue, ahead)->token.text[0] != '[')
        return 0;
    return pancake_peek(queue, ahead + 1)->token.value;
}

/* How many symbols label a vector that starts here; 0 if none does. */
static size_t find_vector(label_state *state, symbol_queue *queue) {
    /* R prints a list of vectors with a line such as [[1]] above each. */
    const size_t heading = pancake_symbols_match(queue, 0, "[[n]]\n") ? strlen("[[n]]\n") : 0;
    const int64_t matrix_row = position_at(queue, 0, "[n,]");
    size_t labels;
    if (position_at(queue, heading, "[n]") == 1)
        labels = heading + strlen("[n]");
    else if (matrix_row == 1 || matrix_row == state->matrix_rows + 1)
        labels = strlen("[n,]");
    else
        return 0;
    state->matrix_rows = matrix_row;
    bool has_values =
        pancake_symbols_match(queue, labels, "n") || pancake_symbols_match(queue, labels, "\"n");
    return has_values ? labels : 0;
}

/* At a line end: if the next line with text starts with the position of the next number, the vector
 * continues there, and this skips to that number. */
static bool skip_to_continuation(const label_state *state, symbol_queue *queue) {
    size_t line_ends = 0;
    while (kind_ahead(queue, line_ends) == SYMBOL_NEWLINE)
        line_ends++;
    if (position_at(queue, line_ends, "[n]") != (int64_t)state->numbers + 1)
        return false;
    pancake_drop_symbols(queue, line_ends + strlen("[n]"));
    return true;
}

/* Skipping labels */

bool pancake_skip_leading_labels(label_state *state, symbol_queue *queue) {
    size_t lead = pancake_find_list(state, queue);
    state->start = pancake_peek(queue, 0)->token.place;
    state->numbers = 0;
    if (lead == 1) {
        state->kind = QUOTED_LINE;
    } else if (lead > 1 && are_labels(state, queue, lead - 1, lead - 2)) {
        state->kind = TABLE_ROW;
    } else {
        lead = find_vector(state, queue);
        state->kind = lead > 0 ? R_VECTOR : PLAIN_LIST;
    }
    pancake_drop_symbols(queue, lead);
    return lead > 1;
}

pancake_status pancake_skip_trailing_labels(label_state *state, symbol_queue *queue,
                                            bool *ends_list, pancake_message *error) {
    const symbol_kind next = kind_ahead(queue, 0);
    *ends_list =
        state->kind == R_VECTOR && ends_view_of_line(next) && !skip_to_continuation(state, queue);
    if (*ends_list)
        state->kind = PLAIN_LIST;
    if (next != SYMBOL_QUOTE || state->kind == PLAIN_LIST || state->kind == R_VECTOR)
        return PANCAKE_OK;
    *ends_list = state->kind == TABLE_ROW || labels_follow(state, queue);
    state->kind = PLAIN_LIST;
    if (!*ends_list)
        return PANCAKE_OK;
    state->table = IN_TABLE;
    return drop_last_labels(queue, error);
}
