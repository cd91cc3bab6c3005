#include "explain/json.h"

static void begin_value(json *to) {
    if (to->needs_comma)
        pancake_write_text(to->out, ",");
    to->needs_comma = true;
}

static void open_bracket(json *to, const char *bracket) {
    begin_value(to);
    pancake_write_text(to->out, bracket);
    to->needs_comma = false;
}

static void close_bracket(json *to, const char *bracket) {
    pancake_write_text(to->out, bracket);
    to->needs_comma = true;
}

void pancake_json_begin_object(json *to) {
    open_bracket(to, "{");
}

void pancake_json_end_object(json *to) {
    close_bracket(to, "}");
}

void pancake_json_begin_array(json *to) {
    open_bracket(to, "[");
}

void pancake_json_end_array(json *to) {
    close_bracket(to, "]");
}

void pancake_json_key(json *to, const char *key) {
    pancake_json_string(to, key);
    pancake_write_text(to->out, ":");
    to->needs_comma = false;
}

void pancake_json_string(json *to, const char *text) {
    begin_value(to);
    pancake_write_text(to->out, "\"");
    for (; *text; text++) {
        const unsigned char byte = (unsigned char)*text;
        if (byte < ' ' || strchr("\"\\<>&", byte))
            pancake_print(to->out, "\\u%04x", (unsigned)byte);
        else
            pancake_write_bytes(to->out, text, 1);
    }
    pancake_write_text(to->out, "\"");
}

void pancake_json_number(json *to, int64_t number) {
    begin_value(to);
    pancake_print(to->out, "%" PRId64, number);
}

void pancake_json_boolean(json *to, bool value) {
    begin_value(to);
    pancake_write_text(to->out, value ? "true" : "false");
}
