/* What the whole library shares: statuses, messages, input, output and lists of numbers. */
#ifndef PANCAKE_BASE_H
#define PANCAKE_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

#define PANCAKE_VERSION "1.4.0"
#define PANCAKE_VERSION_MAJOR 1
#define PANCAKE_VERSION_MINOR 4
#define PANCAKE_VERSION_PATCH 0

/* The PANCAKE_VERSION of the library that is running, which may be later than the headers'. */
const char *pancake_version(void);

/* The tallest stack: its plate, which counts as pancake n + 1, still fits in 32 bits. */
#define PANCAKE_MAX_PANCAKES UINT32_C(4294967294)

typedef enum pancake_status {
    PANCAKE_OK,        /* done, or yes */
    PANCAKE_NO,        /* the input was valid, and the answer is no */
    PANCAKE_UNDECIDED, /* a search ran out of budget, or a solver gave no answer */
    PANCAKE_END,       /* a reader has nothing more to give */
    PANCAKE_BAD_INPUT, /* malformed text, or an argument that breaks a rule stated here */
    PANCAKE_TOO_LARGE, /* past a documented limit */
    PANCAKE_NO_MEMORY,
    PANCAKE_IO_ERROR
} pancake_status;

/* An error or a warning. The text is one line of printable ASCII, whatever the input held. */
typedef struct pancake_message {
    uint64_t line;   /* from 1, or 0 if the message is about no one place */
    uint64_t column; /* from 1, in characters */
    char text[512];
} pancake_message;

/* Text to read: `file` unless that is NULL, else `size` bytes at `text`. Every reader takes UTF-8
 * with or without a byte-order mark, UTF-16 with one, and LF, CRLF or CR line ends. None closes
 * the file. */
typedef struct pancake_input {
    FILE *file;
    const char *text;
    size_t size;
} pancake_input;

/* Where text goes, piece by piece. When `write` returns false it is not called again,
 * and the function that was writing returns PANCAKE_IO_ERROR. */
typedef struct pancake_output {
    bool (*write)(void *context, const char *bytes, size_t size);
    void *context;
} pancake_output;

/* An output that calls fwrite. Flushing and closing the file are left to the caller. */
pancake_output pancake_file_output(FILE *file);

/* A stack, top first and numbered from 1, or the lengths of a series of flips. As an input it may
 * point to any array. Pass it to pancake_list_free only if the library filled it. */
typedef struct pancake_list {
    uint32_t *values;
    size_t count;
} pancake_list;

/* Frees the values and leaves the list empty. */
void pancake_list_free(pancake_list *list);

/* Which stack a formula of l variables and k clauses becomes. */
typedef enum pancake_layout {
    PANCAKE_LAYOUT_PAPER,  /* 31l + 98k pancakes */
    PANCAKE_LAYOUT_COMPACT /* 20l + 70k pancakes */
} pancake_layout;

#ifdef __cplusplus
}
#endif

#endif
