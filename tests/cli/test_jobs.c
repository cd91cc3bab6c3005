/* How far the caller may run ahead of a slow task. No test depends on a speed: one that passes
 * waits for nothing but the other threads. */
#include "cli/jobs.h"
#include "cli/platform/threads.h"
#include "support.h"

#include <stdatomic.h>

enum { JOBS = 2, TASKS = 8, LARGE = 64 << 20, PATIENCE = 2000 };

static task large[TASKS], small[TASKS];
static atomic_int added, delivered, most_held, waits;
static atomic_bool may_finish;

static void work(void *context, task *todo) {
    (void)context;
    while (todo == &small[0] && !may_finish)
        sleep_milliseconds(1);
}

static bool deliver(void *context, task *done) {
    (void)context;
    (void)done;
    if (added - delivered > most_held)
        most_held = added - delivered;
    delivered++;
    return true;
}

/* Turns a deadlock into a failure. */
static bool wait_patiently(void *context, const task *awaited) {
    (void)context;
    (void)awaited;
    if (++waits < PATIENCE)
        return true;
    may_finish = true;
    return false;
}

static void release(task *ended) {
    (void)ended;
}

static bool add_all(jobs *team, task tasks[TASKS], size_t size) {
    for (int i = 0; i < TASKS; i++) {
        tasks[i].size = size;
        added++;
        if (!add_task(team, &tasks[i]))
            return false;
    }
    return true;
}

TEST(only_the_bytes_that_are_still_held_stop_the_caller) {
    jobs *team = start_jobs(JOBS, (job_steps){work, deliver, wait_patiently, release, NULL});
    assert_true(add_all(team, large, LARGE));
    assert_true(catch_up(team));
    assert_in_range(most_held, 1, JOBS);

    /* The first of these is not done until all the others have been added. */
    bool ran_ahead = add_all(team, small, 1);
    may_finish = true;
    finish_jobs(team);
    assert_true(ran_ahead);
    assert_int_equal(delivered, 2 * TASKS);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_the_bytes_that_are_still_held_stop_the_caller),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
