/* Stacks and flips. Nothing here knows of formulas.
 *
 * A stack is a permutation of 1..n, top first. A flip of length r reverses its top r pancakes. */
#ifndef PANCAKE_STACK_H
#define PANCAKE_STACK_H

#include <pancake/base.h>

#ifdef __cplusplus
extern "C" {
#endif

/* PANCAKE_OK if the list holds each of 1..n once. Otherwise PANCAKE_BAD_INPUT, and the message
 * names the first value that is repeated or out of range. It takes linear time, and one bit of
 * memory a pancake. */
pancake_status pancake_stack_check(pancake_list stack, pancake_message *error);

/* The next three assume that their stack is a permutation. Each call takes O(n) time, so replaying
 * a whole sorting with them is quadratic; pancake_verify is not. */

/* d_b: how many adjacent pancakes differ by more than 1, with the plate as n + 1. A flip removes
 * at most one such breakpoint, so no sorting is shorter than this. */
size_t pancake_breakpoints(pancake_list stack);

/* Flips in place. Returns false, and changes nothing, unless 1 <= length <= n. */
bool pancake_flip(pancake_list stack, size_t length);

/* The flips that remove a breakpoint, shortest first. Returns how many: 0, 1 or 2. */
size_t pancake_efficient_flips(pancake_list stack, uint32_t lengths[2]);

typedef enum pancake_format {
    PANCAKE_FORMAT_PLAIN,   /* 3 1 2 */
    PANCAKE_FORMAT_LINES,   /* one number a line, and a blank line between stacks */
    PANCAKE_FORMAT_SIZED,   /* 3, then 3 1 2 on the next line */
    PANCAKE_FORMAT_INDEXED, /* 0 3 1 2, where 0 is the stack's index in its file */
    PANCAKE_FORMAT_JSON,    /* [3,1,2] */
    PANCAKE_FORMAT_CSV      /* 0,3,"3,1,2" with the index as id, under a header id,n,permutation */
} pancake_format;

/* How a stack looks as text. In memory it is always numbered from 1. */
typedef struct pancake_style {
    pancake_format format;
    bool zero_based;
    uint64_t index; /* for writing: how many stacks the file holds already */
} pancake_style;

/* Writes a stack and ends the line. In CSV the header comes with index 0. In the default style it
 * writes a sorting just as well. */
pancake_status pancake_list_write(pancake_list list, pancake_style style, pancake_output output,
                                  pancake_message *error);

/* Callbacks for a reader's warnings and notes. Either may be NULL. */
typedef struct pancake_listener {
    void (*warn)(void *context, const pancake_message *warning); /* the input is ambiguous */
    void (*note)(void *context, const pancake_message *note);    /* a title was skipped, say */
    void *context;
} pancake_listener;

/* Reads the stacks of one input in turn, by the rules in docs/stacks.md. PLAIN, LINES and JSON each
 * read all three formats. A stack that holds 0 is zero-based, and `zero_based` requires every stack
 * to be. CSV reads a table, whose header names the column `permutation` or `stack`. */
typedef struct pancake_stack_reader pancake_stack_reader;

pancake_status pancake_stack_reader_new(pancake_input input, pancake_style style,
                                        pancake_stack_reader **reader, pancake_message *error);

/* Call this before reading. A warning comes with PANCAKE_END if the whole input also fits another
 * reading, such as a size before each stack. Any style but the default is taken as deliberate,
 * and gets no warning. A caller who knows that the default is right leaves `warn` NULL. */
void pancake_stack_reader_listen(pancake_stack_reader *reader, pancake_listener listener);

/* Gives the next stack, checked to be a permutation, for the caller to free; or PANCAKE_END. An
 * input without any stack is an error. After an error, only free the reader. */
pancake_status pancake_stack_reader_next(pancake_stack_reader *reader, pancake_list *stack,
                                         pancake_message *error);

/* Reads and checks the next stack in the same way, but gives only its d_b, and takes a few bits a
 * pancake in place of 4 bytes. From then on the reader can only count. */
pancake_status pancake_stack_reader_next_breakpoints(pancake_stack_reader *reader,
                                                     size_t *breakpoints, pancake_message *error);

/* Like pancake_stack_reader_next, for a table of sortings. That may have the columns `id` and
 * `solution` and no stacks, and then `has_stack` becomes false. */
pancake_status pancake_stack_reader_next_row(pancake_stack_reader *reader, pancake_list *stack,
                                             bool *has_stack, pancake_message *error);

/* What came with a stack. Only CSV has ids and solutions. */
typedef struct pancake_row {
    const char *id;    /* unquoted and NUL-terminated; NULL without a column `id` */
    size_t id_size;    /* in bytes; the id itself may hold NULs */
    bool zero_based;   /* the stack was written with the numbers 0 to n - 1 */
    bool has_solution; /* the table has a column `solution` or `flips` */
} pancake_row;

/* For the stack that was just read or counted. The id is valid until the next read. */
pancake_row pancake_stack_reader_row(const pancake_stack_reader *reader);

/* The line on which that row starts, or 0 if the input is no table. */
uint64_t pancake_stack_reader_line(const pancake_stack_reader *reader);

/* The solution in the row that was just read, for the caller to free, with the statuses of
 * pancake_sorting_reader_next. Only this call fails for a faulty cell, or for the lack of the
 * column, and the reader can go on after it. A reader that counts keeps no solutions. */
pancake_status pancake_stack_reader_sorting(const pancake_stack_reader *reader, pancake_list *flips,
                                            pancake_message *error);

/* Takes NULL too. */
void pancake_stack_reader_free(pancake_stack_reader *reader);

/* Reads the lengths of one series of flips: in the syntax of a stack, as moves named R3.R4 or REV8,
 * or from the log of Rokicki's solver. What a solver prints in place of a sorting gives PANCAKE_NO
 * ("none") or PANCAKE_UNDECIDED ("unknown", or a log that stops short). */
pancake_status pancake_flips_read(pancake_input input, pancake_list *flips, pancake_message *error);

/* The same, with notes: of a title that was skipped, or of an input that holds only comments. */
pancake_status pancake_flips_read_with(pancake_input input, pancake_listener listener,
                                       pancake_list *flips, pancake_message *error);

/* Reads the sortings of a set of stacks, holding one at a time. Each line is a sorting, even if
 * empty, unless it holds only a comment. If the whole input is one list of lists, such as
 * [[3,2],null,[]], each element is a sorting, and the text is held in memory. */
typedef struct pancake_sorting_reader pancake_sorting_reader;

pancake_status pancake_sorting_reader_new(pancake_input input, pancake_listener listener,
                                          pancake_sorting_reader **reader, pancake_message *error);

/* Gives the next sorting, as lengths or as moves such as R4.R2, for the caller to free; or
 * PANCAKE_END. A line without a sorting gives PANCAKE_NO ("none") or PANCAKE_UNDECIDED ("unknown",
 * "UNSOLVED" or null), and the reader can go on. After any other error, only free it. */
pancake_status pancake_sorting_reader_next(pancake_sorting_reader *reader, pancake_list *flips,
                                           pancake_message *error);

/* Takes NULL too. */
void pancake_sorting_reader_free(pancake_sorting_reader *reader);

/* The result of pancake_verify. Flips are numbered from 1 here, and 0 means none. */
typedef struct pancake_verdict {
    bool sorted;         /* every flip is in range, and the stack ends up sorted */
    bool optimal;        /* sorted in d_b flips. For longer ones see pancake_lower_bound */
    size_t breakpoints;  /* d_b before the first flip */
    size_t out_of_range; /* the first flip that is not from 1 to n */
    size_t wasted;       /* with `efficient`: the first flip before that to remove no breakpoint */
} pancake_verdict;

/* Replays any flips on any stack, in near-linear time and about 10 bytes a pancake, and changes
 * neither. PANCAKE_OK means that they sort it and, with `efficient`, that none is wasted. The
 * verdict is filled in for PANCAKE_NO too. */
pancake_status pancake_verify(pancake_list stack, pancake_list flips, bool efficient,
                              pancake_verdict *verdict, pancake_message *error);

#ifdef __cplusplus
}
#endif

#endif
