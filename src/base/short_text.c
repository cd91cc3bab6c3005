#include "base/short_text.h"

#include "base/text.h"

#include <assert.h>
#include <stdarg.h>
#include <string.h>

short_text pancake_short_text(const char *format, ...) {
    short_text made;
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(made.text, sizeof made.text, format, arguments);
    va_end(arguments);
    assert(length >= 0 && (size_t)length < sizeof made.text);
    (void)length;
    return made;
}

static bool is_printable(uint32_t code) {
    return code != NOT_UTF8 && !is_control(code);
}

short_text pancake_printable(const char *bytes, size_t most_bytes) {
    enum { ESCAPE_SIZE = sizeof "\\xff" - 1 };
    short_text made = {""};
    assert(most_bytes + sizeof "..." <= sizeof made.text);
    const unsigned char *at = (const unsigned char *)bytes, *end = at + strlen(bytes);
    size_t length = 0;
    while (at < end) {
        uint32_t code;
        const size_t size = pancake_decode_utf8(at, (size_t)(end - at), &code);
        if (length + (is_printable(code) ? size : ESCAPE_SIZE) > most_bytes) {
            memcpy(made.text + length, "...", sizeof "...");
            break;
        }
        if (is_printable(code)) {
            memcpy(made.text + length, at, size);
            length += size;
            at += size;
        } else {
            snprintf(made.text + length, ESCAPE_SIZE + 1, "\\x%02x", *at);
            length += ESCAPE_SIZE;
            at++;
        }
    }
    return made;
}
