/* A draft is a hidden file that takes a result until it is complete, and then replaces the file
 * that the user named. There is one at a time, and an interruption removes it. */
#ifndef CLI_OUTPUT_DRAFT_H
#define CLI_OUTPUT_DRAFT_H

#include <stdbool.h>

/* Returns the descriptor of a new draft for `file`, which must not be a link. */
int open_draft(const char *file);

/* Whether the file that the draft is for exists already. */
bool draft_would_replace(void);

/* Each of these three takes a closed draft, and is the end of it. The first two report their own
 * failure, after which the draft stays, since it holds the only copy of the result. `name` is what
 * the user called the file. */
bool publish_draft(const char *name);
bool send_draft_to_standard_output(void);
void discard_draft(void);

#endif
