/* A thread pool that runs tasks in parallel, and delivers them in the order in which they were
 * added. With one job there are no threads, and add_task runs and delivers the task itself. */
#ifndef CLI_JOBS_H
#define CLI_JOBS_H

#include "cli/platform/threads.h"

#include <stddef.h>

enum { MOST_JOBS = MOST_THREADS - 1 }; /* one thread delivers */

/* Embed this as the first member of the struct that describes a task. */
typedef struct task {
    size_t size; /* the most bytes that the task will hold; the caller sets only this */
    struct task *next;
    bool is_done;
} task;

/* The callbacks. `work` runs on several threads at once. `deliver` and `wait` never run
 * concurrently, so they may print, and either stops the jobs by returning false. `wait` is called
 * periodically with the oldest unfinished task, or with NULL if there is none. */
typedef struct {
    void (*work)(void *context, task *todo); /* calls yield_to_jobs now and then */
    bool (*deliver)(void *context, task *done);
    bool (*wait)(void *context, const task *awaited);
    void (*release)(task *ended); /* whether it was delivered or not */
    void *context;
} job_steps;

typedef struct jobs jobs;

/* NULL means that the failure has been reported. The functions below return false once the jobs
 * have stopped. */
jobs *start_jobs(size_t count, job_steps steps);

/* Takes ownership of the task, and blocks while the queue is full. */
bool add_task(jobs *team, task *todo);

/* `work` must call this every few milliseconds. With one job, it also calls `wait`. */
bool yield_to_jobs(jobs *team, const task *in_hand);

/* Waits until every task is delivered. The caller may then print, until it adds another. */
bool catch_up(jobs *team);

/* Waits until every task is delivered, and frees the pool. */
bool finish_jobs(jobs *team);

#endif
