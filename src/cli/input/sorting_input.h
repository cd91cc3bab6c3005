/* An operand that holds a sorting for each stack of another: one a line, or with --format csv one a
 * row of a table that has the same stacks. */
#ifndef CLI_INPUT_SORTING_INPUT_H
#define CLI_INPUT_SORTING_INPUT_H

#include "cli/input/inputs.h"

/* It must stay where it is while it is open. */
typedef struct {
    const char *path;
    bool is_table;
    stack_file table;

    input_file input; /* these three if it is no table */
    pancake_sorting_reader *lines;
    uint64_t line_count;
} sorting_file;

bool open_sortings(sorting_file *file, const arguments *args, const char *path);

/* Takes one that is all zeros, or that failed to open, too. */
void close_sortings(sorting_file *file);

/* The sorting for `stack`, which was just read from `stacks`. EXIT_UNDECIDED means that the file
 * says there is none, and EXIT_TROUBLE has been reported. */
exit_code next_sorting(sorting_file *file, stack_file *stacks, pancake_list stack,
                       pancake_list *flips);

/* The same from the table's own column, for the stack that was just read. */
exit_code sorting_in_row(const stack_file *table, pancake_list *flips);

/* Reads both to their ends, and refuses them unless they are equally long. */
bool end_together(sorting_file *file, stack_file *stacks);

#endif
