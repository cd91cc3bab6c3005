/* Titles and headers: lines above the data that are mostly words. */
#include "stack/read/items.h"

#include <string.h>

/* "p1" is prose, and so is a word in another script. "2.5" and "3x" may be faulty numbers. */
static bool is_prose(const char *word) {
    if (is_ascii_letter(word[0]))
        return true;
    bool has_letter = false;
    for (; *word; word++) {
        /* A token spells a byte outside ASCII as \xe9. */
        bool is_escape = strncmp(word, "\\x", 2) == 0 && strlen(word) >= 4;
        if (is_ascii_digit(*word))
            return false;
        has_letter |= is_escape || is_ascii_letter(*word);
        if (is_escape)
            word += 3;
    }
    return has_letter;
}

/* A line such as "=====", or the header of an R matrix. */
static bool is_decoration(symbol_queue *queue) {
    const char *text = pancake_peek(queue, 0)->token.text;
    return pancake_symbols_match(queue, 0, "[,n][,n]") ||
           (pancake_symbols_match(queue, 0, "w\n") && text[strspn(text, "=-_*~`")] == '\0');
}

static bool starts_with_keyword(symbol_queue *queue, const char *const *keywords) {
    for (; *keywords; keywords++)
        if (pancake_token_is(&pancake_peek(queue, 0)->token, *keywords))
            return kind_ahead(queue, 1) != SYMBOL_COMMA; /* else it heads a column */
    return false;
}

/* As 1, "1", [1] and [] are, but not "3 stacks". */
static bool is_number_cell(symbol_queue *queue, size_t ahead) {
    ahead += kind_ahead(queue, ahead) == SYMBOL_QUOTE;
    ahead += kind_ahead(queue, ahead) == SYMBOL_OPEN;
    const symbol_kind first = kind_ahead(queue, ahead);
    return first == SYMBOL_CLOSE ||
           (first == SYMBOL_NUMBER && kind_ahead(queue, ahead + 1) != SYMBOL_WORD);
}

typedef struct {
    token word; /* the first */
    size_t numbers;
    bool has_number_cell; /* after a comma */
} title;

/* Mostly words, and never three numbers in a row. */
static bool is_title(symbol_queue *queue, title *line) {
    *line = (title){.word = pancake_peek(queue, 0)->token};
    if (is_decoration(queue))
        return true;
    size_t words = 0;
    size_t numbers_in_a_row = 0;
    for (size_t i = 0; !ends_view_of_line(kind_ahead(queue, i)); i++) {
        const symbol *next = pancake_peek(queue, i);
        if (next->kind == SYMBOL_MOVE || next->kind == SYMBOL_FAILED_CELL)
            return false;
        line->has_number_cell |= next->kind == SYMBOL_COMMA && is_number_cell(queue, i + 1);
        if (next->kind == SYMBOL_NUMBER) {
            /* Data starts with a number, so one that comes before every word weighs double. */
            line->numbers += words == 0 ? 2 : 1;
            if (++numbers_in_a_row == 3)
                return false;
        } else if (next->kind == SYMBOL_WORD && is_prose(next->token.text)) {
            if (words++ == 0)
                line->word = next->token;
            numbers_in_a_row = 0;
        }
    }
    return words > 0 && words >= line->numbers;
}

/* Skips lines that are empty but for the commas and quotes of a spreadsheet. False at the end. */
static bool skip_to_text(symbol_queue *queue) {
    for (size_t ahead = 0;;) {
        symbol_kind kind = kind_ahead(queue, ahead);
        if (kind == SYMBOL_COMMA || kind == SYMBOL_QUOTE) {
            ahead++;
        } else if (kind == SYMBOL_NEWLINE || kind == SYMBOL_OUT_OF_VIEW) {
            pancake_drop_symbols(queue, kind == SYMBOL_NEWLINE ? ahead + 1 : ahead);
            ahead = 0;
        } else {
            return kind != SYMBOL_END;
        }
    }
}

/* CSV puts no quotes around a list of one, so the row above a table can pass for a title. Where
 * blanks part the columns, only a header above it gives it away. */
static bool may_be_row(item_source *items, const title *line, bool has_header) {
    const size_t lead = pancake_find_list(&items->row, &items->symbols);
    if (lead > 1 && kind_ahead(&items->symbols, lead - 2) != SYMBOL_COMMA)
        return has_header && line->numbers > 0;
    return lead > 0 && line->has_number_cell;
}

pancake_status pancake_skip_titles(item_source *items, const char *const *keywords, token *word,
                                   pancake_message *error) {
    symbol_queue *queue = &items->symbols;
    uint64_t count = 0;
    title last = {0};
    title line;
    while (skip_to_text(queue) && pancake_find_list(&items->row, queue) == 0 &&
           !starts_with_keyword(queue, keywords) && is_title(queue, &line)) {
        if (count++ == 0)
            *word = line.word;
        last = line;
        items->row.table = UNDER_TITLE;
        while (!ends_view_of_line(kind_ahead(queue, 0)))
            pancake_drop_symbols(queue, 1);
    }
    if (count == 0 || queue->status != PANCAKE_OK)
        return PANCAKE_OK;
    if (!skip_to_text(queue))
        return PANCAKE_END;

    if (may_be_row(items, &last, count > 1))
        return REFUSE(
            error, last.word.place,
            "this line may be a row of the table below; write its list as \"[1]\", or read "
            "the input as CSV (pancake-reduce: --format csv), or if it is a title, start "
            "it with #");
    char text[80] = "skipped this line as a title or header";
    if (count > 1)
        snprintf(text, sizeof text, "skipped %" PRIu64 " lines from here as titles or headers",
                 count);
    pancake_note(items, word->place, text);
    return PANCAKE_OK;
}
