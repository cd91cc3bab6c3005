/* Usage: measure RUNS COMMAND...
 * Runs the shell commands in turn, RUNS times over so that drift hits all alike, and prints a line
 * for each: its best seconds, which a shared machine disturbs least, and its peak KiB. */
#define _DEFAULT_SOURCE /* NOLINT: the C library's name, for wait4 */

#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { MOST = 32 };

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static double run(const char *command, long *peak) {
    double start = now();
    pid_t child = fork();
    if (child == 0) {
        execl("/bin/sh", "sh", "-c", command, (char *)NULL);
        _exit(127);
    }
    int status;
    struct rusage used;
    if (child < 0 || wait4(child, &status, 0, &used) < 0 || status != 0) {
        fprintf(stderr, "failed: %s\n", command);
        exit(1);
    }
    *peak = used.ru_maxrss;
    return now() - start;
}

int main(int argc, char **argv) {
    static double best[MOST];
    static long peak[MOST];
    long runs = argc > 2 ? strtol(argv[1], NULL, 10) : 0;
    if (runs < 1 || argc > MOST)
        return 2;
    for (long round = 0; round < runs; round++) {
        for (int i = 2; i < argc; i++) {
            double seconds = run(argv[i], &peak[i]);
            best[i] = round == 0 || seconds < best[i] ? seconds : best[i];
        }
    }
    for (int i = 2; i < argc; i++)
        printf("%f %ld\n", best[i], peak[i]);
    return 0;
}
