#include "cli/generate/benchmark.h"

#include <stdlib.h>
#include <string.h>

#define FORMULA_OPTIONS (TAKES(OPTION_VARIABLES) | TAKES(OPTION_CLAUSES) | TAKES(OPTION_COMPACT))
#define STACK_OPTIONS (TAKES(OPTION_PANCAKES) | TAKES(OPTION_WASTE))

static const struct {
    const char *name;
    stack_origin origin;
    pancake_family formulas;
} families[] = {
    {"tangled", .origin = TANGLED},
    {"scrambled", .origin = SCRAMBLED},
    {"shuffled", .origin = SHUFFLED},
    {"planted", FROM_FORMULA, PANCAKE_PLANTED},
    {"random", FROM_FORMULA, PANCAKE_RANDOM},
    {"tseitin", FROM_FORMULA, PANCAKE_TSEITIN},
    {"contradiction", FROM_FORMULA, PANCAKE_CONTRADICTION},
};

static bool parse_family(const char *name, request *asked) {
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        if (strcmp(name, families[i].name) != 0)
            continue;
        asked->family = name;
        asked->origin = families[i].origin;
        asked->recipe.family = families[i].formulas;
        return true;
    }
    return misuse("unknown family '%s'; choose tangled, scrambled, shuffled, planted, random, "
                  "tseitin or contradiction",
                  name);
}

static bool refuse_options(const arguments *args, const request *asked, uint32_t refused) {
    for (int id = 0; id < OPTION_KINDS; id++)
        if (args->given[id] && (refused & TAKES(id)))
            return misuse("the family %s has no option --%s", asked->family, options[id].name);
    return true;
}

static bool parse_count(const arguments *args, option_id id, uint32_t *count) {
    uint64_t value = *count;
    bool is_sound = whole_number(args, id, 0, UINT32_MAX, &value);
    *count = (uint32_t)value;
    return is_sound;
}

static bool parse_stack_options(const arguments *args, request *asked) {
    uint32_t refused = has_sorting(asked) ? FORMULA_OPTIONS : FORMULA_OPTIONS | TAKES(OPTION_WASTE);
    if (!refuse_options(args, asked, refused))
        return false;
    if (!args->given[OPTION_PANCAKES])
        return misuse("the family %s needs --pancakes N", asked->family);
    asked->has_default_waste = asked->origin == TANGLED && !args->given[OPTION_WASTE];
    return distinct_numbers(OPTION_PANCAKES, args->given[OPTION_PANCAKES], &asked->sizes) &&
           parse_count(args, OPTION_WASTE, &asked->waste);
}

static bool parse_recipe(const arguments *args, request *asked) {
    pancake_recipe *recipe = &asked->recipe;
    const char *sizes = args->given[OPTION_VARIABLES];
    recipe->layout = args->layout;
    recipe->has_clauses = args->given[OPTION_CLAUSES] != NULL;
    if (!refuse_options(args, asked, STACK_OPTIONS) ||
        !distinct_numbers(OPTION_VARIABLES, sizes ? sizes : "12", &asked->sizes) ||
        !parse_count(args, OPTION_CLAUSES, &recipe->clauses))
        return false;
    if (args->given[OPTION_OUTPUT_DIR])
        return true;
    if (total_count(asked) > 1)
        return misuse("%s needs --output-dir, since a DIMACS file holds one formula",
                      asked->count > 1 ? "--count" : "a list of sizes");
    if (args->given[OPTION_FORMAT] || args->given[OPTION_ZERO_BASED])
        return misuse(
            "--format and --zero-based are for a suite's stacks, so they need --output-dir");
    return true;
}

static bool parse_request(const arguments *args, request *asked) {
    *asked = (request){.recipe.seed = fresh_seed(), .style = args->style, .count = 1};
    if (!parse_family(operand(args, 0), asked) ||
        !whole_number(args, OPTION_COUNT, 1, UINT32_MAX, &asked->count))
        return false;
    uint64_t last_first_seed = UINT64_MAX - (asked->count - 1);
    if (!whole_number(args, OPTION_SEED, 0, last_first_seed, &asked->recipe.seed) ||
        !not_both(args, OPTION_OUTPUT, OPTION_OUTPUT_DIR))
        return false;
    return has_formula(asked) ? parse_recipe(args, asked) : parse_stack_options(args, asked);
}

