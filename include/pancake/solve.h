/* An exact solver for any stack. It starts from pancake_lower_bound, and knows no gadgets. */
#ifndef PANCAKE_SOLVE_H
#define PANCAKE_SOLVE_H

#include <pancake/base.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What is proved so far: a shortest sorting has from `lower` to `upper` flips. */
typedef struct pancake_search_report {
    size_t lower, upper;
    uint64_t nodes; /* flips tried: the same on every run and machine, unless memory is short */
    double seconds;
} pancake_search_report;

typedef struct pancake_solve_options {
    bool efficient;      /* only look for a sorting in d_b flips, one for each breakpoint */
    uint64_t node_limit; /* 0 for none */
    double time_limit;   /* in seconds, 0 for none */
    void (*progress)(void *context, const pancake_search_report *report); /* every few ms */
    void *context;
} pancake_solve_options;

/* Finds a shortest sorting, the same one on every run. Returns PANCAKE_NO if `efficient` finds
 * none, and PANCAKE_UNDECIDED at a limit. `options` and `report` may be NULL; the report is filled
 * in for all three results.
 *
 * Time is exponential at worst, and a node on a stack of n costs about sqrt(n) steps. Memory is 16
 * bytes a pancake, plus up to 100 for each flip of the longest series tried, plus up to 8 MiB. A
 * long search uses up to 64 MiB more to go faster. If that allocation fails, it goes on without,
 * and may then find another of the shortest sortings.
 *
 * The time limit covers all but the first passes over the stack, which check it and find its
 * lower bound. It uses the system's wall clock, since ISO C has no monotonic one, so setting the
 * time forward shortens it. For a limit by another clock, use pancake_solve_while. */
pancake_status pancake_solve(pancake_list stack, const pancake_solve_options *options,
                             pancake_list *flips, pancake_search_report *report,
                             pancake_message *error);

/* Returns true to go on, and false to cancel the search. */
typedef bool pancake_solve_callback(void *context, const pancake_search_report *report);

/* Like pancake_solve, but can be cancelled. It calls `go_on` on the caller's thread every few
 * milliseconds, so a shorter search never calls it. Once `go_on` returns false it is not called
 * again, and the result is PANCAKE_UNDECIDED. To cancel from another thread or a signal handler,
 * set an atomic flag that `go_on` reads. `go_on` may be NULL. */
pancake_status pancake_solve_while(pancake_list stack, const pancake_solve_options *options,
                                   pancake_solve_callback *go_on, void *context,
                                   pancake_list *flips, pancake_search_report *report,
                                   pancake_message *error);

/* Like pancake_solve_while, but always gives a sorting. With PANCAKE_UNDECIDED, `flips` holds the
 * shortest that it found, for the caller to free, and the report's `upper` is its length. That
 * is also the result if memory runs out once it has a sorting. It refuses `efficient`. Under a node
 * limit alone, the result is the same on every run and machine, unless memory is short.
 *
 * No limit stops the first sorting, which takes n log n time: a few milliseconds for 100,000
 * pancakes. Memory is that of pancake_solve with its 64 MiB, plus 28 bytes a pancake. */
pancake_status pancake_solve_anytime(pancake_list stack, const pancake_solve_options *options,
                                     pancake_solve_callback *go_on, void *context,
                                     pancake_list *flips, pancake_search_report *report,
                                     pancake_message *error);

#ifdef __cplusplus
}
#endif

#endif
