/* Writes JSON, and sees to its commas. The text holds no "<", so it can stand inside HTML. */
#ifndef EXPLAIN_JSON_H
#define EXPLAIN_JSON_H

#include "base/writer.h"

typedef struct {
    writer *out;
    bool needs_comma; /* before the next key or value */
} json;

void pancake_json_begin_object(json *to);
void pancake_json_end_object(json *to);
void pancake_json_begin_array(json *to);
void pancake_json_end_array(json *to);

/* Inside an object, before each value. */
void pancake_json_key(json *to, const char *key);

/* The text is UTF-8. */
void pancake_json_string(json *to, const char *text);
void pancake_json_number(json *to, int64_t number);
void pancake_json_boolean(json *to, bool value);

#endif
