/* threads.h for Windows. */
#include "cli/platform/threads.h"

#include <process.h>
#include <stdlib.h>
#include <windows.h>

struct thread {
    HANDLE handle;
    void (*run)(void *context);
    void *context;
};

static SRWLOCK lock = SRWLOCK_INIT;
static CONDITION_VARIABLE change = CONDITION_VARIABLE_INIT;

static unsigned WINAPI run_thread(void *started) {
    const thread *self = started;
    self->run(self->context);
    return 0;
}

thread *start_thread(void (*run)(void *context), void *context) {
    thread *made = malloc(sizeof *made);
    if (!made)
        return NULL;
    *made = (thread){.run = run, .context = context};
    uintptr_t handle = _beginthreadex(NULL, THREAD_STACK_SIZE, run_thread, made,
                                      STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
    if (!handle) {
        free(made);
        return NULL;
    }
    made->handle = (HANDLE)handle; /* NOLINT(performance-no-int-to-ptr): it is a handle */
    return made;
}

void join_thread(thread *running) {
    WaitForSingleObject(running->handle, INFINITE);
    CloseHandle(running->handle);
    free(running);
}

void sleep_milliseconds(unsigned count) {
    Sleep(count);
}

void enter_monitor(void) {
    AcquireSRWLockExclusive(&lock);
}

void leave_monitor(void) {
    ReleaseSRWLockExclusive(&lock);
}

void wait_for_change(void) {
    SleepConditionVariableSRW(&change, &lock, INFINITE, 0);
}

void announce_change(void) {
    WakeAllConditionVariable(&change);
}