static exit_code print_benchmark(const arguments *args, const request *asked, uint64_t index,
                                 repeat_watch *watch, destination *out) {
    benchmark made;
    exit_code code = EXIT_TROUBLE;
    if (make_benchmark(asked, index, &made)) {
        /* A stack has no comment to hold its seed, so not even --quiet drops this line. */
        if (!has_formula(asked) && index == 0 && !args->given[OPTION_SEED])
            tell("to get the same stacks again, add --seed %" PRIu64, made.seed);
        code = write_benchmark(&made, has_formula(asked) ? FORMULA_FILE : STACK_FILE, index, out);
        watch_benchmark(watch, &made);
    }
    free_benchmark(&made);
    return code;
}

static exit_code print_benchmarks(const arguments *args, const request *asked, repeat_watch *watch,
                                  destination *out) {
    /* Check the later sizes before printing anything. The first is checked as it is made. */
    benchmark sample;
    for (size_t i = 1; i < asked->sizes.list.count; i++)
        if (!try_size(asked, i, &sample))
            return EXIT_TROUBLE;
    exit_code code = EXIT_YES;
    for (uint64_t i = 0; i < total_count(asked) && code == EXIT_YES; i++)
        code = print_benchmark(args, asked, i, watch, out);
    flush(out); /* before any warning */
    return code;
}

static exit_code generate(const arguments *args, const request *asked, destination *out) {
    const char *folder = args->given[OPTION_OUTPUT_DIR];
    repeat_watch watch = {0};
    /* Scripts that print stacks expect no messages, so a stream gets the warning only on a
     * terminal. */
    if (folder || is_terminal(STANDARD_ERROR))
        start_repeat_watch(&watch, asked);
    exit_code code =
        folder ? write_suite(asked, folder, &watch) : print_benchmarks(args, asked, &watch, out);
    if (code == EXIT_YES && !out->failure)
        warn_of_repeats(&watch, asked);
    free(watch.fingerprints);
    return code;
}

static exit_code run(const arguments *args, destination *out) {
    request asked;
    exit_code code = parse_request(args, &asked) ? generate(args, &asked, out) : EXIT_TROUBLE;
    pancake_list_free(&asked.sizes.list);
    return code;
}

const command generate_command = {
    .name = "generate",
    .synopsis = "FAMILY",
    .summary = "print benchmark stacks or a formula, or write a suite",
    .description =
        "Prints stacks of the first three families, or one DIMACS formula of the others.\n"
        "With --output-dir, writes NAME.stack and any NAME.flips and NAME.cnf for each\n"
        "instance, and then manifest.tsv. solve, score and breakpoints read that folder.\n"
        "FAMILY, and the length of its shortest sorting:\n"
        "  tangled        d_b + W  N pancakes, from 4W to 10,000; by default W is N/5\n"
        "  scrambled      d_b + W  N pancakes, from 5W - 1 to 10,000; by default W is 0\n"
        "  shuffled       unknown  N pancakes in a uniformly random order\n"
        "  planted        d_b      satisfiable 3-CNF, 4.3 clauses a variable\n"
        "  random         unknown  uniform 3-CNF, 4.267 clauses a variable\n"
        "  tseitin        d_b + 1  parity on a 3-regular graph; L is 6, 9, 12, ...\n"
        "  contradiction  d_b + 1  two clauses, and 2^L dead ends\n"
        "tangled is hard only for an exact search with the gap heuristic. For a beam\n"
        "search, take scrambled with 120 pancakes or more.",
    .example = "pancake-reduce generate scrambled --pancakes 120 --seed 1 --count 100",
    .options = FORMULA_OPTIONS | STACK_OPTIONS | STACK_STYLE | TAKES(OPTION_SEED) |
               TAKES(OPTION_COUNT) | TAKES(OPTION_OUTPUT_DIR),
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};
