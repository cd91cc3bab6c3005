#include "cli/input/formula_input.h"

pancake_formula *load_formula(const arguments *args, const char *path, pancake_sizes *sizes) {
    pancake_read_options reading = {
        .layout = args->layout, .warn = print_warning, .context = &path};
    if (args->given[OPTION_STRICT])
        reading.strictness = PANCAKE_READ_STRICT;
    if (args->given[OPTION_RELAXED])
        reading.strictness = PANCAKE_READ_RELAXED;

    pancake_input input;
    if (!open_input(path, &input))
        return NULL;
    pancake_formula *formula;
    pancake_message error;
    pancake_status status = pancake_formula_read(input, &reading, &formula, &error);
    close_input(input);
    if (status == PANCAKE_OK)
        status = pancake_measure(formula, args->layout, sizes, &error);
    if (report(status, input_name(path), &error) == EXIT_YES)
        return formula;
    pancake_formula_free(formula);
    return NULL;
}

exit_code report_search(pancake_status status, const char *command_name,
                        const pancake_message *error) {
    if (status != PANCAKE_UNDECIDED)
        return status == PANCAKE_NO ? EXIT_NO : report(status, NULL, error);
    tell("%s; let a SAT solver answer (for a typed formula, give it what --emit dimacs prints): "
         "cadical FORMULA | pancake-reduce %s FORMULA -",
         error->text, command_name);
    return EXIT_UNDECIDED;
}

exit_code report_answer(pancake_status status, const pancake_formula *formula, const char *path,
                        const pancake_message *error) {
    if (status != PANCAKE_NO)
        return report(status, input_name(path), error);
    size_t literals;
    pancake_formula_literals(formula, &literals);
    if (literals == 0) {
        complain("the answer says unsatisfiable, but a formula without clauses is satisfiable");
        return EXIT_TROUBLE;
    }
    note("unsatisfiable on the solver's word: if that is right, d_b + 1 flips are optimal");
    return EXIT_NO;
}
