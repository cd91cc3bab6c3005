/* The web page: the files of lecture/ around one JSON object. */
#ifndef EXPLAIN_PAGE_H
#define EXPLAIN_PAGE_H

#include "base/writer.h"
#include "explain/subject.h"

/* The files of lecture/ as two strings. embed.sh makes their C source at build time. */
extern const unsigned char pancake_page_before_data[], pancake_page_after_data[];

/* The title is printable UTF-8. */
void pancake_write_page(const subject *topic, const char *title, writer *out);

#endif
