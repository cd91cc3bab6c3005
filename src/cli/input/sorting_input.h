/* An operand that holds the sortings of a set of stacks: one for each stack in turn, or with
 * --format csv a table, whose rows are joined to the stacks by their ids. */
#ifndef CLI_INPUT_SORTING_INPUT_H
#define CLI_INPUT_SORTING_INPUT_H

#include "cli/input/inputs.h"

typedef struct sorting_entry sorting_entry;

/* It must stay where it is while it is open. */
typedef struct {
    stack_file source;             /* its reader is for a table, and it counts the sortings */
    pancake_sorting_reader *lines; /* NULL for a table */
    bool has_ids;                  /* and so have the stacks */
    sorting_entry *rows;           /* those that were read ahead, sorted by id */
    size_t row_count, capacity;
} sorting_file;

bool open_sortings(sorting_file *file, const arguments *args, const char *path);

/* Takes one that is all zeros, or that failed to open, too. */
void close_sortings(sorting_file *file);

/* The sorting for `stack`, which was just read from `stacks`. EXIT_UNDECIDED means that there is
 * none, and EXIT_TROUBLE has been reported. */
exit_code read_sorting(sorting_file *file, stack_file *stacks, pancake_list stack,
                       pancake_list *flips);

/* The same from the table's own column, for the row that was just read. */
exit_code sorting_in_row(const stack_file *table, pancake_list *flips);

/* After the last stack. Refuses the file if a sorting is left over. */
bool check_all_used(sorting_file *file, stack_file *stacks);

#endif
