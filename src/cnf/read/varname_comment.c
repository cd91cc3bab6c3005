/* Reads the DIMACS comments with which CNFgen names variables: "c varname 1 Ada". The name is the
 * rest of the line. A comment that is malformed or has an unsafe character names nothing. */
#include "cnf/read/dimacs.h"

/* False for control characters, line separators and bidirectional overrides. */
static bool is_harmless(uint32_t code) {
    bool steers_text = (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
    return !is_control(code) && !steers_text && code != NOT_UTF8;
}

/* Each run of blanks within the name becomes one space. */
static pancake_status read_name(scanner *in, uint32_t variable, name_table *names) {
    growing_text *text = &names->text;
    const size_t start = text->size;
    character next;
    for (bool after_blank = false;; after_blank = next.code == ' ') {
        TRY(pancake_scan_character(in, &next));
        if (next.code == '\n' || next.code == END_OF_TEXT)
            break;
        if (!is_harmless(next.code)) {
            text->size = start;
            return pancake_skip_line(in);
        }
        if (next.code == ' ')
            continue;
        if (after_blank && text->size > start)
            TRY(pancake_append_character(text, ' ', in->error));
        TRY(pancake_append_character(text, next.code, in->error));
    }
    if (text->size == start)
        return PANCAKE_OK;
    TRY(pancake_append_character(text, '\0', in->error));
    return pancake_add_name(names, variable, start, in->error);
}

pancake_status pancake_read_varname_comment(scanner *in, name_table *names) {
    token keyword, number;
    TRY(pancake_skip_blanks(in));
    if (!pancake_comes_next(in, "varname"))
        return pancake_skip_line(in);
    TRY(scan(in, &keyword));
    TRY(pancake_skip_blanks(in));
    if (!pancake_token_is(&keyword, "varname") || in->at == in->end || !is_ascii_digit(*in->at))
        return pancake_skip_line(in);
    TRY(scan(in, &number));
    if (number.kind != TOKEN_NUMBER || number.value == 0 || number.value > INT32_MAX)
        return pancake_skip_line(in);
    return read_name(in, (uint32_t)number.value, names);
}
