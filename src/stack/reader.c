/* The stack reader. Brackets, a size or an index say where a stack ends. Bare numbers do not, and
 * are one stack a line if the second line repeats a value of the first; otherwise a stack runs on
 * over lines, and only a blank line can come between it and another. */
#include "base/heap.h"
#include "base/list.h"
#include "stack/list_scanner.h"
#include "stack/permutation.h"
#include "stack/trail.h"

#include <pancake/stack.h>

typedef enum { UNKNOWN, ONE_A_LINE, SPREAD } line_use;

struct pancake_stack_reader {
    list_scanner list;
    pancake_style style;
    pancake_message *error;
    line_use lines;
    uint64_t stacks_read;
    growing_list values; /* of this stack, and perhaps the start of the next */
    uint32_t lowest, highest;
    trail places;
};

static pancake_status refuse_value(pancake_stack_reader *r, token *found) {
    if (found->kind == TOKEN_NUMBER)
        return REFUSE(r->error, found->place,
                      "%s at position %zu is out of range: pancakes are numbered 0 or 1 to at most "
                      "%" PRIu32,
                      pancake_token_text(found), r->values.list.count + 1, PANCAKE_MAX_PANCAKES);
    bool dimacs = pancake_token_is(found, "p") || pancake_token_is(found, "c");
    return REFUSE(r->error, found->place, "found '%s' where a pancake's number belongs%s",
                  pancake_token_text(found),
                  dimacs ? "; if this is a formula, reduce it first" : "");
}

static HOT_INLINE pancake_status keep_value(pancake_stack_reader *r, uint32_t value) {
    bool first = r->values.list.count == 0;
    r->lowest = first || value < r->lowest ? value : r->lowest;
    r->highest = first || value > r->highest ? value : r->highest;
    return list_append(&r->values, value, r->error);
}

static HOT_INLINE pancake_status add_value(pancake_stack_reader *r, token *number) {
    if (number->kind != TOKEN_NUMBER || number->value < 0 || number->value > PANCAKE_MAX_PANCAKES)
        return refuse_value(r, number);
    TRY(trail_add(&r->places, number->place, r->error));
    return keep_value(r, (uint32_t)number->value);
}

/* Hands over the first `count` values as a stack, and keeps the rest for the next one. */
static pancake_status deliver(pancake_stack_reader *r, size_t count, pancake_list *stack) {
    pancake_list all = r->values.list, found = {all.values, count};
    uint32_t lowest = !r->style.zero_based;
    for (size_t i = 0; r->lowest == 0 && i < count; i++)
        lowest &= found.values[i] != 0;
    size_t culprit = 0;
    pancake_status status = pancake_check_permutation(found, lowest, &culprit, r->error);
    if (status == PANCAKE_BAD_INPUT && r->error) {
        place where = pancake_trail_find(&r->places, culprit);
        r->error->line = where.line;
        r->error->column = where.column;
    }
    TRY(status);

    r->values = (growing_list){0};
    for (size_t i = count; i < all.count && status == PANCAKE_OK; i++)
        status = keep_value(r, all.values[i]);
    for (size_t i = 0; lowest == 0 && i < count; i++)
        found.values[i]++;
    pancake_trail_drop(&r->places, count);
    r->stacks_read++;
    if (status != PANCAKE_OK)
        pancake_list_free(&found);
    *stack = found;
    return status;
}

static pancake_status deliver_all(pancake_stack_reader *r, pancake_list *stack) {
    return deliver(r, r->values.list.count, stack);
}

static pancake_status end_of_input(pancake_stack_reader *r, place end, pancake_list *stack) {
    if (r->stacks_read > 0)
        return PANCAKE_END;
    /* The empty stack is written as an empty line. No bytes at all is what a failed command leaves
     * in a pipe. */
    if (end.line > 1 && !r->list.saw_comment)
        return deliver_all(r, stack);
    return REFUSE(r->error, end, "no stack: the input is empty or holds only comments");
}

/* The innermost brackets hold a stack. Outer ones only make a list of stacks. */
static pancake_status read_bracketed(pancake_stack_reader *r, pancake_list *stack) {
    for (;;) {
        token next;
        TRY(scan_list(&r->list, &next));
        if (next.kind == TOKEN_PUNCTUATION && next.text[0] == ']')
            return deliver_all(r, stack);
        bool outer = next.kind == TOKEN_PUNCTUATION && r->values.list.count == 0;
        if (next.kind != TOKEN_NEWLINE && !outer)
            TRY(add_value(r, &next));
    }
}

/* A line end where the stack ends if a later value is one of lowest to highest. */
typedef struct {
    size_t count;
    uint32_t lowest, highest;
    bool before_blank;
} possible_end;

static bool looks_complete(const pancake_stack_reader *r) {
    return r->lowest <= 1 && (size_t)(r->highest - r->lowest) + 1 == r->values.list.count;
}

