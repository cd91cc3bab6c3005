/* Help, made from the tables of commands and options so that it cannot fall behind them. */
#include "cli/command.h"

static void print_options(destination *out, uint32_t taken) {
    print(out, "\nOptions:\n");
    for (int id = 0; id < OPTION_KINDS; id++) {
        const option *known = &options[id];
        if (!((taken | EVERY_COMMAND) & TAKES(id)))
            continue;
        char short_form[sizeof "-x,"] = "";
        if (known->letter)
            snprintf(short_form, sizeof short_form, "-%c,", known->letter);
        char usage[40];
        snprintf(usage, sizeof usage, "%-3s --%s %s", short_form, known->name,
                 known->argument ? known->argument : "");
        print(out, "  %-22s%s\n", usage, known->help);
    }
}

static void print_overview(destination *out) {
    print(out, "Usage: pancake-reduce [COMMAND] [OPTION...] [FILE...]\n\n"
               "Turns a CNF formula into a stack of pancakes that can be sorted with one\n"
               "flip for each breakpoint exactly when the formula is satisfiable.\n\nCommands:\n");
    for (const command *const *each = commands; *each; each++)
        print(out, "  %-13s%s\n", (*each)->name, (*each)->summary);
    print_options(out, reduce_command.options);
    print(out,
          "\nExample:\n  %s\n\n"
          "'-' or a missing input is standard input. Each command has its own --help.\n"
          "Exit codes: 0 done or yes, 1 no, 2 trouble, 3 undecided.\n",
          reduce_command.example);
}

void print_help(destination *out, const command *topic) {
    if (!topic) {
        print_overview(out);
        return;
    }
    print(out, "Usage: pancake-reduce %s [OPTION...] %s\n\n%s\n", topic->name, topic->synopsis,
          topic->description);
    print_options(out, topic->options);
    print(out, "\nExample:\n  %s\n", topic->example);
}

void print_short_usage(const command *topic) {
    print_to_standard_error("Usage: pancake-reduce %s [OPTION...] %s\n"
                            "Name a file, pipe one in, or give '-' to type it. For example:\n  %s\n"
                            "Try 'pancake-reduce --help'.\n",
                            topic->name, topic->synopsis, topic->example);
}
