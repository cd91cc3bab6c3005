/* What the program needs and ISO C lacks: signals, the clock and file descriptors here, and files
 * by name in files.h. The Makefile picks posix*.c or windows*.c to implement both, and common.c has
 * what they share. A function that fails sets errno. */
#ifndef CLI_PLATFORM_SYSTEM_H
#define CLI_PLATFORM_SYSTEM_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum { STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR, NO_DESCRIPTOR = -1 };

/* Sets up signals and the standard descriptors, and turns main's arguments into UTF-8. */
bool platform_start(int *argc, char ***argv);

/* Names the one file to remove if a signal or Ctrl-C ends the program, or NULL for none. The name
 * is not copied. */
void remove_when_interrupted(const char *path);

/* After this call, a signal or Ctrl-C does not end the program at once. It sets is_interrupted,
 * makes a blocked read fail, and gives the program SECONDS_TO_FINISH to call end_if_interrupted. A
 * crash is never deferred. */
enum { SECONDS_TO_FINISH = 5 };
void defer_interruptions(void);

bool is_interrupted(void);

/* Ends the program as the deferred signal would have, if there was one. */
void end_if_interrupted(void);

/* Never goes back, even when the system's clock is set. */
double monotonic_seconds(void);

uint64_t process_number(void);

/* Differs from run to run, even of runs started together. It has at most 12 digits. */
uint64_t fresh_seed(void);

bool is_terminal(int descriptor);

/* Prepares a terminal for ANSI colours. False if it is none, or cannot show them. */
bool enable_colour(int descriptor);

bool is_open_for_writing(int descriptor);

/* Returns how many bytes were written, which is less than `size` only after a failure. It waits for
 * room, even in a non-blocking pipe. A pipe without a reader counts as an interruption. */
size_t write_bytes(int descriptor, const char *bytes, size_t size);

/* Waits until what was written would survive a power cut. */
bool flush_to_disk(int descriptor);

/* Drops all but the first `size` bytes. */
bool truncate_file(int descriptor, uint64_t size);

bool close_descriptor(int descriptor);

/* Standard input as a stream for the caller to close. Reading it waits for data, also in a
 * non-blocking pipe. Its buffering is already chosen. */
FILE *open_standard_input(void);

/* Turns off the stream's buffering and returns it; it may be NULL. The library reads in large
 * blocks, and a buffer would split each into two reads. */
FILE *unbuffered(FILE *stream);

#endif
