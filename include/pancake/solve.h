/* An exact solver for any stack. It knows nothing of gadgets. */
#ifndef PANCAKE_SOLVE_H
#define PANCAKE_SOLVE_H

#include <pancake/base.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The shortest sorting has from `lower` to `upper` flips, as far as is proved yet. */
typedef struct pancake_search_report {
    size_t lower, upper;
    uint64_t nodes; /* flips tried: the same on every run and machine */
    double seconds;
} pancake_search_report;

typedef struct pancake_solve_options {
    bool efficient;      /* only look for a sorting in d_b flips */
    uint64_t node_limit; /* 0 for none */
    double time_limit;   /* in seconds, 0 for none */
    void (*progress)(void *context, const pancake_search_report *report); /* every few ms */
    void *context;
} pancake_solve_options;

/* A shortest sorting, the same one on every run. PANCAKE_NO if `efficient` finds none, and
 * PANCAKE_UNDECIDED at a limit. `options` and `report` may be NULL; the report is filled in for all
 * three results. Memory is linear in the stack, and time exponential at worst. */
pancake_status pancake_solve(pancake_list stack, const pancake_solve_options *options,
                             pancake_list *flips, pancake_search_report *report,
                             pancake_message *error);

#ifdef __cplusplus
}
#endif

#endif
