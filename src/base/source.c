#include "base/source.h"

#include <errno.h>
#include <string.h>

static size_t read_bytes(source *from, unsigned char *buffer, size_t wanted) {
    size_t got = 0;
    while (got < wanted && from->first_used < from->first_count)
        buffer[got++] = from->first[from->first_used++];
    pancake_input *input = &from->input;
    if (input->file)
        return got + (feof(input->file) ? 0 : fread(buffer + got, 1, wanted - got, input->file));
    size_t more = wanted - got < input->size ? wanted - got : input->size;
    if (more) {
        memcpy(buffer + got, input->text, more);
        input->text += more;
        input->size -= more;
    }
    return got + more;
}

static bool begins_with(const source *from, const char *magic, size_t size) {
    return from->first_count >= size && memcmp(from->first, magic, size) == 0;
}

static pancake_status refuse_compressed(const source *from, pancake_message *error) {
    static const struct {
        const char *magic, *tool;
    } formats[] = {{"\x1f\x8b", "gzip"},
                   {"\xfd\x37zXZ", "xz"},
                   {"BZh", "bzip2"},
                   {"\x28\xb5\x2f\xfd", "zstd"}};
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (begins_with(from, formats[i].magic, strlen(formats[i].magic)))
            return REFUSE(error, ((place){1, 1}),
                          "this is %s-compressed; use: %s -dc FILE | pancake-reduce",
                          formats[i].tool, formats[i].tool);
    return PANCAKE_OK;
}

static pancake_status detect_encoding(source *from, pancake_message *error) {
    from->first_count = read_bytes(from, from->first, sizeof from->first);
    from->encoding = BYTES;
    const unsigned char *first = from->first;
    const place start = {1, 1};
    if (begins_with(from, "\xff\xfe\0\0", 4) || begins_with(from, "\0\0\xfe\xff", 4))
        return REFUSE(error, start, "this is UTF-32; save it as UTF-8");
    if (begins_with(from, "\xff\xfe", 2) || begins_with(from, "\xfe\xff", 2)) {
        from->encoding = first[0] == 0xff ? UTF16_LITTLE : UTF16_BIG;
        from->first_used = 2;
    } else if (from->first_count >= 6 && !first[0] != !first[1] && !first[0] == !first[2] &&
               !first[0] == !first[4] && !first[1] == !first[3] && !first[1] == !first[5]) {
        return REFUSE(error, start, "this looks like UTF-16 without a mark; save it as UTF-8");
    }
    return refuse_compressed(from, error);
}

/* Surrogates pass through one by one: what they spell can only be a comment or an error. */
static size_t encode_unit(unsigned unit, unsigned char *out) {
    if (unit < 0x80) {
        out[0] = (unsigned char)unit;
        return 1;
    }
    size_t size = unit < 0x800 ? 2 : 3;
    for (size_t i = size - 1; i > 0; i--, unit >>= 6)
        out[i] = (unsigned char)(0x80 | (unit & 0x3f));
    out[0] = (unsigned char)((size == 2 ? 0xc0 : 0xe0) | unit);
    return size;
}

static pancake_status read_utf16(source *from, unsigned char *buffer, size_t capacity, size_t *size,
                                 pancake_message *error) {
    unsigned char units[4096];
    size_t wanted = capacity / 3 * 2 < sizeof units ? capacity / 3 * 2 : sizeof units;
    size_t got = read_bytes(from, units, wanted);
    if (got % 2)
        return REFUSE(error, NOWHERE, "this UTF-16 text ends in half a character; is it cut off?");
    size_t high = from->encoding == UTF16_LITTLE;
    for (size_t i = 0; i < got; i += 2)
        *size += encode_unit((unsigned)units[i + high] << 8 | units[i + !high], buffer + *size);
    return PANCAKE_OK;
}

pancake_status pancake_source_read(source *from, unsigned char *buffer, size_t capacity,
                                   size_t *size, pancake_message *error) {
    *size = 0;
    if (from->encoding == UNSEEN)
        TRY(detect_encoding(from, error));
    if (from->encoding == BYTES)
        *size = read_bytes(from, buffer, capacity);
    else
        TRY(read_utf16(from, buffer, capacity, size, error));
    if (from->input.file && ferror(from->input.file))
        return FAIL(error, PANCAKE_IO_ERROR, "cannot read: %s", strerror(errno));
    return PANCAKE_OK;
}
