/* threads.h for Linux, macOS and the BSDs. */
#define _POSIX_C_SOURCE 200809L /* NOLINT: the C library's name for asking for POSIX */

#include "cli/platform/threads.h"

#include <errno.h>
#include <pthread.h>
#include <stdlib.h>
#include <time.h>

struct thread {
    pthread_t handle;
    void (*run)(void *context);
    void *context;
};

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t change = PTHREAD_COND_INITIALIZER;

static void *run_thread(void *started) {
    const thread *self = started;
    self->run(self->context);
    return NULL;
}

thread *start_thread(void (*run)(void *context), void *context) {
    thread *made = malloc(sizeof *made);
    if (!made)
        return NULL;
    *made = (thread){.run = run, .context = context};
    pthread_attr_t attributes;
    int error = pthread_attr_init(&attributes);
    if (!error) {
        error = pthread_attr_setstacksize(&attributes, THREAD_STACK_SIZE);
        if (!error)
            error = pthread_create(&made->handle, &attributes, run_thread, made);
        pthread_attr_destroy(&attributes);
    }
    if (!error)
        return made;
    free(made);
    errno = error;
    return NULL;
}

void join_thread(thread *running) {
    pthread_join(running->handle, NULL);
    free(running);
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
