#include "explain/terminal.h"

#include "base/text.h"

enum { LINE_WIDTH = 80 };

const symbol_set *pancake_symbols(bool ascii) {
    static const symbol_set in_unicode = {"¬", "∨", "├─ ", "└─ ", "│  "};
    /* The trunk is no |, since that marks the efficient flips in a tree. */
    static const symbol_set in_ascii = {"~", "|", "+- ", "\\- ", ":  "};
    return ascii ? &in_ascii : &in_unicode;
}

/* East Asian characters and emoji take two columns. They are Korean's leading consonants, or lie
 * above U+22FF. Narrow ones there are counted too wide, which only wraps a line early. */
static int columns_of(uint32_t code) {
    const bool is_box_drawing = code >= 0x2500 && code < 0x2580;
    return (code >= 0x1100 && code < 0x1160) || (code >= 0x2300 && !is_box_drawing) ? 2 : 1;
}

/* The size in bytes of the longest start of the text that fits in `*room` columns, which it
 * reduces by as many as that takes. */
static size_t take_columns(const char *text, size_t size, int *room) {
    size_t taken = 0;
    while (taken < size) {
        uint32_t code;
        size_t bytes =
            pancake_decode_utf8((const unsigned char *)text + taken, size - taken, &code);
        if (columns_of(code) > *room)
            break;
        *room -= columns_of(code);
        taken += bytes;
    }
    return taken;
}

static int width_of(const char *text, size_t size) {
    int room = INT16_MAX;
    take_columns(text, size, &room);
    return INT16_MAX - room;
}

static void put(terminal *to, text_style style, const char *text, size_t size) {
    const bool is_coloured = to->colour && style != PLAIN && size > 0;
    if (is_coloured)
        pancake_print(to->out, "\033[%dm", (int)style);
    pancake_write_bytes(to->out, text, size);
    if (is_coloured)
        pancake_write_text(to->out, "\033[0m");
    to->column += width_of(text, size);
}

void pancake_begin_line(terminal *to, text_style style, const char *label, const char *margin) {
    to->margin = pancake_short_text("%s", margin);
    put(to, style, label, strlen(label));
}

void pancake_end_line(terminal *to) {
    pancake_write_text(to->out, "\n");
    to->column = 0;
}

static void wrap_line(terminal *to) {
    pancake_end_line(to);
    put(to, FAINT, to->margin.text, strlen(to->margin.text));
}

static bool is_at_margin(const terminal *to) {
    return to->column <= width_of(to->margin.text, strlen(to->margin.text));
}

/* How many bytes of the text go on the present line. A word is split only if it is too long for a
 * line of its own. */
static size_t line_break_in(const terminal *to, const char *text) {
    int room = LINE_WIDTH - to->column;
    const size_t fitting = take_columns(text, strlen(text), &room);
    if (text[fitting] == '\0')
        return fitting;
    size_t end = fitting;
    while (end > 0 && (text[end] != ' ' || text[end - 1] == ' '))
        end--;
    return end == 0 && is_at_margin(to) ? fitting : end;
}

void pancake_add_words(terminal *to, text_style style, const char *text) {
    while (*text) {
        const size_t size = line_break_in(to, text);
        put(to, style, text, size);
        text += size;
        text += strspn(text, " ");
        if (*text)
            wrap_line(to);
    }
}

void pancake_add_phrase(terminal *to, const char *gap, text_style style, const char *phrase) {
    const int width = width_of(gap, strlen(gap)) + width_of(phrase, strlen(phrase));
    if (to->column + width > LINE_WIDTH && !is_at_margin(to))
        wrap_line(to);
    else
        put(to, PLAIN, gap, strlen(gap));
    pancake_add_words(to, style, phrase);
}

void pancake_write_block(terminal *to, const char *margin, text_style style, const char *text) {
    pancake_end_line(to);
    pancake_begin_line(to, PLAIN, margin, margin);
    pancake_add_words(to, style, text);
    pancake_end_line(to);
}
