#include "stack/read/labels.h"

#include <string.h>

static bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/* "p1" is prose, and so is a word in another script. "2.5" and "3x" may be faulty numbers. */
static bool is_prose(const char *word) {
    if (is_letter(word[0]))
        return true;
    bool has_letter = false;
    for (; *word; word++) {
        /* A token spells a byte outside ASCII as \xe9. */
        bool is_escape = strncmp(word, "\\x", 2) == 0 && strlen(word) >= 4;
        if (is_ascii_digit(*word))
            return false;
        has_letter |= is_escape || is_letter(*word);
        if (is_escape)
            word += 3;
    }
    return has_letter;
}

/* A line such as "=====", or the header of an R matrix. */
static bool is_decoration(symbol_queue *queue) {
    if (pancake_symbols_match(queue, "[,n][,n]"))
        return true;
    const char *text = pancake_peek(queue, 0)->token.text;
    return pancake_symbols_match(queue, "w\n") && text[strspn(text, "=-_*~`")] == '\0';
}

bool pancake_is_title(symbol_queue *queue, token *word) {
    if (is_decoration(queue)) {
        *word = pancake_peek(queue, 0)->token;
        return true;
    }
    size_t words = 0;
    size_t numbers = 0;
    size_t numbers_in_a_row = 0;
    for (size_t i = 0; !ends_view_of_line(kind_ahead(queue, i)); i++) {
        const symbol *next = pancake_peek(queue, i);
        if (next->kind == SYMBOL_MOVE || next->kind == SYMBOL_FAILED_CELL)
            return false;
        if (next->kind == SYMBOL_NUMBER) {
            /* Data starts with a number, so one that comes before every word weighs double. */
            numbers += words == 0 ? 2 : 1;
            if (++numbers_in_a_row == 3)
                return false;
        } else if (next->kind == SYMBOL_WORD && is_prose(next->token.text)) {
            if (words++ == 0)
                *word = next->token;
            numbers_in_a_row = 0;
        }
    }
    return words > 0 && words >= numbers;
}

/* A field that starts with so many numbers is a list. Looking no further lets the rest be read in
 * bulk. */
enum { SURELY_A_LIST = 8 };

/* What stands between two quotes. */
typedef struct {
    size_t end; /* how far ahead the closing quote is, or whatever came in its place */
    size_t numbers;
    bool has_bracket;
    bool has_text; /* anything but numbers, commas and brackets */
} field;

/* A list goes on over a line end if it is surely a table's cell: in brackets, or after labels. */
static field field_at(symbol_queue *queue, size_t quote) {
    field found = {0};
    for (found.end = quote + 1;; found.end++) {
        symbol_kind kind = kind_ahead(queue, found.end);
        if (kind == SYMBOL_QUOTE || kind == SYMBOL_OUT_OF_VIEW)
            return found;
        if (found.numbers == SURELY_A_LIST && !found.has_text)
            return found;
        bool is_cell = found.has_bracket || (quote > 0 && found.numbers > 0);
        if (kind == SYMBOL_NEWLINE && is_cell)
            continue;
        if (kind == SYMBOL_NEWLINE || kind == SYMBOL_END) {
            /* A quote that is never closed is a stray, unless labels show that a row is cut off. */
            found.has_text |= quote == 0;
            return found;
        }
        if (kind == SYMBOL_NUMBER)
            found.numbers++;
        else if (kind == SYMBOL_OPEN || kind == SYMBOL_CLOSE)
            found.has_bracket = true;
        else if (kind != SYMBOL_COMMA)
            found.has_text = true;
    }
}

static bool is_list(field quoted) {
    return !quoted.has_text && (quoted.numbers >= 2 || quoted.has_bracket);
}

bool pancake_opens_quoted_list(symbol_queue *queue) {
    return kind_ahead(queue, 0) == SYMBOL_QUOTE && is_list(field_at(queue, 0));
}

size_t pancake_labels_before_list(symbol_queue *queue, bool expected) {
    if (!pancake_line_may_have_quote(queue))
        return 0;
    size_t depth = 0;
    size_t fields = 0;
    size_t lone_number = 0;
    for (size_t i = 0; !ends_view_of_line(kind_ahead(queue, i)); i++) {
        symbol_kind kind = kind_ahead(queue, i);
        if (kind == SYMBOL_OPEN) {
            depth++;
        } else if (kind == SYMBOL_CLOSE && depth > 0) {
            depth--;
        } else if (kind == SYMBOL_QUOTE) {
            field quoted = field_at(queue, i);
            if (depth == 0 && is_list(quoted))
                return i;
            if (kind_ahead(queue, quoted.end) != SYMBOL_QUOTE)
                return 0;
            if (depth == 0 && !quoted.has_text && quoted.numbers == 1)
                lone_number = i;
            fields++;
            i = quoted.end;
        }
    }
    return expected && fields == 1 ? lone_number : 0;
}

size_t pancake_position_label(symbol_queue *queue) {
    /* The last is a vector in an R list, whose own label has a line to itself. */
    static const char *const labels[] = {"[n]", "[n,]", "[[n]]\n[n]"};
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        if (!pancake_symbols_match(queue, labels[i]))
            continue;
        size_t length = strlen(labels[i]);
        size_t first_value = kind_ahead(queue, length) == SYMBOL_QUOTE ? length + 1 : length;
        if (kind_ahead(queue, first_value) == SYMBOL_NUMBER)
            return length;
    }
    return 0;
}
