/* A list of lists on one line, such as [[3],[2]], has two readings: a sorting for each element, or
 * one sorting for the line and an empty one for each blank line below it. The reader takes the
 * first, unless its caller knows how many sortings there must be. */
#ifndef STACK_READ_SORTINGS_H
#define STACK_READ_SORTINGS_H

#include <pancake/stack.h>

/* How many sortings the second reading gives; 0 for any other input. Call it before reading. */
uint64_t pancake_count_lines_of_list(pancake_sorting_reader *reader);

/* Then this takes the second reading if only that can give `count` sortings, perhaps with blank
 * lines to spare. */
void pancake_expect_sortings(pancake_sorting_reader *reader, uint64_t count);

#endif
