#include "cli/generate/benchmark.h"

#include "base/random.h"

#include <stdlib.h>

/* This bounds the memory of a very long run. Among this many 64-bit hashes, a collision occurs in
 * about three runs in a million. */
enum { MOST_WATCHED = 10000000 };

static void mix_in(uint64_t *fingerprint, uint32_t value) {
    uint64_t state = *fingerprint ^ value;
    *fingerprint = random_bits(&state);
}

/* A benchmark has either a formula or a stack. */
static uint64_t fingerprint_of(const benchmark *made) {
    uint64_t fingerprint = 0;
    const pancake_formula *formula = made->instance.formula;
    size_t count = 0;
    const int32_t *literals = formula ? pancake_formula_literals(formula, &count) : NULL;
    for (size_t i = 0; i < count; i++)
        mix_in(&fingerprint, (uint32_t)literals[i]);
    for (size_t i = 0; i < made->stack.count; i++)
        mix_in(&fingerprint, made->stack.values[i]);
    return fingerprint;
}

void start_repeat_watch(repeat_watch *watch, const request *asked) {
    size_t wanted = total_count(asked) < MOST_WATCHED ? (size_t)total_count(asked) : MOST_WATCHED;
    if (asked->count == 1)
        return;
    watch->fingerprints = malloc(wanted * sizeof *watch->fingerprints);
    if (watch->fingerprints)
        watch->capacity = wanted;
    else
        note("there is too little memory to watch for repeated instances");
}

void watch_benchmark(repeat_watch *watch, const benchmark *made) {
    if (watch->count < watch->capacity)
        watch->fingerprints[watch->count++] = fingerprint_of(made);
}

static int ascending(const void *one, const void *other) {
    uint64_t a = *(const uint64_t *)one, b = *(const uint64_t *)other;
    return (a > b) - (a < b);
}

static size_t count_distinct(uint64_t *fingerprints, size_t count) {
    qsort(fingerprints, count, sizeof *fingerprints, ascending);
    size_t distinct = 1;
    for (size_t i = 1; i < count; i++)
        distinct += fingerprints[i] != fingerprints[i - 1];
    return distinct;
}

static const char *remedy(const request *asked) {
    if (asked->origin == SCRAMBLED && asked->waste > 0)
        return "the family tangled is more varied";
    if (!has_formula(asked))
        return "raise --pancakes for more variety";
    if (asked->recipe.family == PANCAKE_CONTRADICTION)
        return "the seed changes nothing in this family, so vary --variables";
    if (asked->recipe.has_clauses && asked->recipe.family != PANCAKE_TSEITIN)
        return "raise --clauses for more variety";
    return "raise --variables for more variety";
}

void warn_of_repeats(repeat_watch *watch, const request *asked) {
    const uint32_t *size = asked->sizes.list.values;
    for (uint64_t first = 0; first < watch->count; first += asked->count, size++) {
        const uint64_t left = watch->count - first;
        const size_t seeds = (size_t)(left < asked->count ? left : asked->count);
        const size_t distinct = count_distinct(watch->fingerprints + first, seeds);
        char at_size[32] = "";
        if (asked->sizes.list.count > 1)
            snprintf(at_size, sizeof at_size, "at size %" PRIu32 ", ", *size);
        if (distinct < seeds)
            report_line(LINE_WARNING, "%s%s%zu seeds gave only %zu distinct instance%s; %s",
                        at_size, seeds < asked->count ? "the first " : "", seeds, distinct,
                        plural(distinct), remedy(asked));
    }
}
