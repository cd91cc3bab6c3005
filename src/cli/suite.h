/* Generated instances on their way out: one as DIMACS, or many as a folder with an answer key. */
#ifndef CLI_SUITE_H
#define CLI_SUITE_H

#include "cli/command.h"

extern const char *const family_names[PANCAKE_CONTRADICTION + 1];

/* The formula, under comments that say how to make it again and what is known of it. */
exit_code write_generated(const pancake_recipe *recipe, destination *out);

/* Instance i has the recipe's seed plus i. An error leaves none of the suite's files; a signal
 * leaves them without a manifest. */
exit_code write_suite(const arguments *args, pancake_recipe recipe, uint64_t count);

#endif
