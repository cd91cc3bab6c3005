/* The files of page/ as two strings. embed.sh makes their C source at build time. */
#ifndef EXPLAIN_PAGE_H
#define EXPLAIN_PAGE_H

extern const unsigned char pancake_page_before_data[], pancake_page_after_data[];

#endif
