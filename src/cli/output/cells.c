#include "cli/output/cells.h"

#include "base/text.h"

static void put_byte(destination *out, char byte) {
    const pancake_output output = output_to(out);
    output.write(output.context, &byte, 1);
}

/* Prints the character that starts the text, and returns its size. */
static size_t print_character(destination *out, const char *text, size_t size,
                              bool escapes_controls) {
    const unsigned char *bytes = (const unsigned char *)text;
    uint32_t code;
    size = pancake_decode_utf8(bytes, size, &code);
    /* A byte that is not UTF-8 may reach a terminal that reads Latin-1. */
    const bool is_escaped = escapes_controls && is_control(code == NOT_UTF8 ? *bytes : code);
    for (size_t i = 0; i < size; i++) {
        if (is_escaped)
            print(out, "\\x%02x", bytes[i]);
        else
            put_byte(out, text[i]);
    }
    return size;
}

static bool starts_formula(char first) {
    return first == '=' || first == '+' || first == '-' || first == '@';
}

bool is_formula(const char *text, size_t size) {
    size_t at = 0;
    while (at < size && (unsigned char)text[at] <= ' ') /* a spreadsheet may drop these */
        at++;
    if (at == size || !starts_formula(text[at]))
        return false;
    bool is_number = text[at] == '+' || text[at] == '-';
    while (++at < size)
        is_number &= is_ascii_digit(text[at]) || text[at] == '.';
    return !is_number;
}

/* Blanks need quotes too, because some readers trim an unquoted cell. */
static bool needs_quotes(const char *text, size_t size) {
    for (size_t i = 0; i < size; i++)
        if (text[i] == ',' || text[i] == '"' || (unsigned char)text[i] <= ' ')
            return true;
    return false;
}

void print_csv_text(destination *out, const char *text, size_t size) {
    const char *quote = needs_quotes(text, size) ? "\"" : "";
    print(out, "%s%s", quote, is_formula(text, size) ? "'" : "");
    for (size_t at = 0; at < size;) {
        if (text[at] == '"')
            put_byte(out, '"');
        at += print_character(out, text + at, size - at, out->is_terminal);
    }
    print(out, "%s", quote);
}

void print_csv_flips(destination *out, pancake_list flips) {
    for (size_t i = 0; i < flips.count; i++)
        print(out, "%sR%" PRIu32, i ? "." : "", flips.values[i]);
}

void print_tsv_text(destination *out, const char *text, size_t size) {
    for (size_t at = 0; at < size;) {
        /* To a spreadsheet, a quote would start a cell that runs on over tabs and lines. */
        if (text[at] == '\\' || text[at] == '"' || (at == 0 && starts_formula(text[at])))
            print(out, "\\x%02x", (unsigned)text[at++]);
        else
            at += print_character(out, text + at, size - at, true);
    }
}

void print_fields(destination *out, const field *fields, size_t count, bool as_json) {
    for (size_t i = 0; i < count; i++) {
        if (as_json)
            print(out, "%s\"%s\":%" PRIu64, i ? "," : "{", fields[i].key, fields[i].value);
        else
            print(out, "%s: %" PRIu64 "\n", fields[i].key, fields[i].value);
    }
    if (as_json)
        print(out, "}\n");
}
