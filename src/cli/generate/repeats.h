/* Notices when different seeds give the same benchmark. */
#ifndef CLI_GENERATE_REPEATS_H
#define CLI_GENERATE_REPEATS_H

#include "cli/generate/benchmark.h"

/* A fingerprint of each benchmark so far. One that is {0} watches nothing. */
typedef struct {
    uint64_t *fingerprints;
    size_t count, capacity;
} repeat_watch;

/* It will watch the first ten million. With no memory for that it says so, and the run goes on. */
void start_repeat_watch(repeat_watch *watch, const request *asked);

void watch_benchmark(repeat_watch *watch, const benchmark *made);

/* Warns once if any were the same, with the number of distinct ones and the remedy. */
void warn_of_repeats(repeat_watch *watch, const request *asked);

void free_repeat_watch(repeat_watch *watch);

#endif
