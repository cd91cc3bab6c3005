/* Numbers in bulk. Nearly all of a large file is plain digits between plain separators, and reading
 * those straight from the scanner's buffer is several times as fast as making tokens of them. */
#ifndef STACK_READ_BULK_NUMBERS_H
#define STACK_READ_BULK_NUMBERS_H

#include "base/list.h"
#include "base/scanner.h"

/* 513 numbers make 512 adjacent pairs, a count that suits vector instructions. */
enum { MOST_IN_BULK = 513 };

/* A batch of consecutive numbers, with only plain separators between them. */
typedef struct {
    size_t count;
    uint32_t values[MOST_IN_BULK];
    place places[MOST_IN_BULK];
} bulk_numbers;

/* The scanner has just given a number. Appends those that follow it, for as long as they are plain
 * and at most PANCAKE_MAX_PANCAKES, and leaves anything else to the scanner. With `across_lines` a
 * line end is a separator too, but a blank line never is. */
void pancake_read_in_bulk(scanner *in, bool across_lines, bulk_numbers *numbers);

/* Appends one value or more to a list, all at once. */
pancake_status pancake_append_values(growing_list *growing, const uint32_t *values, size_t count,
                                     pancake_message *error);

#endif
