/* An operand of `solve` or `score`, read as a series of entries. Each is a stack, a sorting or
 * both. Entries can be read ahead of their turn, and then wait in a queue. */
#ifndef CLI_INPUT_ENTRIES_H
#define CLI_INPUT_ENTRIES_H

#include "cli/input/stack_input.h"

typedef struct {
    uint64_t number, line; /* from 1; the line is known only in a table */
    char *id;              /* or NULL */
    size_t id_size;
    pancake_list stack, flips;
    bool has_stack, zero_based;
    uint64_t optimum; /* from a suite's manifest; 0 if it is unknown */
    exit_code result; /* of reading the flips: EXIT_UNDECIDED if there is no sorting */

    /* For sorting_input.c, which joins a table of sortings to the stacks */
    bool is_used, has_exact_match;
    char *similar_id; /* a stack's id that is the same number, spelt otherwise; or NULL */
} set_entry;

typedef enum { STACKS, STACKS_WITH_SORTINGS, SORTINGS } entry_kind;

/* It must not be moved while it is open. */
typedef struct {
    entry_kind kind;
    stack_file source;             /* its `count` is of the entries that have been read */
    pancake_sorting_reader *lines; /* replaces the source's reader for sortings outside a table */
    set_entry *queue;              /* those from `next` up to `end` are waiting */
    size_t next, end, capacity;
} entry_file;

bool open_entries(entry_file *file, entry_kind kind, const arguments *args, const char *path);

/* It also takes a struct that is zeroed, or that failed to open. */
void close_entries(entry_file *file);

/* Reads until `count` entries are waiting, or to the end. False after a failure. */
bool read_ahead(entry_file *file, uint64_t count);

/* False at the end, and after a failure. Otherwise free the entry. */
bool take_entry(entry_file *file, set_entry *entry);
void free_entry(set_entry *entry);

/* For the status of reading a sorting. "none" and "unknown" are valid answers without one. */
static inline bool means_unsolved(pancake_status status) {
    return status == PANCAKE_NO || status == PANCAKE_UNDECIDED;
}

/* For messages: "stack 3", or "stack 3 (id '2')" if it has an id. */
short_text name_of_entry(const set_entry *entry);

/* A copy for the caller to free, or NULL if there is no memory. */
char *copy_id(const char *id, size_t size);

#endif
