#include "cnf/read/varname_comment.h"

#include <stdlib.h>
#include <string.h>

/* Whether a character can be shown without moving a terminal's cursor, breaking a line or turning
 * the text behind it around. */
static bool is_harmless(uint32_t code) {
    bool steers_text = (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
    return !is_control(code) && !steers_text && code != NOT_UTF8;
}

/* Appends the rest of the line as a string, with one space between words and none behind them. A
 * line with a harmful character gives the empty string. */
static pancake_status append_line(scanner *in, growing_text *text) {
    size_t start = text->size;
    bool after_blank = false;
    for (;;) {
        character next;
        TRY(pancake_scan_character(in, &next));
        if (next.code == '\n' || next.code == END_OF_TEXT)
            break;
        if (!is_harmless(next.code)) {
            text->size = start;
            TRY(pancake_skip_line(in));
            break;
        }
        if (next.code != ' ') {
            if (after_blank)
                TRY(pancake_append_character(text, ' ', in->error));
            TRY(pancake_append_character(text, next.code, in->error));
        }
        after_blank = next.code == ' ';
    }
    return pancake_append_character(text, '\0', in->error);
}

/* Where the name starts in "varname 1 Ada", or NULL if the line has another form. */
static const char *parse_varname(const char *line, uint32_t *variable) {
    static const char keyword[] = "varname ";
    if (strncmp(line, keyword, strlen(keyword)) != 0)
        return NULL;
    const char *digits = line + strlen(keyword);
    if (!is_ascii_digit(*digits))
        return NULL;
    char *after;
    unsigned long number = strtoul(digits, &after, 10);
    if (number == 0 || number > INT32_MAX || *after != ' ')
        return NULL;
    *variable = (uint32_t)number;
    return after + 1;
}

pancake_status pancake_read_varname_comment(scanner *in, name_table *names) {
    TRY(pancake_skip_blanks(in));
    if (!pancake_comes_next(in, "varname"))
        return pancake_skip_line(in);

    growing_text *text = &names->text;
    size_t start = text->size;
    TRY(append_line(in, text));
    char *line = text->bytes + start;
    uint32_t variable;
    const char *name = parse_varname(line, &variable);
    if (!name) {
        text->size = start;
        return PANCAKE_OK;
    }
    /* Only the name is kept, in the place of its line. */
    text->size -= (size_t)(name - line);
    memmove(line, name, text->size - start);
    return pancake_add_name(names, variable, start, in->error);
}
