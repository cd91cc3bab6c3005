/* Whole numbers as programs print them from floating point: 3.0, 3. or 3.000000000000000000e+00. */
#ifndef STACK_READ_DECIMAL_H
#define STACK_READ_DECIMAL_H

#include <stdbool.h>
#include <stdint.h>

/* True if the text is exactly a whole number from 0 to HUGE_NUMBER - 1. Nothing is rounded. */
bool pancake_parse_decimal(const char *text, int64_t *value);

#endif
