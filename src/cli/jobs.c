/* The tasks form a linked queue, from the oldest undelivered one to the newest. The caller appends
 * tasks, each worker takes the first unstarted one, and one more thread delivers finished ones from
 * the front.
 *
 * Delivery has its own thread because the caller may be blocked on input. That thread polls the
 * queue every few milliseconds, since waking it for each task would cost more than a small task
 * does. */
#include "cli/jobs.h"

#include "cli/output/report.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum {
    MILLISECONDS_BETWEEN_DELIVERIES = 4,
    /* Enough to keep the workers busy while the caller wakes up to add more. */
    MOST_UNSTARTED = 4 * MOST_JOBS,
    /* Bounds the memory of finished tasks that wait behind a slow one. */
    MOST_BYTES_A_JOB = 64 << 20
};

struct jobs {
    job_steps steps;
    size_t count;

    /* The monitor protects all that follows, and each task's `next` and `is_done`. */
    task *oldest, *first_unstarted, *newest;
    task *spent; /* delivered; the caller frees them, to avoid contention in the allocator */
    size_t held, unstarted; /* counts of tasks; one is held until it has been delivered */
    uint64_t held_bytes;
    bool is_closed; /* no more will be added */
    bool has_stopped;
};

static bool has_ended(const jobs *team) {
    return team->has_stopped || (team->is_closed && team->held == 0);
}

/* The workers */

/* Waits for a task. NULL at the end. */
static task *take_task(jobs *team) {
    while (!team->first_unstarted && !has_ended(team))
        wait_for_change();
    if (has_ended(team))
        return NULL;
    task *taken = team->first_unstarted;
    team->first_unstarted = taken->next;
    team->unstarted--;
    if (team->unstarted == MOST_UNSTARTED / 2)
        announce_change();
    return taken;
}

static void *run_worker(void *context) {
    jobs *team = context;
    enter_monitor();
    for (task *todo = take_task(team); todo; todo = take_task(team)) {
        leave_monitor();
        team->steps.work(team->steps.context, todo);
        enter_monitor();
        todo->is_done = true;
    }
    leave_monitor();
    return NULL;
}

bool yield_to_jobs(jobs *team, const task *in_hand) {
    if (team->count == 1) {
        team->has_stopped |= !team->steps.wait(team->steps.context, in_hand);
        return !team->has_stopped;
    }
    enter_monitor();
    bool has_stopped = team->has_stopped;
    leave_monitor();
    return !has_stopped;
}

/* Delivery */

/* Finished tasks, cut from the front of the queue. */
typedef struct {
    task *first, *last;
    size_t count;
    uint64_t bytes;
} batch;

static batch take_finished(jobs *team) {
    batch taken = {.first = team->oldest};
    while (team->oldest && team->oldest->is_done) {
        taken.last = team->oldest;
        taken.count++;
        taken.bytes += taken.last->size;
        team->oldest = taken.last->next;
    }
    return taken;
}

static bool deliver_batch(const job_steps *steps, batch done, const task *awaited) {
    for (task *each = done.first; each != awaited; each = each->next)
        if (!steps->deliver(steps->context, each))
            return false;
    return steps->wait(steps->context, awaited);
}

static void deliver_finished(jobs *team) {
    batch done = take_finished(team);
    const task *awaited = team->oldest;
    leave_monitor(); /* since writing may block */
    bool goes_on = deliver_batch(&team->steps, done, awaited);
    enter_monitor();

    if (done.last) {
        done.last->next = team->spent;
        team->spent = done.first;
    }
    team->held -= done.count;
    team->held_bytes -= done.bytes;
    team->has_stopped = !goes_on;
    /* Wake idle workers if tasks were added, and a caller that waits for room. */
    if (team->unstarted > 0 || done.count > 0 || team->has_stopped)
        announce_change();
}

static void *run_delivery(void *context) {
    jobs *team = context;
    enter_monitor();
    while (!has_ended(team)) {
        leave_monitor();
        sleep_milliseconds(MILLISECONDS_BETWEEN_DELIVERIES);
        enter_monitor();
        if (team->held > 0) /* otherwise the caller may be printing */
            deliver_finished(team);
    }
    leave_monitor();
    return NULL;
}

/* The caller */

static bool start_threads(jobs *team) {
    for (size_t i = 0; i < team->count; i++)
        if (!start_thread(run_worker, team))
            return false;
    return start_thread(run_delivery, team);
}

jobs *start_jobs(size_t count, job_steps steps) {
    jobs *team = malloc(sizeof *team);
    if (!team) {
        complain("out of memory");
        return NULL;
    }
    *team = (jobs){.steps = steps, .count = count};
    if (count == 1 || start_threads(team))
        return team;
    complain("cannot start %zu jobs: %s", count, strerror(errno));
    finish_jobs(team);
    return NULL;
}

static bool do_at_once(jobs *team, task *todo) {
    const job_steps *steps = &team->steps;
    steps->work(steps->context, todo);
    if (!team->has_stopped)
        team->has_stopped = !steps->deliver(steps->context, todo);
    steps->release(todo);
    return !team->has_stopped;
}

static void append(jobs *team, task *todo) {
    todo->next = NULL;
    todo->is_done = false;
    if (team->oldest)
        team->newest->next = todo;
    else
        team->oldest = todo;
    team->newest = todo;
    if (!team->first_unstarted)
        team->first_unstarted = todo;
    team->unstarted++;
    team->held++;
    team->held_bytes += todo->size;
}

/* The limit on memory applies only once every job has a task. */
static bool is_full(const jobs *team) {
    if (team->unstarted >= MOST_UNSTARTED)
        return true;
    return team->held >= team->count &&
           team->held_bytes >= (uint64_t)team->count * MOST_BYTES_A_JOB;
}

static bool holds_any(const jobs *team) {
    return team->held > 0;
}

static void release_all(const jobs *team, task *first) {
    while (first) {
        task *next = first->next;
        team->steps.release(first);
        first = next;
    }
}

/* Wakes the workers, waits while the condition holds, and leaves the monitor. */
static bool leave_after(jobs *team, bool (*must_wait)(const jobs *team)) {
    if (must_wait(team))
        announce_change();
    while (must_wait(team) && !team->has_stopped)
        wait_for_change();
    bool has_stopped = team->has_stopped;
    task *spent = team->spent;
    team->spent = NULL;
    leave_monitor();
    release_all(team, spent);
    return !has_stopped;
}

bool add_task(jobs *team, task *todo) {
    if (team->count == 1)
        return do_at_once(team, todo);
    enter_monitor();
    append(team, todo);
    return leave_after(team, is_full);
}

bool catch_up(jobs *team) {
    if (team->count == 1)
        return !team->has_stopped;
    enter_monitor();
    return leave_after(team, holds_any);
}

bool finish_jobs(jobs *team) {
    enter_monitor();
    team->is_closed = true;
    announce_change();
    leave_monitor();
    join_threads();
    release_all(team, team->spent);
    release_all(team, team->oldest);
    bool has_stopped = team->has_stopped;
    free(team);
    return !has_stopped;
}
