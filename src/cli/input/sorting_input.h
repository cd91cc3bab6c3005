/* An operand that holds the sortings of a set of stacks. It is a file with one for each stack in
 * turn, or with --format csv a table whose rows are joined to the stacks by id, or a folder with a
 * file ID.flips for each stack. */
#ifndef CLI_INPUT_SORTING_INPUT_H
#define CLI_INPUT_SORTING_INPUT_H

#include "cli/input/entries.h"

/* Starts out zeroed. The caller closes its entries. */
typedef struct {
    const char *folder; /* or NULL, and then `entries` is open */
    bool has_any_file;  /* the folder has had a file for some stack */
    entry_file entries;
    bool has_ids;        /* both the table and the stacks have ids */
    bool is_indexed;     /* all the remaining rows are in the queue, sorted by id */
    bool has_all_stacks; /* all stacks are read, so each row's `has_exact_match` is final */
} sorting_file;

bool open_sortings(sorting_file *file, const arguments *args, const char *path);

/* The sorting for `stack`, which was just taken from `stacks`. EXIT_UNDECIDED means that there is
 * none, and EXIT_TROUBLE has been reported. */
exit_code read_sorting(sorting_file *file, entry_file *stacks, const set_entry *stack,
                       pancake_list *flips);

/* After the last stack. Refuses the file if a sorting is left over. */
bool check_all_used(sorting_file *file, entry_file *stacks);

#endif
