/* The reader of flips. */
#include "base/heap.h"
#include "base/list.h"
#include "stack/list_scanner.h"

#include <pancake/stack.h>

static pancake_status refuse_flip(token *found, size_t count, pancake_message *error) {
    if (count == 0 && pancake_token_is(found, "none"))
        return FAIL(error, PANCAKE_NO, "no flips: the solver found no sorting in d_b flips");
    if (count == 0 && pancake_token_is(found, "unknown"))
        return FAIL(error, PANCAKE_UNDECIDED, "no flips: the solver ran out of budget");
    return REFUSE(error, found->place,
                  "found '%s' where the length of flip %zu belongs: a whole number from 1 to the "
                  "stack's size",
                  pancake_token_text(found), count + 1);
}

static pancake_status read_flips(list_scanner *list, growing_list *flips, pancake_message *error) {
    for (;;) {
        token next;
        TRY(scan_list(list, &next));
        if (next.kind == TOKEN_NUMBER && next.value >= 0 && next.value <= UINT32_MAX)
            TRY(list_append(flips, (uint32_t)next.value, error));
        else if (next.kind == TOKEN_END)
            return PANCAKE_OK;
        else if (next.kind == TOKEN_NUMBER || next.kind == TOKEN_WORD)
            return refuse_flip(&next, flips->list.count, error);
    }
}

pancake_status pancake_flips_read(pancake_input input, pancake_list *flips,
                                  pancake_message *error) {
    list_scanner list;
    growing_list read = {0};
    *flips = read.list;
    TRY(pancake_list_scanner_open(&list, input, error));
    pancake_status status = read_flips(&list, &read, error);
    pancake_release(list.in);
    if (status != PANCAKE_OK)
        pancake_list_free(&read.list);
    *flips = read.list;
    return status;
}
