/* A title or header is a line above the data that is mostly words, with no three consecutive
 * numbers, no named move and no quoted list. A line that only underlines one counts too. */
#include "stack/read/titles.h"

#include <string.h>

/* Whether a word is text, as "p1" or a word in another script is. "2.5" and "3x" are not. */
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
            return kind_ahead(queue, 1) != SYMBOL_COMMA; /* with one it is a column's name */
    return false;
}

/* Whether the cell holds a number or a list, as 1, "1", [1] and [] do, but not "3 stacks". */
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

/* Whether the next line is a title. This only looks ahead. */
static bool is_title(symbol_queue *queue, title *line) {
    *line = (title){.word = pancake_peek(queue, 0)->token};
    if (is_decoration(queue))
        return true;
    size_t words = 0;
    size_t consecutive_numbers = 0;
    for (size_t i = 0; !ends_view_of_line(kind_ahead(queue, i)); i++) {
        const symbol *next = pancake_peek(queue, i);
        if (next->kind == SYMBOL_MOVE || next->kind == SYMBOL_FAILED_CELL)
            return false;
        line->has_number_cell |= next->kind == SYMBOL_COMMA && is_number_cell(queue, i + 1);
        if (next->kind == SYMBOL_NUMBER) {
            /* Data starts with a number, so one that comes before every word weighs double. */
            line->numbers += words == 0 ? 2 : 1;
            if (++consecutive_numbers == 3)
                return false;
        } else if (next->kind == SYMBOL_WORD && is_prose(next->token.text)) {
            if (words++ == 0)
                line->word = next->token;
            consecutive_numbers = 0;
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

/* Whether the last title may really be the first row of the table below it. CSV puts no quotes
 * around a list of one number, so `first,1` looks like a title. Where blanks separate the columns,
 * it is suspect only if there is a header above it. */
static bool may_be_row(item_source *items, const title *line, bool has_header) {
    const size_t lead = pancake_find_list(&items->labels, &items->symbols);
    if (lead > 1 && kind_ahead(&items->symbols, lead - 2) != SYMBOL_COMMA)
        return has_header && line->numbers > 0;
    return lead > 0 && line->has_number_cell;
}

pancake_status pancake_skip_titles(item_source *items, const char *const *keywords, token *word,
                                   bool *has_only_titles) {
    symbol_queue *queue = &items->symbols;
    uint64_t count = 0;
    title last = {0};
    title line;
    while (skip_to_text(queue) && pancake_find_list(&items->labels, queue) == 0 &&
           !starts_with_keyword(queue, keywords) && is_title(queue, &line)) {
        if (count++ == 0)
            *word = line.word;
        last = line;
        items->labels.table = UNDER_TITLE;
        while (!ends_view_of_line(kind_ahead(queue, 0)))
            pancake_drop_symbols(queue, 1);
    }
    const bool has_titles = count > 0 && queue->status == PANCAKE_OK;
    *has_only_titles = has_titles && !skip_to_text(queue);
    if (!has_titles || *has_only_titles)
        return PANCAKE_OK;

    if (may_be_row(items, &last, count > 1))
        return REFUSE(items->error, last.word.place,
                      "this line may be a row of the table below; write its list as \"[1]\", or "
                      "use --format csv, or if it is a title, start it with #");
    char text[80] = "skipped this line as a title or header";
    if (count > 1)
        snprintf(text, sizeof text, "skipped %" PRIu64 " lines from here as titles or headers",
                 count);
    pancake_note(items, word->place, text);
    return PANCAKE_OK;
}
