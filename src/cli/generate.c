#include "cli/suite.h"

#include <string.h>

static bool parse_family(const char *name, pancake_family *family) {
    for (*family = 0; *family <= PANCAKE_CONTRADICTION; ++*family)
        if (strcmp(name, family_names[*family]) == 0)
            return true;
    return misuse("unknown family '%s'; choose planted, random, tseitin or contradiction", name);
}

static bool parse_recipe(const arguments *args, pancake_recipe *recipe, uint64_t *count) {
    uint64_t variables = 12, clauses = 0;
    *count = 1;
    *recipe = (pancake_recipe){.seed = fresh_seed(), .layout = args->layout};
    if (!parse_family(operand(args, 0), &recipe->family) ||
        !whole_number(args, OPTION_VARIABLES, 0, UINT32_MAX, &variables) ||
        !whole_number(args, OPTION_CLAUSES, 0, UINT32_MAX, &clauses) ||
        !whole_number(args, OPTION_COUNT, 1, UINT32_MAX, count) ||
        !whole_number(args, OPTION_SEED, 0, UINT64_MAX - (*count - 1), &recipe->seed))
        return false;
    recipe->variables = (uint32_t)variables;
    recipe->clauses = (uint32_t)clauses;
    recipe->has_clauses = args->given[OPTION_CLAUSES] != NULL;
    if (*count > 1 && !args->given[OPTION_OUTPUT_DIR])
        return misuse("--count needs --output-dir, since a DIMACS file holds one formula");
    if ((args->given[OPTION_FORMAT] || args->given[OPTION_ZERO_BASED]) &&
        !args->given[OPTION_OUTPUT_DIR])
        return misuse(
            "--format and --zero-based are for a suite's stacks, so they need --output-dir");
    return not_both(args, OPTION_OUTPUT, OPTION_OUTPUT_DIR);
}

static exit_code run(const arguments *args, destination *out) {
    pancake_recipe recipe;
    uint64_t count;
    if (!parse_recipe(args, &recipe, &count))
        return EXIT_TROUBLE;
    return args->given[OPTION_OUTPUT_DIR] ? write_suite(args, recipe, count)
                                          : write_generated(&recipe, out);
}

const command generate_command = {
    .name = "generate",
    .synopsis = "FAMILY",
    .summary = "print a benchmark formula, or write a suite with its answer key",
    .description =
        "Prints a formula in DIMACS, with the command that reproduces it. With\n"
        "--output-dir, writes NAME.cnf, NAME.stack and NAME.flips for each instance, and\n"
        "then manifest.tsv. FAMILY, and the length of its shortest sorting:\n"
        "  planted        d_b      satisfiable 3-CNF, 4.3 clauses a variable\n"
        "  random         unknown  uniform 3-CNF, 4.267 clauses a variable\n"
        "  tseitin        d_b + 1  parity on a 3-regular graph; L is 6, 9, 12, ...\n"
        "  contradiction  d_b + 1  two clauses, and 2^L dead ends",
    .example =
        "pancake-reduce generate planted --variables 8 --seed 1 --count 50 --output-dir suite",
    .options = TAKES(OPTION_COMPACT) | STACK_STYLE | TAKES(OPTION_VARIABLES) |
               TAKES(OPTION_CLAUSES) | TAKES(OPTION_SEED) | TAKES(OPTION_COUNT) |
               TAKES(OPTION_OUTPUT_DIR),
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};
