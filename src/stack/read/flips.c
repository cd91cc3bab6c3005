/* The reader of flips. All the numbers of an input are one series, or else all its named moves are,
 * unless it is the log of Tomas Rokicki's solver:
 *
 *      4 1 2 3 0                     the stack
 *     Trying to solve at depth 3
 *     Trying to solve at depth 4
 *     SOLUTIONLEN 4                  these two lines are left out for a sorted stack
 *     SOLUTION 4 3 4 5
 *     Got a solution at depth 4 */
#include "stack/read/flips.h"

#include "base/heap.h"

typedef struct {
    item_source items;
    flip_series flips;
    uint64_t first_line;
    pancake_message *error;
} flips_reader;

static pancake_status next_item(flips_reader *reader, run_extent extent, item *next) {
    return pancake_next_item(&reader->items, extent, next, reader->error);
}

pancake_status pancake_no_sorting(const token *word, pancake_message *error) {
    if (pancake_token_is(word, "none"))
        return FAIL(error, PANCAKE_NO, "no flips: the solver found no sorting in d_b flips");
    if (pancake_token_is(word, "unknown") || pancake_token_is(word, "unsolved"))
        return FAIL(error, PANCAKE_UNDECIDED, "no flips: the solver ran out of budget");
    return PANCAKE_OK;
}

pancake_status pancake_refuse_flip(const flip_series *flips, token *found, pancake_message *error) {
    return REFUSE(error, found->place,
                  "found '%s' where the length of flip %zu belongs: a whole number from 1 to the "
                  "stack's size",
                  pancake_token_text(found), flips->lengths.list.count + 1);
}

/* A length that fits no stack is still a flip, as far as 32 bits go. The verdict will name it. */
pancake_status pancake_add_flips(flip_series *flips, const item_source *items, item *found,
                                 pancake_message *error) {
    token *first = &found->token;
    bool named = found->kind == ITEM_MOVE;
    bool is_length = named || first->kind == TOKEN_NUMBER;
    if (!is_length || first->value < 0 || first->value > UINT32_MAX)
        return pancake_refuse_flip(flips, first, error);
    if (flips->lengths.list.count > 0 && named != flips->named)
        return REFUSE(error, first->place,
                      "numbers and named moves are mixed here; keep only the flips");
    flips->named = named;
    if (found->kind != ITEM_NUMBERS)
        return list_append(&flips->lengths, (uint32_t)first->value, error);
    return pancake_append_values(&flips->lengths, items->run.values, items->run.count, error);
}

static pancake_status add_flips(flips_reader *reader, item *found) {
    if (reader->flips.lengths.list.count == 0) {
        TRY(pancake_no_sorting(&found->token, reader->error));
        reader->first_line = found->token.place.line;
    }
    return pancake_add_flips(&reader->flips, &reader->items, found, reader->error);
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
    pancake_list *flips = &reader->flips.lengths.list;
    bool follows_stack =
        is_word(next, "trying") && next->token.place.line == reader->first_line + 1;
    if (flips->count > 0 && !follows_stack)
        return pancake_refuse_flip(&reader->flips, &next->token, reader->error);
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
    if (reader->flips.lengths.list.count == 0 && reader->items.symbols.saw_comment)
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
        *flips = reader->flips.lengths.list;
    else
        pancake_list_free(&reader->flips.lengths.list);
    pancake_items_close(&reader->items);
    pancake_release(reader);
    return status;
}

pancake_status pancake_flips_read(pancake_input input, pancake_list *flips,
                                  pancake_message *error) {
    return pancake_flips_read_with(input, (pancake_listener){0}, flips, error);
}
