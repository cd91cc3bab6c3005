#include "cli/command.h"
#include "cli/platform/speedups.h"

#include <limits.h>
#include <string.h>

/* The bytes of the numbers 1 to n, each with a separator. */
static uint64_t text_size(uint64_t n) {
    uint64_t size = n;
    /* Each number from a power of ten upwards has one more digit. */
    for (uint64_t power = 1; power <= n; power *= 10)
        size += n - power + 1;
    return size;
}

static exit_code reduce(const arguments *args, const formula_input *input, destination *out) {
    pancake_style style = args->style;
    style.index = (uint64_t)input->index;
    out->expected = out->written + text_size(input->sizes.pancakes);
    pancake_message error;
    pancake_status status =
        pancake_reduce_write(input->formula, args->layout, style, output_to(out), &error);
    return report_writing(out, status, input->name, &error);
}

static bool emits(const arguments *args, const char *form) {
    return strcmp(args->given[OPTION_EMIT], form) == 0;
}

static bool check_emit(const arguments *args) {
    if (!emits(args, "dimacs") && !emits(args, "3cnf") && !emits(args, "map"))
        return misuse("unknown form '%s'; choose dimacs, 3cnf or map", args->given[OPTION_EMIT]);
    if (args->operand_count > 1)
        return misuse("--emit takes one formula, since a DIMACS file or a map holds only one");
    return not_both(args, OPTION_EMIT, OPTION_FORMAT) &&
           (emits(args, "map") || not_both(args, OPTION_EMIT, OPTION_ZERO_BASED));
}

static exit_code emit(const arguments *args, const formula_input *input, destination *out) {
    const pancake_form form = emits(args, "3cnf") ? PANCAKE_FORM_3CNF : PANCAKE_FORM_AS_GIVEN;
    pancake_message error;
    pancake_status status;
    if (emits(args, "map"))
        status = pancake_map_write(input->formula, args->layout, args->style.zero_based,
                                   output_to(out), &error);
    else
        status = pancake_formula_emit(input->formula, form, output_to(out), &error);
    return report_writing(out, status, input->name, &error);
}

static exit_code run(const arguments *args, destination *out) {
    out->is_bulk = true;
    prefer_huge_pages();
    if (args->given[OPTION_EMIT])
        return check_emit(args) ? with_formula(args, 0, emit, out) : EXIT_TROUBLE;
    /* It stops at the first bad file, so that line i always belongs to file i. */
    exit_code code = with_formula(args, 0, reduce, out);
    for (int i = 1; i < args->operand_count && code == EXIT_YES; i++)
        code = with_formula(args, i, reduce, out);
    return code;
}

const command reduce_command = {
    .name = "reduce",
    .synopsis = "[FORMULA...]",
    .summary = "print the stack of each formula (the default)",
    .description =
        "Prints the stack S_phi of each formula, top first, one line for each. A formula\n"
        "is DIMACS CNF, or is typed like (a | ~b | c) & (~a | b) & ~c. Its file may be\n"
        "compressed by gzip, xz, bzip2 or zstd.\n"
        "Clauses of any width are converted to three literals; l variables and k such\n"
        "clauses give 31l + 98k pancakes. Outside solvers often hold only 100 or 127.",
    .example = "pancake-reduce formula.cnf > formula.stack",
    .options = READS_FORMULA | STACK_STYLE | TAKES(OPTION_EMIT),
    .most_operands = INT_MAX,
    .inputs = 1,
    .run = run,
};
