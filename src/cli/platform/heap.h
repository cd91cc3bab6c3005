/* The part of the platform layer that advises the C library's heap. */
#ifndef CLI_PLATFORM_HEAP_H
#define CLI_PLATFORM_HEAP_H

/* A hint that some tens of MiB may soon be allocated and then written in full. Memory that is
 * allocated but never written may no longer be free of cost. It does nothing without Linux and
 * glibc. */
void prefer_huge_pages(void);

#endif
