#include "cli/command.h"
#include "cli/output/cells.h"

#include <limits.h>
#include <string.h>

enum { FIELD_COUNT = 6 };

typedef struct {
    field fields[FIELD_COUNT];
} size_fields;

static size_fields fields_of(pancake_sizes sizes) {
    return (size_fields){{
        {"input_variables", sizes.input_variables},
        {"input_clauses", sizes.input_clauses},
        {"variables", sizes.variables},
        {"clauses", sizes.clauses},
        {"pancakes", sizes.pancakes},
        {"breakpoints", sizes.breakpoints},
    }};
}

static void print_header(destination *out) {
    const size_fields names = fields_of((pancake_sizes){0});
    print(out, "file");
    for (size_t i = 0; i < FIELD_COUNT; i++)
        print(out, "\t%s", names.fields[i].key);
    print(out, "\n");
}

static void print_row(destination *out, const char *name, const size_fields *measured) {
    print_tsv_text(out, name, strlen(name));
    for (size_t i = 0; i < FIELD_COUNT; i++)
        print(out, "\t%" PRIu64, measured->fields[i].value);
    print(out, "\n");
    finish_answer(out);
}

static exit_code print_sizes(const arguments *args, const char *path, destination *out) {
    pancake_sizes sizes;
    flush(out); /* so that rows and messages come in the order of the files */
    pancake_formula *formula = load_formula(args, path, &sizes);
    if (!formula)
        return EXIT_TROUBLE;
    pancake_formula_free(formula);
    const size_fields measured = fields_of(sizes);
    if (args->given[OPTION_EACH])
        print_row(out, input_name(path), &measured);
    else
        print_fields(out, measured.fields, FIELD_COUNT, args->given[OPTION_JSON] != NULL);
    return EXIT_YES;
}

static exit_code run(const arguments *args, destination *out) {
    if (!not_both(args, OPTION_EACH, OPTION_JSON))
        return EXIT_TROUBLE;
    if (args->given[OPTION_EACH]) {
        print_header(out);
    } else if (args->operand_count > 1) {
        misuse("too many operands: info takes one formula, or several with --each");
        return EXIT_TROUBLE;
    }
    exit_code code = print_sizes(args, operand(args, 0), out);
    for (int i = 1; i < args->operand_count && !out->failure; i++)
        code = worse_exit_code(code, print_sizes(args, operand(args, i), out));
    return code;
}

const command info_command = {
    .name = "info",
    .synopsis = "[FORMULA...]",
    .summary = "print the sizes of a formula and of its stack",
    .description =
        "Prints the formula's size as given and after conversion to 3-CNF, and how many\n"
        "pancakes and breakpoints its stack has, without building the stack. With --each\n"
        "it takes several formulas and prints a table. A bad one gets a message in place\n"
        "of its row, and makes the exit code 2.",
    .example = "pancake-reduce info --json formula.cnf",
    .options = READS_FORMULA | TAKES(OPTION_JSON) | TAKES(OPTION_EACH),
    .most_operands = INT_MAX,
    .inputs = 1,
    .run = run,
};
