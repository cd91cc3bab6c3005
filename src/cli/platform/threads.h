/* Threads, which C11 leaves optional and several C libraries lack. They are POSIX threads, on
 * Windows too, where MinGW-w64 provides them. */
#ifndef CLI_PLATFORM_THREADS_H
#define CLI_PLATFORM_THREADS_H

#include <stdbool.h>

enum { MOST_THREADS = 1025 }; /* for the limit of --jobs, which is one less */

/* On failure, returns false and sets errno. What `run` returns is ignored. */
bool start_thread(void *(*run)(void *context), void *context);

/* Waits for all the started threads to end. */
void join_threads(void);

void sleep_milliseconds(unsigned count);

/* The program has one monitor, which is a mutex together with a condition variable. */
void enter_monitor(void);
void leave_monitor(void);

/* Unlocks the monitor, waits for announce_change, and locks it again. Wakeups may be spurious, so
 * call it in a loop. */
void wait_for_change(void);

/* Wakes every thread that waits. */
void announce_change(void);

#endif
