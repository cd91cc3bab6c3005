/* Threads, which C11 leaves optional and several C libraries lack. The Makefile picks
 * posix_threads.c or windows_threads.c. */
#ifndef CLI_PLATFORM_THREADS_H
#define CLI_PLATFORM_THREADS_H

/* Each thread's call stack is ten times what the library needs. Some systems' default leaves too
 * little margin. */
enum { THREAD_STACK_SIZE = 1 << 20 };

typedef struct thread thread;

/* On failure, returns NULL and sets errno. */
thread *start_thread(void (*run)(void *context), void *context);

/* Waits for the thread to end, and frees it. */
void join_thread(thread *running);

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
