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

struct monitor {
    pthread_mutex_t mutex;
    pthread_cond_t change;
};

/* Returns `made` if `error` is 0. Otherwise frees it, sets errno and returns NULL. */
static void *unless_failed(void *made, int error) {
    if (!error)
        return made;
    free(made);
    errno = error;
    return NULL;
}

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
    if (error)
        return unless_failed(made, error);
    error = pthread_attr_setstacksize(&attributes, THREAD_STACK_SIZE);
    if (!error)
        error = pthread_create(&made->handle, &attributes, run_thread, made);
    pthread_attr_destroy(&attributes);
    return unless_failed(made, error);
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

monitor *new_monitor(void) {
    monitor *made = malloc(sizeof *made);
    if (!made)
        return NULL;
    int error = pthread_mutex_init(&made->mutex, NULL);
    if (error)
        return unless_failed(made, error);
    error = pthread_cond_init(&made->change, NULL);
    if (error)
        pthread_mutex_destroy(&made->mutex);
    return unless_failed(made, error);
}

void free_monitor(monitor *guard) {
    pthread_cond_destroy(&guard->change);
    pthread_mutex_destroy(&guard->mutex);
    free(guard);
}

void enter_monitor(monitor *guard) {
    pthread_mutex_lock(&guard->mutex);
}

void leave_monitor(monitor *guard) {
    pthread_mutex_unlock(&guard->mutex);
}

void wait_for_change(monitor *guard) {
    pthread_cond_wait(&guard->change, &guard->mutex);
}

void announce_change(monitor *guard) {
    pthread_cond_broadcast(&guard->change);
}
