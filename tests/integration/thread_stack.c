/* Linked into each suite with --wrap=main, to run it on a thread that has only the stack which
 * pancake.h asks for. Since the suites call every public function, that holds all of them to it. */
#define _GNU_SOURCE /* NOLINT: the C library's name for asking for POSIX and its extensions */

#include <pancake/pancake.h>

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { STACK_SIZE = PANCAKE_THREAD_STACK_SIZE, GUARD_SIZE = 1 << 24, UNUSED = 0xa5 };

int __real_main(void); /* NOLINT: the linker's name for the suite's main */
int __wrap_main(void); /* NOLINT: and for what runs in its place */

static void *run_suite(void *failures) {
    *(int *)failures = __real_main();
    return NULL;
}

int __wrap_main(void) { /* NOLINT: as above */
    /* The stack grows down into a guard, which is wide so that no large frame can step over it. */
    unsigned char *guard =
        mmap(NULL, GUARD_SIZE + STACK_SIZE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (guard == MAP_FAILED)
        return EXIT_FAILURE;
    unsigned char *stack = guard + GUARD_SIZE;
    if (mprotect(stack, STACK_SIZE, PROT_READ | PROT_WRITE) != 0)
        return EXIT_FAILURE;
    memset(stack, UNUSED, STACK_SIZE);

    pthread_attr_t attributes;
    pthread_t thread;
    int failures;
    if (pthread_attr_init(&attributes) != 0 ||
        pthread_attr_setstack(&attributes, stack, STACK_SIZE) != 0 ||
        pthread_create(&thread, &attributes, run_suite, &failures) != 0 ||
        pthread_join(thread, NULL) != 0)
        return EXIT_FAILURE;

    int unused = 0;
    while (unused < STACK_SIZE && stack[unused] == UNUSED)
        unused++;
    printf("stack: %d of %d KiB used\n", (STACK_SIZE - unused) / 1024, STACK_SIZE / 1024);
    return failures;
}
