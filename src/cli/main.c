/* Reads the command line, checks it against the chosen command, and runs that. */
#include "cli/command.h"
#include "cli/platform/files.h"

#include <errno.h>
#include <string.h>

/* Ends with NULL. */
static const command *const commands[] = {
    &reduce_command,      &recover_command, &info_command,  &certify_command, &decode_command,
    &breakpoints_command, &verify_command,  &solve_command, &score_command,   &generate_command,
    &gadget_command,      &explain_command, NULL,
};

/* Help, which is generated from the tables of commands and options */

static void print_options(destination *out, uint32_t taken) {
    print(out, "\nOptions:\n");
    for (int id = 0; id < OPTION_KINDS; id++) {
        const option *known = &options[id];
        if (!((taken | EVERY_COMMAND) & TAKES(id)))
            continue;
        const short_text letter =
            known->letter ? pancake_short_text("-%c,", known->letter) : (short_text){""};
        const char *argument = known->argument ? known->argument : "";
        print(out, "  %-22s%s\n", FORMAT("%-3s --%s %s", letter.text, known->name, argument),
              known->help);
    }
}

static void print_overview(destination *out) {
    print(out, "Usage: pancake-reduce [COMMAND] [OPTION...] [FILE...]\n\n"
               "Turns a CNF formula into a stack of pancakes that can be sorted with one\n"
               "flip for each breakpoint exactly when the formula is satisfiable. The\n"
               "number of breakpoints is called d_b.\n\nCommands:\n");
    for (const command *const *each = commands; *each; each++)
        print(out, "  %-13s%s\n", (*each)->name, (*each)->summary);
    print_options(out, reduce_command.options);
    print(out,
          "\nExample:\n  %s\n\n"
          "'-' or a missing input is standard input. Each command has its own --help.\n"
          "Exit codes: 0 done or yes, 1 no, 2 trouble, 3 undecided.\n",
          reduce_command.example);
}

static void print_help(destination *out, const command *topic) {
    print(out, "Usage: pancake-reduce %s [OPTION...] %s\n\n%s\n", topic->name, topic->synopsis,
          topic->description);
    print_options(out, topic->options);
    print(out, "\nExample:\n  %s\n", topic->example);
}

/* Printed instead of waiting silently for input from a terminal. */
static void print_short_usage(const command *topic) {
    print_to_standard_error(
        FORMAT("Usage: pancake-reduce %s [OPTION...] %s\n"
               "Name a file, pipe one in, or give '-' to type it. For example:\n  %s\n"
               "Try 'pancake-reduce --help'.\n",
               topic->name, topic->synopsis, topic->example));
}

/* Choosing a command */

/* Takes the command's name off the operands. NULL if none is named. */
static const command *named_command(arguments *args) {
    if (!args->first_may_be_command)
        return NULL;
    for (const command *const *each = commands; *each; each++) {
        if (strcmp((*each)->name, args->operands[0]) == 0) {
            args->operands++;
            args->operand_count--;
            return *each;
        }
    }
    return NULL;
}

/* A bare word that names no file is more likely a mistyped command than a mistyped path. */
static bool looks_like_a_command(const arguments *args) {
    const char *word = operand(args, 0);
    return args->first_may_be_command && !is_standard_input(word) && !strpbrk(word, "./\\") &&
           !path_exists(word);
}

/* Counts the inputs that are '-', and those of the first `inputs` operands that are missing. */
static int uses_of_standard_input(const arguments *args, int inputs) {
    const char *reference = args->given[OPTION_AGAINST];
    int uses = reference && is_standard_input(reference);
    for (int i = 0; i < args->operand_count || i < inputs; i++)
        if (is_standard_input(operand(args, i)))
            uses++;
    return uses;
}

static bool check_usage(const command *chosen, const arguments *args) {
    for (int id = 0; id < OPTION_KINDS; id++)
        if (args->given[id] && !((chosen->options | EVERY_COMMAND) & TAKES(id)))
            return misuse("%s has no option --%s", chosen->name, options[id].name);
    bool has_one_input = chosen->takes_joint_table && names_table(args, operand(args, 0));
    int inputs = has_one_input ? 1 : chosen->inputs;
    if (args->operand_count < chosen->least_operands && !has_one_input)
        return misuse("too few operands: %s %s", chosen->name, chosen->synopsis);
    if (args->operand_count > chosen->most_operands)
        return misuse("too many operands: %s %s", chosen->name, chosen->synopsis);

    if (uses_of_standard_input(args, inputs) > 1)
        return misuse("only one input can be standard input");
    if (args->operand_count < inputs && is_terminal(STANDARD_INPUT)) {
        print_short_usage(chosen);
        return false;
    }
    return true;
}

static exit_code print_help_or_version(const arguments *args, const command *named) {
    destination out;
    open_destination(&out, NULL, REPLACE_FILE);
    if (args->given[OPTION_HELP] && named)
        print_help(&out, named);
    else if (args->given[OPTION_HELP])
        print_overview(&out);
    else
        print(&out, "pancake-reduce %s\n", pancake_version());
    return close_destination(&out, EXIT_YES);
}

static exit_code run(int argc, char **argv) {
    arguments args;
    if (!parse_arguments(argc, argv, &args))
        return EXIT_TROUBLE;
    const command *named = named_command(&args);
    const command *chosen = named ? named : &reduce_command;
    report_start(args.given[OPTION_QUIET] != NULL, named ? named->name : NULL);
    if (args.given[OPTION_HELP] || args.given[OPTION_VERSION])
        return print_help_or_version(&args, named);
    if (!named && looks_like_a_command(&args)) {
        misuse("no such command or file: %s", args.operands[0]);
        return EXIT_TROUBLE;
    }

    destination out;
    if (!check_usage(chosen, &args) ||
        !open_destination(&out, args.given[OPTION_OUTPUT], REPLACE_FILE))
        return EXIT_TROUBLE;
    return close_destination(&out, chosen->run(&args, &out));
}

int main(int argc, char **argv) {
    if (!platform_start(&argc, &argv)) {
        complain("cannot start: %s", strerror(errno));
        return EXIT_TROUBLE;
    }
    exit_code code = run(argc, argv);
    end_if_interrupted();
    return (int)code;
}
