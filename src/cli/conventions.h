/* Other solvers number or order their flips in other ways. This finds out which way was meant. */
#ifndef CLI_CONVENTIONS_H
#define CLI_CONVENTIONS_H

#include <pancake/stack.h>

/* The change that makes these flips sort the stack, such as "in reverse order". NULL if none of the
 * usual ones does, or if the job is too large to replay several times for a hint. */
const char *convention_that_sorts(pancake_list stack, pancake_list flips);

/* Tells the user of such a change, unless it is NULL. */
void suggest_convention(const char *change);

#endif
