/* Text for a terminal, with colour or without. Colour never carries a meaning by itself. */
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

typedef struct {
    writer *out;
    bool colour;
} terminal;

static inline void write_styled(terminal to, text_style style, const char *text) {
    if (to.colour && style != PLAIN)
        pancake_print(to.out, "\033[%dm", (int)style);
    pancake_write_text(to.out, text);
    if (to.colour && style != PLAIN)
        pancake_write_text(to.out, "\033[0m");
}

static inline void write_heading(terminal to, const char *text) {
    pancake_write_text(to.out, "\n");
    write_styled(to, BOLD, text);
    pancake_write_text(to.out, "\n\n");
}

#endif
