#include "stack/read/bulk_numbers.h"

#include <assert.h>
#include <string.h>

/* Ten digits hold any 32-bit number, and nine cannot be out of range. */
enum { MOST_DIGITS = 10, SAFE_DIGITS = 9 };

/* No number is started nearer than this to the end of the buffer, so no byte past it is read. */
enum { MARGIN = MOST_DIGITS + 2 };

/* False unless the `width` bytes are all digits. */
static HOT_INLINE bool parse_digits(const unsigned char *start, unsigned width, uint32_t *value) {
    uint64_t digits = load_digits(start);
    if (width < 8) {
        *value = join_digits(digits, width);
        return count_digits(digits) == width;
    }
    *value = join_digits(digits, 8);
    if (width == 8)
        return count_digits(digits) == 8;
    *value = 10 * *value + (uint32_t)(start[8] - '0');
    return count_digits(digits) == 8 && is_ascii_digit(start[8]);
}

/* The hot loop. Most numbers have the same width and one-byte separator as the one before. Their
 * addresses are then known in advance, so the processor can parse several at once. On entry the
 * scanner is at the separator after a number of this width. */
static HOT_INLINE void read_alike(scanner *in, unsigned width, bulk_numbers *numbers) {
    assert(width >= 1 && width <= SAFE_DIGITS);
    const unsigned char separator = *in->at;
    const unsigned char *const limit = in->end - MARGIN;
    const unsigned char *start = in->at + 1;
    place where = place_of(in, start);
    size_t count = numbers->count;
    for (; count < MOST_IN_BULK && start < limit; count++) {
        uint32_t value;
        if (start[width] != separator || !parse_digits(start, width, &value))
            break;
        numbers->values[count] = value;
        numbers->places[count] = where;
        where.column += width + 1;
        start += width + 1;
    }
    in->at = start - 1;
    numbers->count = count;
}

static bool ends_number(const scanner *in, unsigned char c) {
    return c == ' ' || c == '\n' || in->splits_at[c] || c == '\r' || c == '\t';
}

static const unsigned char *past_blanks(const unsigned char *at, const unsigned char *limit) {
    while (at < limit && (*at == ' ' || *at == '\t'))
        at++;
    return at;
}

/* Reads one number, which may follow blanks, one comma and one line end. Returns its width, or 0 if
 * it is left to the scanner. */
static unsigned read_one(scanner *in, bool across_lines, bulk_numbers *numbers) {
    const unsigned char *const limit = in->end - MARGIN;
    const unsigned char *new_line = NULL;
    const unsigned char *start = past_blanks(in->at, limit);
    if (*start == ',' || *start == ';')
        start = past_blanks(start + 1, limit);
    if (across_lines && (*start == '\n' || *start == '\r')) {
        new_line = start[0] == '\r' && start[1] == '\n' ? start + 2 : start + 1;
        start = past_blanks(new_line, limit);
    }
    if (start >= limit)
        return 0;
    uint64_t value = 0;
    unsigned width = 0;
    for (; width < MOST_DIGITS && is_ascii_digit(start[width]); width++)
        value = 10 * value + (uint64_t)(start[width] - '0');
    if (width == 0 || !ends_number(in, start[width]) || value > PANCAKE_MAX_PANCAKES)
        return 0;
    if (new_line) {
        in->at = new_line;
        start_line(in);
    }
    numbers->values[numbers->count] = (uint32_t)value;
    numbers->places[numbers->count] = place_of(in, start);
    numbers->count++;
    in->at = start + width;
    return width;
}

void pancake_read_in_bulk(scanner *in, bool across_lines, bulk_numbers *numbers) {
    while (numbers->count < MOST_IN_BULK && in->end - in->at > MARGIN) {
        unsigned width = read_one(in, across_lines, numbers);
        if (width == 0)
            return;
        if (*in->at != ' ' && *in->at != ',')
            continue;
        /* Three calls, so that each is compiled with only its own case of parse_digits. */
        if (width < 8)
            read_alike(in, width, numbers);
        else if (width == 8)
            read_alike(in, 8, numbers);
        else if (width == SAFE_DIGITS)
            read_alike(in, SAFE_DIGITS, numbers);
    }
}

pancake_status pancake_append_values(growing_list *growing, const uint32_t *values, size_t count,
                                     pancake_message *error) {
    pancake_list *list = &growing->list;
    TRY(ENSURE_INDEX(list->values, growing->capacity, list->count + count - 1, error));
    memcpy(list->values + list->count, values, count * sizeof *values);
    list->count += count;
    return PANCAKE_OK;
}
