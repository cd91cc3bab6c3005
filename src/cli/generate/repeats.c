#include "cli/generate/benchmark.h"

#include "base/message.h"
#include "base/random.h"

#include <stdlib.h>

/* Keeps the memory of an endless run in bounds. Among so many, two different benchmarks share a
 * fingerprint in about three runs of a million. */
enum { MOST_WATCHED = 10000000 };

static void mix_in(uint64_t *fingerprint, uint32_t value) {
    uint64_t state = *fingerprint ^ value;
    *fingerprint = random_bits(&state);
}

static bool mix_in_text(void *fingerprint, const char *bytes, size_t size) {
    for (size_t i = 0; i < size; i++)
        mix_in(fingerprint, (unsigned char)bytes[i]);
    return true;
}

static bool take_fingerprint(const benchmark *made, uint64_t *fingerprint) {
    *fingerprint = 0;
    if (has_formula(made->asked)) {
        const pancake_output mixer = {mix_in_text, fingerprint};
        return pancake_formula_write(made->instance.formula, mixer, NULL) == PANCAKE_OK;
    }
    for (size_t i = 0; i < made->stack.count; i++)
        mix_in(fingerprint, made->stack.values[i]);
    return true;
}

void start_repeat_watch(repeat_watch *watch, const request *asked) {
    size_t wanted = asked->count < MOST_WATCHED ? (size_t)asked->count : MOST_WATCHED;
    *watch = (repeat_watch){0};
    if (wanted == 1)
        return;
    watch->fingerprints = malloc(wanted * sizeof *watch->fingerprints);
    if (watch->fingerprints)
        watch->capacity = wanted;
    else
        note("there is too little memory to watch for repeated instances");
}

void watch_benchmark(repeat_watch *watch, const benchmark *made) {
    if (watch->count == watch->capacity)
        return;
    if (take_fingerprint(made, &watch->fingerprints[watch->count]))
        watch->count++;
    else
        watch->capacity = watch->count;
}

static int ascending(const void *one, const void *other) {
    uint64_t a = *(const uint64_t *)one, b = *(const uint64_t *)other;
    return (a > b) - (a < b);
}

static size_t count_distinct(repeat_watch *watch) {
    if (watch->count == 0)
        return 0;
    qsort(watch->fingerprints, watch->count, sizeof *watch->fingerprints, ascending);
    size_t distinct = 1;
    for (size_t i = 1; i < watch->count; i++)
        distinct += watch->fingerprints[i] != watch->fingerprints[i - 1];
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
    size_t distinct = count_distinct(watch);
    if (distinct == watch->count)
        return;
    pancake_message warning = {0};
    snprintf(warning.text, sizeof warning.text, "%s%zu seeds gave only %zu distinct instance%s; %s",
             watch->count < asked->count ? "the first " : "", watch->count, distinct,
             plural(distinct), remedy(asked));
    report_warning(NULL, &warning);
}
