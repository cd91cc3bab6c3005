#include "cli/command.h"

/* From the solver's answer, or without one from the built-in search. */
static exit_code load_model(const arguments *args, const pancake_formula *formula,
                            pancake_model *model) {
    const char *path = operand(args, 1);
    input_file answer = {0};
    if (path && !open_input(&answer, path))
        return EXIT_TROUBLE;
    pancake_message error;
    pancake_status status = path ? pancake_answer_read(answer.stream, formula, model, &error)
                                 : pancake_find_model(formula, model, &error);
    close_input(&answer);
    return report_answer(args, formula, "explain", status, &error);
}

static exit_code explain(const arguments *args, const formula_input *input, destination *out) {
    const char *name = input->name;
    pancake_explain_options how = {
        .layout = args->layout, .colour = try_colour(out), .title = name};
    if (args->given[OPTION_TRACE])
        how.lesson = PANCAKE_LESSON_TRACE;
    if (args->given[OPTION_HTML]) {
        how.lesson = PANCAKE_LESSON_PAGE;
        how.title = name + folder_length(name); /* the folder may be private */
    }

    /* The library will refuse a page that is too large, so do not search for a model first. */
    bool is_too_large =
        args->given[OPTION_HTML] && input->sizes.pancakes > PANCAKE_MAX_PAGE_PANCAKES;
    pancake_model model = {0};
    exit_code code = is_too_large ? EXIT_NO : load_model(args, input->formula, &model);
    if (code != EXIT_YES && code != EXIT_NO)
        return code;
    unsigned flags = PANCAKE_EXPLAIN_WRONG_GUESS;
    if (args->given[OPTION_ASCII])
        flags |= PANCAKE_EXPLAIN_ASCII;
    pancake_message error;
    pancake_status status = pancake_explain_with(input->formula, code == EXIT_YES ? &model : NULL,
                                                 &how, flags, output_to(out), &error);
    pancake_model_free(&model);
    flush(out); /* so that the message on a wrong guess follows its story */
    return report_writing(out, status, name, &error);
}

static exit_code run(const arguments *args, destination *out) {
    if (!not_both(args, OPTION_HTML, OPTION_TRACE) || !not_both(args, OPTION_HTML, OPTION_ASCII))
        return EXIT_TROUBLE;
    const exit_code code = with_formula(args, 0, explain, out);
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
