/* The reader of flips. All the numbers of an input are one series, or else all its named moves are,
 * unless it is the log of Tomas Rokicki's solver:
 *
 *      4 1 2 3 0                     the stack
 *     Trying to solve at depth 3
 *     Trying to solve at depth 4
 *     SOLUTIONLEN 4                  these two lines are left out for a sorted stack
 *     SOLUTION 4 3 4 5
 *     Got a solution at depth 4 */
#include "base/heap.h"
#include "stack/read/items.h"

#include <pancake/stack.h>

typedef struct {
    item_source items;
    growing_list flips;
    bool named; /* the flips are moves, such as R3 */
    uint64_t first_line;
    pancake_message *error;
} flips_reader;

static pancake_status next_item(flips_reader *reader, run_extent extent, item *next) {
    return pancake_next_item(&reader->items, extent, next, reader->error);
}

static pancake_status refuse_flip(flips_reader *reader, token *found) {
    size_t count = reader->flips.list.count;
    if (count == 0 && pancake_token_is(found, "none"))
        return FAIL(reader->error, PANCAKE_NO,
                    "no flips: the solver found no sorting in d_b flips");
    if (count == 0 && pancake_token_is(found, "unknown"))
        return FAIL(reader->error, PANCAKE_UNDECIDED, "no flips: the solver ran out of budget");
    return REFUSE(reader->error, found->place,
                  "found '%s' where the length of flip %zu belongs: a whole number from 1 to the "
                  "stack's size",
                  pancake_token_text(found), count + 1);
}

/* A length that fits no stack is still a flip, as far as 32 bits go. The verdict will name it. */
static pancake_status add_flips(flips_reader *reader, item *found) {
    token *first = &found->token;
    bool named = found->kind == ITEM_MOVE;
    bool is_length = named || first->kind == TOKEN_NUMBER;
    if (!is_length || first->value < 0 || first->value > UINT32_MAX)
        return refuse_flip(reader, first);
    if (reader->flips.list.count == 0) {
        reader->named = named;
        reader->first_line = first->place.line;
    }
    if (named != reader->named)
        return REFUSE(reader->error, first->place,
                      "numbers and named moves are mixed here; keep only the flips");
    if (found->kind != ITEM_NUMBERS)
        return list_append(&reader->flips, (uint32_t)first->value, reader->error);
    const number_run *run = &reader->items.run;
    return pancake_append_values(&reader->flips, run->values, run->count, reader->error);
}

/* Rokicki's log */

static pancake_status refuse_log(flips_reader *reader, token *found) {
    return REFUSE(reader->error, found->place,
                  "found '%s', which is not in the log of one run of Rokicki's solver",
                  pancake_token_text(found));
}

static pancake_status next_in_log(flips_reader *reader, run_extent extent, item *next) {
    do
        TRY(next_item(reader, extent, next));
    while (next->kind == ITEM_NEWLINE);
    return PANCAKE_OK;
}

/* Reads a line of words that ends in a number, and moves `next` from its first word past it. */
static pancake_status read_log_line(flips_reader *reader, item *next, token *number) {
    while (next->token.kind == TOKEN_WORD)
        TRY(next_item(reader, ONE_NUMBER, next));
    if (next->kind != ITEM_NUMBERS)
        return refuse_log(reader, &next->token);
    *number = next->token;
    return next_in_log(reader, ONE_NUMBER, next);
}

static bool is_word(const item *found, const char *word) {
    return found->kind == ITEM_OTHER && pancake_token_is(&found->token, word);
}

static bool starts_log(const item *found) {
    return is_word(found, "trying") || is_word(found, "solutionlen") || is_word(found, "solution");
}

/* `next` is the first word of the log. Only the stack, on the line above, may come before it. */
static pancake_status read_log(flips_reader *reader, item *next) {
    pancake_list *flips = &reader->flips.list;
    bool follows_stack =
        is_word(next, "trying") && next->token.place.line == reader->first_line + 1;
    if (flips->count > 0 && !follows_stack)
        return refuse_flip(reader, &next->token);
    flips->count = 0;

    token depth;
    while (is_word(next, "trying"))
        TRY(read_log_line(reader, next, &depth));
    if (next->kind == ITEM_END)
        return FAIL(reader->error, PANCAKE_UNDECIDED,
                    "no flips: the solver's log ends before its solution");

    token length = {.kind = TOKEN_END};
    if (is_word(next, "solutionlen"))
        TRY(read_log_line(reader, next, &length));
    if (is_word(next, "solution")) {
        TRY(next_in_log(reader, WITHIN_LINE, next));
        while (next->kind == ITEM_NUMBERS || next->kind == ITEM_MOVE) {
            TRY(add_flips(reader, next));
            TRY(next_in_log(reader, WITHIN_LINE, next));
        }
    }
    if (is_word(next, "got"))
        TRY(read_log_line(reader, next, &length));
    if (next->kind != ITEM_END)
        return refuse_log(reader, &next->token);
    if (length.kind == TOKEN_NUMBER && (uint64_t)length.value != flips->count)
        return REFUSE(reader->error, length.place,
                      "the log gives the length %" PRId64 " but lists %zu flip%s; is it cut off?",
                      length.value, flips->count, plural(flips->count));
    return PANCAKE_OK;
}

static pancake_status read_flips(flips_reader *reader) {
    run_extent extent = WITHIN_LINE;
    item next = {.kind = ITEM_NEWLINE};
    while (next.kind != ITEM_END) {
        bool after_numbers = next.kind == ITEM_NUMBERS;
        TRY(next_item(reader, extent, &next));
        if (starts_log(&next))
            return read_log(reader, &next);
        if (next.kind == ITEM_NUMBERS || next.kind == ITEM_MOVE || next.kind == ITEM_OTHER)
            TRY(add_flips(reader, &next));
        else if (next.kind == ITEM_NEWLINE && after_numbers)
            extent = ACROSS_LINES; /* a line of bare numbers, so this is no table */
    }
    if (reader->flips.list.count == 0 && reader->items.symbols.saw_comment)
        pancake_note(&reader->items, NOWHERE, "the input holds no flips, only comments");
    return PANCAKE_OK;
}

pancake_status pancake_flips_read_with(pancake_input input, pancake_listener listener,
                                       pancake_list *flips, pancake_message *error) {
    static const char *const solvers_words[] = {"none",        "unknown",  "trying",
                                                "solutionlen", "solution", NULL};
    const dialect rules = {solvers_words, .reads_moves = true};
    *flips = (pancake_list){0};
    flips_reader *reader = pancake_allocate(1, sizeof *reader);
    if (!reader)
        return OUT_OF_MEMORY(error);
    reader->error = error;
    reader->items.listener = listener;
    pancake_status status = pancake_items_open(&reader->items, input, rules, error);
    if (status == PANCAKE_OK)
        status = read_flips(reader);
    if (status == PANCAKE_OK)
        *flips = reader->flips.list;
    else
        pancake_list_free(&reader->flips.list);
    pancake_items_close(&reader->items);
    pancake_release(reader);
    return status;
}

pancake_status pancake_flips_read(pancake_input input, pancake_list *flips,
                                  pancake_message *error) {
    return pancake_flips_read_with(input, (pancake_listener){0}, flips, error);
}
