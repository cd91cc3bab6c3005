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

/* Here is where the time goes. Most numbers are as wide as the one before, and have the same single
 * separator. Then the place of each is known before any is read, so the processor can work on
 * several at once. The scanner stands on the separator after a number of this width. */
static HOT_INLINE void read_alike(scanner *in, unsigned width, number_run *run) {
    assert(width >= 1 && width <= SAFE_DIGITS);
    const unsigned char separator = *in->at;
    const unsigned char *const limit = in->end - MARGIN;
    const unsigned char *start = in->at + 1;
    place where = place_of(in, start);
    size_t count = run->count;
    for (; count < LONGEST_RUN && start < limit; count++) {
        uint32_t value;
        if (start[width] != separator || !parse_digits(start, width, &value))
            break;
        run->values[count] = value;
        run->places[count] = where;
        where.column += width + 1;
        start += width + 1;
    }
    in->at = start - 1;
    run->count = count;
}

static bool ends_number(const scanner *in, unsigned char c) {
    return c == ' ' || c == '\n' || in->splits_at[c] || c == '\r' || c == '\t';
}

static const unsigned char *past_blanks(const unsigned char *at, const unsigned char *limit) {
    while (at < limit && (*at == ' ' || *at == '\t'))
        at++;
    return at;
}

/* What stands between two numbers. */
typedef struct {
    const unsigned char *end;
    const unsigned char *new_line; /* the start of the line that it leads to, or NULL */
} gap;

/* Blanks, around at most one comma and then at most one line end. It stops near `limit`. */
static gap gap_at(const unsigned char *at, const unsigned char *limit, bool across_lines) {
    at = past_blanks(at, limit);
    if (*at == ',' || *at == ';')
        at = past_blanks(at + 1, limit);
    if (!across_lines || (*at != '\n' && *at != '\r'))
        return (gap){at, NULL};
    const unsigned char *new_line = at[0] == '\r' && at[1] == '\n' ? at + 2 : at + 1;
    return (gap){past_blanks(new_line, limit), new_line};
}

/* One number after any gap. Returns its width, or 0 if it is left to the scanner. */
static unsigned read_one(scanner *in, bool across_lines, number_run *run) {
    const unsigned char *const limit = in->end - MARGIN;
    gap between = gap_at(in->at, limit, across_lines);
    const unsigned char *start = between.end;
    if (start >= limit)
        return 0;
    uint64_t value = 0;
    unsigned width = 0;
    for (; width < MOST_DIGITS && is_ascii_digit(start[width]); width++)
        value = 10 * value + (uint64_t)(start[width] - '0');
    if (width == 0 || !ends_number(in, start[width]) || value > PANCAKE_MAX_PANCAKES)
        return 0;
    if (between.new_line) {
        in->at = between.new_line;
        start_line(in);
    }
    run->values[run->count] = (uint32_t)value;
    run->places[run->count] = place_of(in, start);
    run->count++;
    in->at = start + width;
    return width;
}

void pancake_extend_run(scanner *in, bool across_lines, number_run *run) {
    while (run->count < LONGEST_RUN && in->end - in->at > MARGIN) {
        unsigned width = read_one(in, across_lines, run);
        if (width == 0)
            return;
        if (*in->at != ' ' && *in->at != ',')
            continue;
        /* Three calls, so that each is compiled with only its own case of parse_digits. */
        if (width < 8)
            read_alike(in, width, run);
        else if (width == 8)
            read_alike(in, 8, run);
        else if (width == SAFE_DIGITS)
            read_alike(in, SAFE_DIGITS, run);
    }
}

pancake_status pancake_append_values(growing_list *growing, const uint32_t *values, size_t count,
                                     pancake_message *error) {
    pancake_list *list = &growing->list;
    uint32_t *room =
        pancake_grow(list->values, &growing->capacity, list->count + count, sizeof *values);
    if (!room)
        return OUT_OF_MEMORY(error);
    memcpy(room + list->count, values, count * sizeof *values);
    *list = (pancake_list){room, list->count + count};
    return PANCAKE_OK;
}
