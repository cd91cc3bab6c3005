#include "explain/actions.h"

#include <string.h>

const action_words pancake_action_words[ACTION_KINDS] = {
    [TAKING] = {"taking", "A hook of %s fetches what it holds to the top."},
    [CHOOSING] = {"choosing", "A fork of %s decides which end of its contents comes first."},
    [OPENING] = {"opening", "A key opens %s."},
    [TESTING] = {"testing", "A test passes %s, which is open."},
    [PUTTING] = {"putting", "A hook of %s puts the rest away for later."},
    [FOLDING] = {"folding", "A used hook of %s lets go and folds into one run."},
    [STRAIGHTENING] = {"straightening", "A used fork of %s straightens into one run."},
    [DOCKING] = {"docking", "A finished run of %s sinks into its dock."},
    [WASTING] = {"wasting", "A wasted flip interrupts %s and brings the variables to the top."},
    [RECOVERING] = {"recovering", "Efficient flips bring %s back on track."},
};

static bool is_named(const part *found, const char *name) {
    return strcmp(found->sequence.name, name) == 0;
}

/* The pancake on top at the start tells which property of a hook or fork is being followed. */
static action action_begun_by(const part *home, term top) {
    if (home->owner == PANCAKE_FORK)
        return is_named(home, "E") && home->sequence.terms[0] == top ? CHOOSING : STRAIGHTENING;
    if (is_named(home, "take"))
        return TAKING;
    return is_named(home, "put") ? PUTTING : FOLDING;
}

static bool in_same_gadget(const part *a, const part *b) {
    return a->owner == b->owner && a->subscript == b->subscript;
}

action pancake_next_action(action_tracker *tracker, const sheet *gadget, const step *next) {
    const part *before = tracker->acting;
    tracker->acting = NULL;
    if (is_wasted(next)) {
        tracker->has_wasted = true;
        return WASTING;
    }
    const part *home = pancake_part_of(gadget, next->head);
    const part *landing = pancake_part_of(gadget, next->target);
    if (home->owner == PANCAKE_DOCK || landing->owner == PANCAKE_DOCK)
        return DOCKING;
    if (tracker->has_wasted)
        return RECOVERING;
    tracker->acting = home;
    if (!before || !in_same_gadget(before, home))
        tracker->action = action_begun_by(home, next->head);
    return tracker->action;
}

const char *pancake_role(const sheet *gadget, term pancake) {
    const part *home = pancake_part_of(gadget, pancake);
    if (home->owner == PANCAKE_LOCK)
        return is_named(home, "L") ? "lock" : home->sequence.name;
    if (home->owner != PANCAKE_HOOK)
        return home->owner == PANCAKE_FORK ? "fork" : "dock";
    if (is_named(home, "take"))
        return "trigger";
    return is_named(home, "put") ? "put" : "hook";
}
