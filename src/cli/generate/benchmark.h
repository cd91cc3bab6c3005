/* Generated benchmarks. Each has a name, its files and its row of a manifest. */
#ifndef CLI_GENERATE_BENCHMARK_H
#define CLI_GENERATE_BENCHMARK_H

#include "cli/command.h"

/* Where a family's stacks come from. */
typedef enum { FROM_FORMULA, TANGLED, SCRAMBLED, SHUFFLED } stack_origin;

/* What generate was asked for. A family without formulas uses only the recipe's seed. */
typedef struct {
    const char *family;
    stack_origin origin;
    pancake_recipe recipe;
    growing_list sizes;     /* numbers of variables, or of pancakes */
    bool has_default_waste; /* which depends on the size */
    uint32_t waste;
    pancake_style style;
    uint64_t count; /* of each size */
} request;

static inline uint64_t total_count(const request *asked) {
    return asked->count * asked->sizes.list.count;
}

static inline bool has_formula(const request *asked) {
    return asked->origin == FROM_FORMULA;
}

static inline bool has_sorting(const request *asked) {
    return asked->origin != SHUFFLED;
}

typedef struct {
    const request *asked;
    uint64_t seed;
    uint32_t size, waste;
    pancake_instance instance; /* of a formula's family */
    pancake_sizes sizes;
    pancake_list stack, flips; /* of the other families */
} benchmark;

/* The index runs through the seeds of the first size, then those of the second, and so on. Free the
 * benchmark even if this fails. */
bool make_benchmark(const request *asked, uint64_t index, benchmark *made);
void free_benchmark(benchmark *made);

/* Checks that the size at this position of the list is valid, by making its first benchmark. That
 * is freed again, but name_benchmark can still use `sample`. */
bool try_size(const request *asked, size_t position, benchmark *sample);

/* The name of the benchmark that differs from `like` only in its seed. */
short_text name_benchmark(const benchmark *like, uint64_t seed);

typedef enum { FORMULA_FILE, STACK_FILE, FLIPS_FILE, FILE_KINDS } file_kind;

/* `stacks_before` is how many stacks `out` holds already. */
exit_code write_benchmark(const benchmark *made, file_kind kind, uint64_t stacks_before,
                          destination *out);

void print_manifest_header(destination *out);
void print_manifest_row(destination *out, const benchmark *made);

/* repeats.c detects when different seeds give the same benchmark. */

/* A 64-bit hash of each benchmark so far. A zeroed struct records nothing. */
typedef struct {
    uint64_t *fingerprints; /* for the caller to free */
    size_t count, capacity;
} repeat_watch;

/* Gives a zeroed watch room for up to ten million hashes. Without the memory, it prints a note. */
void start_repeat_watch(repeat_watch *watch, const request *asked);

void watch_benchmark(repeat_watch *watch, const benchmark *made);

/* Warns once for each size that had repeats, with the number of distinct ones and the remedy. */
void warn_of_repeats(repeat_watch *watch, const request *asked);

/* suite.c writes the benchmarks to a folder, with a manifest that lists them. An error removes the
 * files again. A signal leaves them, with the manifest marked as unfinished. */
exit_code write_suite(const request *asked, const char *folder, repeat_watch *watch);

#endif
