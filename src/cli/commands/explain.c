#include "cli/command.h"
#include "cli/platform/files.h"

/* From the solver's answer at `path`, or for NULL from the built-in search. */
static exit_code load_model(const pancake_formula *formula, const char *path,
                            pancake_model *model) {
    pancake_message error;
    if (!path)
        return report_search(pancake_find_model(formula, model, &error), "explain", &error);
    input_file answer;
    if (!open_input(&answer, path))
        return EXIT_TROUBLE;
    pancake_status status = pancake_answer_read(answer.stream, formula, model, &error);
    close_input(&answer);
    return report_answer(status, formula, path, &error);
}

static exit_code explain(const arguments *args, const pancake_formula *formula, pancake_sizes sizes,
                         destination *out) {
    const char *name = input_name(operand(args, 0));
    pancake_explain_options how = {
        .layout = args->layout, .colour = try_colour(out), .title = name};
    if (args->given[OPTION_TRACE])
        how.lesson = PANCAKE_LESSON_TRACE;
    if (args->given[OPTION_HTML]) {
        how.lesson = PANCAKE_LESSON_PAGE;
        how.title = name + folder_length(name); /* the folder may be private */
    }

    /* The library will refuse a page that is too large, so do not search for a model first. */
    bool is_too_large = args->given[OPTION_HTML] && sizes.pancakes > PANCAKE_MAX_PAGE_PANCAKES;
    pancake_model model = {0};
    exit_code code = is_too_large ? EXIT_NO : load_model(formula, operand(args, 1), &model);
    if (code != EXIT_YES && code != EXIT_NO)
        return code;
    unsigned flags = PANCAKE_EXPLAIN_WRONG_GUESS;
    if (args->given[OPTION_ASCII])
        flags |= PANCAKE_EXPLAIN_ASCII;
    pancake_message error;
    pancake_status status = pancake_explain_with(formula, code == EXIT_YES ? &model : NULL, &how,
                                                 flags, output_to(out), &error);
    pancake_model_free(&model);
    flush(out); /* so that the message on a wrong guess follows its story */
    return report_writing(out, status, name, &error);
}

static exit_code run(const arguments *args, destination *out) {
    pancake_sizes sizes;
    if (!not_both(args, OPTION_HTML, OPTION_TRACE) || !not_both(args, OPTION_HTML, OPTION_ASCII))
        return EXIT_TROUBLE;
    pancake_formula *formula = load_formula(args, operand(args, 0), &sizes);
    exit_code code = formula ? explain(args, formula, sizes, out) : EXIT_TROUBLE;
    pancake_formula_free(formula);
    const char *path = args->given[OPTION_OUTPUT];
    bool names_a_web_page = has_ending(path, ".html") || has_ending(path, ".htm");
    if (code == EXIT_YES && !args->given[OPTION_HTML] && names_a_web_page)
        note("wrote text to %s; for the web page, add --html", path);
    return code;
}

const command explain_command = {
    .name = "explain",
    .synopsis = "[FORMULA [ANSWER]]",
    .summary = "tell how a formula becomes a stack and gets sorted",
    .description =
        "Shows the conversion to 3-CNF, the stack gadget by gadget, and its sorting as a\n"
        "story. ANSWER is as for certify; without it, a small built-in search tries. An\n"
        "assignment that makes a clause false is followed to its deadlock, with exit 1.\n"
        "With --html, writes an interactive lecture on the proof, using this formula.",
    .example = "pancake-reduce explain --html formula.cnf -o demo.html",
    .options = READS_FORMULA | TAKES(OPTION_TRACE) | TAKES(OPTION_HTML) | TAKES(OPTION_ASCII),
    .most_operands = 2,
    .inputs = 1,
    .run = run,
};
