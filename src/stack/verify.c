/* The checker. It knows nothing of gadgets and shares no logic with what makes certificates. */
#include "base/list.h"
#include "stack/replay.h"

#include <pancake/stack.h>

typedef struct {
    replayer player;
    pancake_list stack; /* as it is now: the caller's at first, then one of the two copies */
    pancake_list copies[2];
} table;

/* What the flips would make of the stack. It is not yet the table's. */
static pancake_list try_flips(table *on, pancake_list flips) {
    pancake_list after = on->copies[on->stack.values == on->copies[0].values];
    pancake_replay(&on->player, on->stack.values, flips, after.values);
    return after;
}

/* Makes all the flips, and returns the first wasted one if asked to. Each removes one breakpoint at
 * most, so a batch wasted none exactly if it removed as many as it has flips; one that did not is
 * tried again in halves. */
static size_t make_flips(table *on, pancake_list flips, size_t breakpoints, bool find_wasted) {
    size_t wasted = 0, batch = on->player.batch;
    for (size_t done = 0; done < flips.count;) {
        pancake_list some = {flips.values + done, flips.count - done};
        if (some.count > batch)
            some.count = batch;
        pancake_list after = try_flips(on, some);
        if (find_wasted && !wasted &&
            pancake_breakpoints(after) + done + some.count != breakpoints) {
            if (some.count > 1) {
                batch = (some.count + 1) / 2;
                continue;
            }
            wasted = done + 1;
            batch = on->player.batch;
        }
        on->stack = after;
        done += some.count;
    }
    return wasted;
}

static pancake_status judge(table *on, pancake_list flips, bool efficient, pancake_verdict *verdict,
                            pancake_message *error) {
    size_t n = on->stack.count;
    pancake_list in_range = {flips.values, 0};
    while (in_range.count < flips.count && flips.values[in_range.count] - 1 < n)
        in_range.count++;
    verdict->out_of_range = in_range.count < flips.count ? in_range.count + 1 : 0;
    verdict->breakpoints = pancake_breakpoints(on->stack);
    verdict->wasted = make_flips(on, in_range, verdict->breakpoints, efficient);
    size_t left = pancake_breakpoints(on->stack);
    verdict->sorted = !verdict->out_of_range && left == 0;
    verdict->optimal = verdict->sorted && flips.count == verdict->breakpoints;

    if (verdict->wasted)
        return FAIL(error, PANCAKE_NO,
                    "flip %zu, of length %" PRIu32 ", is wasted: it removes no breakpoint",
                    verdict->wasted, flips.values[verdict->wasted - 1]);
    if (verdict->out_of_range)
        return FAIL(error, PANCAKE_NO,
                    "flip %zu, of length %" PRIu32 ", is out of range for a stack of %zu",
                    verdict->out_of_range, flips.values[in_range.count], n);
    if (!verdict->sorted)
        return FAIL(
            error, PANCAKE_NO,
            "the flips do not sort the stack: after %zu flip%s it still has %zu breakpoint%s",
            flips.count, plural(flips.count), left, plural(left));
    return PANCAKE_OK;
}

pancake_status pancake_verify(pancake_list stack, pancake_list flips, bool efficient,
                              pancake_verdict *verdict, pancake_message *error) {
    *verdict = (pancake_verdict){0};
    TRY(pancake_stack_check(stack, error));
    table on = {.stack = stack};
    pancake_status status = pancake_replayer_new(&on.player, stack.count, flips.count, error);
    for (int i = 0; i < 2 && status == PANCAKE_OK; i++)
        status = pancake_list_new(stack.count, &on.copies[i], error);
    if (status == PANCAKE_OK)
        status = judge(&on, flips, efficient, verdict, error);
    pancake_list_free(&on.copies[0]);
    pancake_list_free(&on.copies[1]);
    pancake_replayer_free(&on.player);
    return status;
}
