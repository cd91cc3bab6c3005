#include "cli/output/fields.h"

#include <inttypes.h>

void print_fields(destination *out, const field *fields, size_t count, bool as_json) {
    for (size_t i = 0; i < count; i++) {
        if (as_json)
            print(out, "%s\"%s\":%" PRIu64, i ? "," : "{", fields[i].key, fields[i].value);
        else
            print(out, "%s: %" PRIu64 "\n", fields[i].key, fields[i].value);
    }
    if (as_json)
        print(out, "}\n");
}
