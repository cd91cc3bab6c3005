#include "cli/output/cells.h"

#include <inttypes.h>

static void put_byte(destination *out, char byte) {
    const pancake_output output = output_to(out);
    output.write(output.context, &byte, 1);
}

/* Blanks are among them because some readers drop those at the ends of a bare cell. */
static bool needs_quotes(const char *text, size_t size) {
    for (size_t i = 0; i < size; i++)
        if (text[i] == ',' || text[i] == '"' || (unsigned char)text[i] <= ' ')
            return true;
    return false;
}

void print_csv_text(destination *out, const char *text, size_t size) {
    const bool is_quoted = needs_quotes(text, size);
    if (is_quoted)
        put_byte(out, '"');
    for (size_t i = 0; i < size; i++) {
        if (text[i] == '"')
            put_byte(out, '"');
        put_byte(out, text[i]);
    }
    if (is_quoted)
        put_byte(out, '"');
}

void print_csv_stack(destination *out, pancake_list stack, bool zero_based) {
    const uint32_t shift = zero_based ? 1 : 0;
    put_byte(out, '"');
    for (size_t i = 0; i < stack.count; i++)
        print(out, "%s%" PRIu32, i ? "," : "", stack.values[i] - shift);
    put_byte(out, '"');
}

void print_csv_flips(destination *out, pancake_list flips) {
    for (size_t i = 0; i < flips.count; i++)
        print(out, "%sR%" PRIu32, i ? "." : "", flips.values[i]);
}

static bool starts_formula(char first) {
    return first == '=' || first == '+' || first == '-' || first == '@';
}

void print_tsv_text(destination *out, const char *text, size_t size) {
    for (size_t i = 0; i < size; i++) {
        const unsigned char code = (unsigned char)text[i];
        /* To a spreadsheet, a quote would start a cell that runs on over tabs and lines. */
        bool is_special = code < ' ' || code == 0x7f || code == '\\' || code == '"';
        if (is_special || (i == 0 && starts_formula(text[i])))
            print(out, "\\x%02x", code);
        else
            put_byte(out, text[i]);
    }
}
