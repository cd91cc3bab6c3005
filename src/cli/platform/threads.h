/* Threads, which C11 leaves optional and several C libraries lack. The Makefile picks
 * posix_threads.c or windows_threads.c. A function that fails returns NULL and sets errno. */
#ifndef CLI_PLATFORM_THREADS_H
#define CLI_PLATFORM_THREADS_H

/* Bytes of call stack: ten times what the library asks for. Some systems' default is too near it.
 */
enum { THREAD_STACK_SIZE = 1 << 20 };

typedef struct thread thread;

thread *start_thread(void (*run)(void *context), void *context);

/* Waits for the thread to end, and frees it. */
void join_thread(thread *running);

void sleep_milliseconds(unsigned count);

/* A lock whose holder can wait for a change in what it guards. */
typedef struct monitor monitor;

monitor *new_monitor(void);
void free_monitor(monitor *guard);

void enter_monitor(monitor *guard);
void leave_monitor(monitor *guard);

/* Leaves the monitor until a change is announced, and enters it again. It may also return for no
 * reason, so call it in a loop. */
void wait_for_change(monitor *guard);

/* Wakes every thread that waits. */
void announce_change(monitor *guard);

#endif
