/* Generated benchmarks. Each has a name, its files and its row of a manifest. */
#ifndef CLI_GENERATE_BENCHMARK_H
#define CLI_GENERATE_BENCHMARK_H

#include "cli/command.h"

/* Where a family's stacks come from. */
typedef enum { FROM_FORMULA, TANGLED, SCRAMBLED, SHUFFLED } stack_origin;

/* What generate was asked for. Without a formula, only the seed of the recipe counts. */
typedef struct {
    const char *family;
    stack_origin origin;
    pancake_recipe recipe;
    uint32_t pancakes, waste;
    pancake_style style;
    uint64_t count;
} request;

static inline bool has_formula(const request *asked) {
    return asked->origin == FROM_FORMULA;
}

static inline bool has_sorting(const request *asked) {
    return asked->origin != SHUFFLED;
}

typedef struct {
    const request *asked;
    uint64_t seed;
    pancake_instance instance; /* of a formula's family */
    pancake_sizes sizes;
    pancake_list stack, flips; /* of the other families */
} benchmark;

/* Benchmark i has the request's seed plus i. Free it even if this fails. */
bool make_benchmark(const request *asked, uint64_t index, benchmark *made);
void free_benchmark(benchmark *made);

enum { NAME_SIZE = 80 };

/* The name of the benchmark that differs from `like` only in its seed. `like` may be freed. */
void name_benchmark(const benchmark *like, uint64_t seed, char name[NAME_SIZE]);

typedef enum { FORMULA_FILE, STACK_FILE, FLIPS_FILE, FILE_KINDS } file_kind;

/* `stacks_before` is how many stacks `out` holds already. */
exit_code write_benchmark(const benchmark *made, file_kind kind, uint64_t stacks_before,
                          destination *out);

void print_manifest_header(destination *out);
void print_manifest_row(destination *out, const benchmark *made);

/* repeats.c notices when different seeds give the same benchmark. */

/* A fingerprint of each benchmark so far. One that is {0} watches nothing. */
typedef struct {
    uint64_t *fingerprints; /* for the caller to free */
    size_t count, capacity;
} repeat_watch;

/* It will watch the first ten million. With no memory for that it says so, and the run goes on. */
void start_repeat_watch(repeat_watch *watch, const request *asked);

void watch_benchmark(repeat_watch *watch, const benchmark *made);

/* Warns once if any were the same, with the number of distinct ones and the remedy. */
void warn_of_repeats(repeat_watch *watch, const request *asked);

/* suite.c writes many as a folder, with a manifest for their answer key. An error leaves none of
 * the suite's files; a signal leaves them without a manifest. */
exit_code write_suite(const request *asked, const char *folder, repeat_watch *watch);

#endif
