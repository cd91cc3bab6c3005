/* What each flip is for. An action is a few successive flips that make up one property of a lock,
 * hook, fork or dock. The trace and the page both give a caption for each. */
#ifndef EXPLAIN_ACTIONS_H
#define EXPLAIN_ACTIONS_H

#include "gadgets/route.h"

typedef enum {
    TAKING,
    CHOOSING,
    OPENING,
    TESTING,
    PUTTING,
    FOLDING,
    STRAIGHTENING,
    DOCKING,
    WASTING,
    RECOVERING, /* what clause 1 does after the wasted flip, which no one property covers */
    ACTION_KINDS
} action;

typedef struct {
    const char *name;    /* its key in the page's tables */
    const char *caption; /* with "%s" for the variable, clause or lock that acts */
} action_words;

extern const action_words pancake_action_words[ACTION_KINDS];

/* Follows the flips of one route of a variable or clause. Start it zeroed. */
typedef struct {
    const part *acting; /* the part of a hook or fork that was last on top, or NULL */
    action action;      /* the latest flip's */
    bool has_wasted;
} action_tracker;

/* The action of the route's next flip. */
action pancake_next_action(action_tracker *tracker, const sheet *gadget, const step *next);

/* Tells the tracker that the flips of another gadget came between. */
static inline void interrupt_action(action_tracker *tracker) {
    tracker->acting = NULL;
}

/* One word for what a pancake is to its gadget, such as "trigger", "fork" or "key". */
const char *pancake_role(const sheet *gadget, term pancake);

#endif
