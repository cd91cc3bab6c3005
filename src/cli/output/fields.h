/* Named numbers, as lines of "key: value" or as one JSON object. */
#ifndef CLI_OUTPUT_FIELDS_H
#define CLI_OUTPUT_FIELDS_H

#include "cli/output/destination.h"

typedef struct {
    const char *key;
    uint64_t value;
} field;

/* There is at least one. */
void print_fields(destination *out, const field *fields, size_t count, bool as_json);

#endif
