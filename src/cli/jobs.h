/* Works on several tasks at once, and delivers them in the order in which they were added. With one
 * job there are no threads: a task is worked on and delivered while it is being added. */
#ifndef CLI_JOBS_H
#define CLI_JOBS_H

#include <stdbool.h>
#include <stddef.h>

enum { MOST_JOBS = 1024 };

/* The first member of the caller's own struct. */
typedef struct task {
    size_t size; /* the most bytes that it holds while it waits; the caller sets only this */
    struct task *next;
    bool is_done;
} task;

/* Only `work` runs on several threads at once. `deliver` and `wait` take turns, so they may print.
 */
typedef struct {
    void (*work)(void *context, task *todo);          /* calls yield_to_jobs now and then */
    bool (*deliver)(void *context, task *done);       /* false stops the jobs */
    bool (*wait)(void *context, const task *awaited); /* the same; NULL if a task is yet to come */
    void (*release)(task *ended);                     /* whether it was delivered or not */
    void *context;
} job_steps;

typedef struct jobs jobs;

/* NULL means that the failure has been reported. The functions below return false once the jobs
 * have stopped. */
jobs *start_jobs(size_t count, job_steps steps);

/* Takes the task over, and waits while too many are held. */
bool add_task(jobs *team, task *todo);

/* For `work`, to call every few milliseconds. With one job, this is where `wait` gets its turn. */
bool yield_to_jobs(jobs *team, const task *in_hand);

/* Waits until every task is delivered. The caller may then print, until it adds another. */
bool catch_up(jobs *team);

/* Catches up, and frees the jobs. */
bool finish_jobs(jobs *team);

#endif