static possible_end after_line(pancake_stack_reader *r, bool blank, possible_end end) {
    size_t count = r->values.list.count;
    if (looks_complete(r) && (blank || (r->lines == UNKNOWN && end.count == 0)))
        return (possible_end){count, r->lowest, r->highest, blank};
    if (r->lines == SPREAD || count == end.count)
        return end;
    /* A faulty first line is reported by itself if the second is plainly another stack. */
    if (end.count == 0 && count > 1)
        return (possible_end){count, r->lowest, r->lowest, false};
    r->lines = SPREAD;
    return end.before_blank ? end : (possible_end){0};
}

/* "3" over "2 0 1" would pass for a stack of four. */
static bool looks_sized(const pancake_stack_reader *r, uint64_t line) {
    pancake_list all = r->values.list;
    return r->style.format == PANCAKE_FORMAT_PLAIN && all.count > 2 &&
           all.values[0] == all.count - 1 && pancake_trail_find(&r->places, 0).line != line &&
           pancake_trail_find(&r->places, 1).line == line;
}

static pancake_status read_bare(pancake_stack_reader *r, pancake_list *stack) {
    possible_end end = {0};
    for (bool blank = false;;) {
        token next;
        TRY(scan_list(&r->list, &next));
        size_t count = r->values.list.count;
        if (ends_line(&next) && count > 0) {
            if (!blank && looks_sized(r, next.place.line))
                return REFUSE(r->error, pancake_trail_find(&r->places, 0),
                              "this looks like a size above its stack; use --format sized, or "
                              "--format lines if it is a pancake");
            if (next.kind == TOKEN_END || r->lines == ONE_A_LINE)
                return deliver_all(r, stack);
            end = after_line(r, blank, end);
            blank = true;
        } else if (next.kind == TOKEN_END) {
            return end_of_input(r, next.place, stack);
        } else if (next.kind == TOKEN_PUNCTUATION && count == 0) {
            if (next.text[0] == '[')
                return read_bracketed(r, stack);
        } else if (next.kind != TOKEN_NEWLINE) {
            TRY(add_value(r, &next));
            blank = false;
            if (end.count && next.value >= end.lowest && next.value <= end.highest) {
                r->lines = end.before_blank ? r->lines : ONE_A_LINE;
                return deliver(r, end.count, stack);
            }
        }
    }
}

/* Where a size or an index starts each stack, a closing bracket is only another line end. */
static pancake_status scan_past_brackets(pancake_stack_reader *r, token *next) {
    do
        TRY(scan_list(&r->list, next));
    while (next->kind == TOKEN_PUNCTUATION && next->text[0] == '[');
    if (next->kind == TOKEN_PUNCTUATION)
        next->kind = TOKEN_NEWLINE;
    return PANCAKE_OK;
}

static pancake_status read_labelled(pancake_stack_reader *r, pancake_list *stack) {
    bool sized = r->style.format == PANCAKE_FORMAT_SIZED;
    token label, next;
    do
        TRY(scan_past_brackets(r, &label));
    while (label.kind == TOKEN_NEWLINE);
    if (label.kind == TOKEN_END)
        return end_of_input(r, label.place, stack);
    if (label.kind != TOKEN_NUMBER || label.value < 0)
        return REFUSE(r->error, label.place, "found '%s' where the stack's %s belongs",
                      pancake_token_text(&label), sized ? "size" : "index");

    for (;;) {
        TRY(scan_past_brackets(r, &next));
        if (!ends_line(&next))
            TRY(add_value(r, &next));
        else if (!sized || next.kind == TOKEN_END || (int64_t)r->values.list.count >= label.value)
            break;
    }
    if (sized && (int64_t)r->values.list.count != label.value)
        return REFUSE(r->error, label.place, "the size is %s but the stack has %zu pancake%s",
                      pancake_token_text(&label), r->values.list.count,
                      plural(r->values.list.count));
    return deliver_all(r, stack);
}

pancake_status pancake_stack_reader_new(pancake_input input, pancake_style style,
                                        pancake_stack_reader **reader, pancake_message *error) {
    list_scanner list;
    *reader = NULL;
    TRY(pancake_list_scanner_open(&list, input, error));
    *reader = pancake_allocate(1, sizeof **reader);
    if (!*reader) {
        pancake_release(list.in);
        return OUT_OF_MEMORY(error);
    }
    (*reader)->list = list;
    (*reader)->style = style;
    return PANCAKE_OK;
}

pancake_status pancake_stack_reader_next(pancake_stack_reader *reader, pancake_list *stack,
                                         pancake_message *error) {
    *stack = (pancake_list){0};
    reader->error = reader->list.in->error = error;
    pancake_format format = reader->style.format;
    bool labelled = format == PANCAKE_FORMAT_SIZED || format == PANCAKE_FORMAT_INDEXED;
    return labelled ? read_labelled(reader, stack) : read_bare(reader, stack);
}

void pancake_stack_reader_free(pancake_stack_reader *reader) {
    if (!reader)
        return;
    pancake_release(reader->list.in);
    pancake_release(reader->places.bytes);
    pancake_list_free(&reader->values.list);
    pancake_release(reader);
}
