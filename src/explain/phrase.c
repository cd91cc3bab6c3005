#include "explain/phrase.h"

#include <stdarg.h>
#include <string.h>

phrase pancake_phrase(const char *format, ...) {
    phrase made;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(made.text, sizeof made.text, format, arguments);
    va_end(arguments);
    return made;
}

/* The size of the character at `at`, or 0 if it is malformed or a control. */
static size_t printable_size(const unsigned char *at) {
    static const uint32_t least[] = {0, ' ', 0xa0, 0x800, 0x10000};
    size_t size = *at < 0x7f ? 1 : *at < 0xc0 ? 0 : *at < 0xe0 ? 2 : *at < 0xf0 ? 3 : 4;
    uint32_t code = size == 1 ? *at : *at & (0xffU >> size);
    for (size_t i = 1; i < size; i++) {
        if ((at[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (at[i] & 0x3f);
    }
    bool is_surrogate = code >= 0xd800 && code < 0xe000;
    return code >= least[size] && code <= 0x10ffff && !is_surrogate ? size : 0;
}

phrase pancake_printable(const char *bytes) {
    phrase made = {""};
    const unsigned char *at = (const unsigned char *)bytes;
    size_t length = 0;
    while (*at && length + sizeof "\\xff..." <= sizeof made.text) {
        size_t size = printable_size(at);
        memcpy(made.text + length, at, size);
        length += size ? size : (size_t)snprintf(made.text + length, 5, "\\x%02x", *at);
        at += size ? size : 1;
    }
    if (*at)
        memcpy(made.text + length, "...", sizeof "...");
    return made;
}
