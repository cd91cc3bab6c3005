#include "cnf/names.h"

#include "base/heap.h"
#include "base/list.h"

#include <stdlib.h>
#include <string.h>

pancake_status pancake_add_name(name_table *names, uint32_t variable, size_t start,
                                pancake_message *error) {
    variable_name *entries =
        pancake_grow(names->entries, &names->capacity, names->count + 1, sizeof *entries);
    if (!entries)
        return OUT_OF_MEMORY(error);
    names->entries = entries;
    entries[names->count++] = (variable_name){variable, start};
    return PANCAKE_OK;
}

/* Whether a character can be shown without moving a terminal's cursor, breaking a line or turning
 * the text behind it around. */
static bool is_harmless(uint32_t code) {
    bool is_control = code < ' ' || (code >= 0x7f && code <= 0x9f);
    bool steers_text = (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
    return !is_control && !steers_text && code != NOT_UTF8;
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

pancake_status pancake_read_comment(scanner *in, name_table *names) {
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
    text->size -= (size_t)(name - line);
    memmove(line, name, text->size - start);
    return pancake_add_name(names, variable, start, in->error);
}

static int by_variable(const void *one, const void *other) {
    const variable_name *a = one, *b = other;
    if (a->variable == b->variable)
        return 0;
    return a->variable < b->variable ? -1 : 1;
}

static int by_variable_then_age(const void *one, const void *other) {
    const variable_name *a = one, *b = other;
    if (a->variable != b->variable || a->start == b->start)
        return by_variable(a, b);
    return a->start < b->start ? -1 : 1;
}

void pancake_settle_names(name_table *names, uint32_t variables) {
    if (names->count == 0)
        return;
    variable_name *entries = names->entries;
    qsort(entries, names->count, sizeof *entries, by_variable_then_age);
    size_t kept = 0;
    for (size_t i = 0; i < names->count && entries[i].variable <= variables; i++)
        if (kept == 0 || entries[i].variable != entries[kept - 1].variable)
            entries[kept++] = entries[i];
    names->count = kept;
}

const char *pancake_find_name(const name_table *names, uint32_t variable) {
    if (names->count == 0)
        return NULL;
    const variable_name wanted = {.variable = variable};
    const variable_name *found =
        bsearch(&wanted, names->entries, names->count, sizeof wanted, by_variable);
    return found ? names->text.bytes + found->start : NULL;
}

void pancake_free_names(name_table *names) {
    pancake_release(names->text.bytes);
    pancake_release(names->entries);
    *names = (name_table){0};
}
