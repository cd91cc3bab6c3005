#define _POSIX_C_SOURCE 200809L /* NOLINT: the C library's name for asking for POSIX */

#include "cli/platform/threads.h"

#include <assert.h>
#include <errno.h>
#include <pthread.h>
#include <time.h>

/* Each thread's call stack is ten times what the library needs. Some systems' default leaves too
 * little margin. */
enum { THREAD_STACK_SIZE = 1 << 20 };

static pthread_t threads[MOST_THREADS];
static size_t thread_count;

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t change = PTHREAD_COND_INITIALIZER;

bool start_thread(void *(*run)(void *context), void *context) {
    assert(thread_count < MOST_THREADS);
    pthread_attr_t attributes;
    int error = pthread_attr_init(&attributes);
    if (!error) {
        error = pthread_attr_setstacksize(&attributes, THREAD_STACK_SIZE);
        if (!error)
            error = pthread_create(&threads[thread_count], &attributes, run, context);
        pthread_attr_destroy(&attributes);
    }
    thread_count += !error;
    errno = error;
    return !error;
}

void join_threads(void) {
    while (thread_count > 0)
        pthread_join(threads[--thread_count], NULL);
}

void sleep_milliseconds(unsigned count) {
    const struct timespec span = {.tv_sec = (time_t)(count / 1000),
                                  .tv_nsec = (long)(count % 1000) * 1000000};
    nanosleep(&span, NULL);
}

void enter_monitor(void) {
    pthread_mutex_lock(&mutex);
}

void leave_monitor(void) {
    pthread_mutex_unlock(&mutex);
}

void wait_for_change(void) {
    pthread_cond_wait(&change, &mutex);
}

void announce_change(void) {
    pthread_cond_broadcast(&change);
}
