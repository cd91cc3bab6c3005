#include "base/source.h"

#include <assert.h>
#include <errno.h>
#include <string.h>

#define START ((place){1, 1})

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

static size_t read_input(pancake_input *input, unsigned char *buffer, size_t wanted) {
    /* On a terminal, reading again after the end or an error would wait for a second Ctrl-D. */
    if (input->file)
        return feof(input->file) || ferror(input->file) ? 0 : fread(buffer, 1, wanted, input->file);
    size_t size = smaller(wanted, input->size);
    if (size > 0) {
        memcpy(buffer, input->text, size);
        input->text += size;
        input->size -= size;
    }
    return size;
}

/* Reads the bytes in `first`, then the input. The count is short only at the end of the input. */
static size_t read_bytes(source *from, unsigned char *buffer, size_t wanted) {
    size_t early = smaller(wanted, from->first_count - from->first_used);
    memcpy(buffer, from->first + from->first_used, early);
    from->first_used += early;
    return early + read_input(&from->input, buffer + early, wanted - early);
}

static bool starts_with(const source *from, const char *prefix, size_t size) {
    return from->first_count >= size && memcmp(from->first, prefix, size) == 0;
}

#define COMPRESSED(format, tool) format "-compressed; unpack it first with '" tool " -dc FILE'"
#define ARCHIVE(format, command)                                                                   \
    "a " format " archive; unpack it with '" command " FILE', and use the files in it"

const binary_format *pancake_binary_format_of(const unsigned char *first, size_t count) {
    static const binary_format formats[] = {
        {256, 6, "\0ustar", NULL, ARCHIVE("tar", "tar -xf")},
        {0, 4, "PK\3\4", NULL, ARCHIVE("zip", "unzip") "; if it is a spreadsheet, save it as CSV"},
        {0, 6, "\x93NUMPY", NULL,
         "a binary .npy file; save it as text with savetxt(..., fmt='%d')"},
        {0, 2, "\x1f\x8b", "gzip", COMPRESSED("gzip", "gzip")},
        {0, 5, "\xfd\x37zXZ", "xz", COMPRESSED("xz", "xz")},
        {0, 3, "]\0\0", NULL, COMPRESSED("lzma", "xz")},
        {0, 3, "BZh", "bzip2", COMPRESSED("bzip2", "bzip2")},
        {0, 4, "\x28\xb5\x2f\xfd", "zstd", COMPRESSED("zstd", "zstd")},
        {1, 3, "*M\x18", "zstd", COMPRESSED("zstd", "zstd")}, /* skippable frames vary in byte 0 */
    };
    for (const binary_format *each = formats; each < formats + COUNT_OF(formats); each++)
        if (count >= each->offset + each->size &&
            memcmp(first + each->offset, each->magic, each->size) == 0)
            return each;
    return NULL;
}

pancake_status pancake_refuse_if_binary(const source *from, pancake_message *error) {
    if (from->encoding != BYTES || !memchr(from->first, '\0', from->first_count))
        return PANCAKE_OK;
    return REFUSE(error, START, "this is a binary file, with NUL bytes in it; only text is read");
}

/* Whether the text starts with three ASCII characters in UTF-16, where every other byte is 0. */
static bool starts_like_utf16(const source *from) {
    enum { BYTES_TO_SEE = 6 };
    if (from->first_count < BYTES_TO_SEE)
        return false;
    for (size_t i = 1; i < BYTES_TO_SEE; i++)
        if ((from->first[i] == 0) == (from->first[i - 1] == 0))
            return false;
    return true;
}

static pancake_status detect_encoding(source *from, pancake_message *error) {
    from->first_count = read_input(&from->input, from->first, sizeof from->first);
    from->encoding = BYTES;
    if (starts_with(from, "\xff\xfe\0\0", 4) || starts_with(from, "\0\0\xfe\xff", 4))
        return REFUSE(error, START, "this is UTF-32; save it as UTF-8");
    if (starts_with(from, "\xff\xfe", 2) || starts_with(from, "\xfe\xff", 2)) {
        from->encoding = from->first[0] == 0xff ? UTF16_LITTLE_ENDIAN : UTF16_BIG_ENDIAN;
        from->first_used = 2;
        return PANCAKE_OK;
    }
    if (starts_like_utf16(from))
        return REFUSE(error, START, "this looks like UTF-16 without a mark; save it as UTF-8");
    const binary_format *format = pancake_binary_format_of(from->first, from->first_count);
    return format ? REFUSE(error, START, "this is %s", format->description) : PANCAKE_OK;
}

/* UTF-16 has units of two bytes. A character above U+FFFF takes two of them, a high surrogate and
 * then a low one, with ten bits each. */
enum { FIRST_HIGH = 0xd800, FIRST_LOW = 0xdc00, FIRST_PAIRED = 0x10000 };

/* Converts one unit to UTF-8, and returns the number of bytes written. A high surrogate is saved
 * until the next unit. An unpaired one is written as three bytes, which are not valid UTF-8. */
static size_t convert_unit(source *from, uint32_t unit, unsigned char *out) {
    uint32_t high = from->high_surrogate;
    bool is_low = is_surrogate(unit) && unit >= FIRST_LOW;
    from->high_surrogate = is_surrogate(unit) && !is_low ? unit : 0;
    if (high && is_low)
        return pancake_encode_utf8(FIRST_PAIRED + ((high - FIRST_HIGH) << 10) + (unit - FIRST_LOW),
                                   out);
    size_t size = high ? pancake_encode_utf8(high, out) : 0;
    if (!from->high_surrogate)
        size += pancake_encode_utf8(unit, out + size);
    return size;
}

static pancake_status read_utf16(source *from, unsigned char *buffer, size_t capacity, size_t *size,
                                 pancake_message *error) {
    unsigned char bytes[4096];
    /* A unit becomes three bytes at most, and one unit may be waiting from the last call. */
    size_t units = smaller(capacity / 3 - 1, sizeof bytes / 2);
    size_t got = read_bytes(from, bytes, 2 * units);
    if (got % 2)
        return REFUSE(error, NOWHERE, "this UTF-16 text ends in half a character; is it cut off?");
    bool is_big_endian = from->encoding == UTF16_BIG_ENDIAN;
    for (size_t i = 0; i < got; i += 2) {
        uint32_t upper = is_big_endian ? bytes[i] : bytes[i + 1];
        uint32_t lower = is_big_endian ? bytes[i + 1] : bytes[i];
        *size += convert_unit(from, upper << 8 | lower, buffer + *size);
    }
    bool has_ended = got < 2 * units;
    if (has_ended && from->high_surrogate) {
        *size += pancake_encode_utf8(from->high_surrogate, buffer + *size);
        from->high_surrogate = 0;
    }
    return PANCAKE_OK;
}

pancake_status pancake_source_read(source *from, unsigned char *buffer, size_t capacity,
                                   size_t *size, pancake_message *error) {
    assert(capacity >= 16);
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
