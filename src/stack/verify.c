/* The checker. It knows nothing of gadgets and shares no logic with what makes certificates. */
#include "base/list.h"
#include "stack/replay.h"

#include <pancake/stack.h>

#include <assert.h>

/* The stack as the flips so far have left it. Each batch of flips reads it and writes a new one, so
 * two copies take turns, and the caller's own stack is only ever read. */
typedef struct {
    replayer player;
    pancake_list stack;
    pancake_list copies[2];
} replay_state;

/* What the flips would make of the stack, in the copy that is free. */
static pancake_list try_flips(replay_state *state, pancake_list flips) {
    bool first_is_in_use = state->stack.values == state->copies[0].values;
    pancake_list after = state->copies[first_is_in_use ? 1 : 0];
    pancake_replay(&state->player, state->stack.values, flips, after.values);
    return after;
}

/* Makes all the flips, and returns the first wasted one if asked to. Each removes one breakpoint at
 * most, so a batch wasted none exactly if it removed as many as it has flips; one that did not is
 * tried again in halves. */
static size_t make_flips(replay_state *state, pancake_list flips, size_t breakpoints,
                         bool find_wasted) {
    size_t wasted = 0;
    size_t batch_size = state->player.batch;
    for (size_t done = 0; done < flips.count;) {
        pancake_list batch = part_of(flips, done, batch_size);
        pancake_list after = try_flips(state, batch);
        size_t made = done + batch.count;
        if (find_wasted && !wasted && pancake_breakpoints(after) + made != breakpoints) {
            if (batch.count > 1) {
                batch_size = (batch.count + 1) / 2;
                continue;
            }
            wasted = made;
            batch_size = state->player.batch;
        }
        state->stack = after;
        done = made;
    }
    return wasted;
}

/* The flips before the first that does not fit a stack of n. */
static pancake_list flips_in_range(pancake_list flips, size_t n) {
    size_t count = 0;
    while (count < flips.count && flips.values[count] >= 1 && flips.values[count] <= n)
        count++;
    return (pancake_list){flips.values, count};
}

static pancake_status judge(replay_state *state, pancake_list flips, bool efficient,
                            pancake_verdict *verdict, pancake_message *error) {
    size_t n = state->stack.count;
    pancake_list in_range = flips_in_range(flips, n);
    verdict->out_of_range = in_range.count < flips.count ? in_range.count + 1 : 0;
    verdict->breakpoints = pancake_breakpoints(state->stack);
    verdict->wasted = make_flips(state, in_range, verdict->breakpoints, efficient);
    size_t left = pancake_breakpoints(state->stack);
    verdict->sorted = !verdict->out_of_range && left == 0;
    verdict->optimal = verdict->sorted && flips.count == verdict->breakpoints;
    assert(left + in_range.count >= verdict->breakpoints); /* no flip removes two */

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
    replay_state state = {.stack = stack};
    pancake_status status = pancake_replayer_new(&state.player, stack.count, flips.count, error);
    for (int i = 0; i < 2 && status == PANCAKE_OK; i++)
        status = pancake_list_new(stack.count, &state.copies[i], error);
    if (status == PANCAKE_OK)
        status = judge(&state, flips, efficient, verdict, error);
    pancake_list_free(&state.copies[0]);
    pancake_list_free(&state.copies[1]);
    pancake_replayer_free(&state.player);
    return status;
}
