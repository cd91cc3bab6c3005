/* Text for a terminal of 80 columns. It may have colour, which never carries a meaning by itself,
 * and it may be limited to ASCII. */
#ifndef EXPLAIN_TERMINAL_H
#define EXPLAIN_TERMINAL_H

#include "base/writer.h"

/* The values are ANSI's codes. */
typedef enum {
    PLAIN = 0,
    BOLD = 1,
    FAINT = 2,
    RED = 31,
    GREEN = 32,
    YELLOW = 33,
    CYAN = 36
} text_style;

/* The only characters outside ASCII that the library's own text has. */
typedef struct {
    const char *negation, *disjunction;
    const char *branch, *last_branch, *trunk; /* of a tree, three columns each */
} symbol_set;

const symbol_set *pancake_symbols(bool ascii);

typedef struct {
    writer *out;
    bool colour;
    const symbol_set *symbols;
    int column;        /* how much of the present line is written */
    short_text margin; /* starts each further line, if the present one has to be wrapped */
} terminal;

/* Starts a line with `label`. If the line has to be wrapped, it goes on after `margin`. */
void pancake_begin_line(terminal *to, text_style style, const char *label, const char *margin);
void pancake_end_line(terminal *to);

/* Adds text to the line, and wraps it at blanks. */
void pancake_add_words(terminal *to, text_style style, const char *text);

/* Adds `gap` and the phrase, or moves the whole phrase to a further line if it would not fit. */
void pancake_add_phrase(terminal *to, const char *gap, text_style style, const char *phrase);

/* Writes an empty line, and then the text, wrapped. The two macros take a format, like printf. */
void pancake_write_block(terminal *to, const char *margin, text_style style, const char *text);
#define write_paragraph(to, style, ...) pancake_write_block(to, "", style, FORMAT(__VA_ARGS__))
#define write_indented(to, style, ...) pancake_write_block(to, "  ", style, FORMAT(__VA_ARGS__))

#endif
