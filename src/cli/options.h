/* The table of options, and the parsing of the command line. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "base/list.h"

#include <pancake/pancake.h>

typedef enum {
    OPTION_STRICT,
    OPTION_RELAXED,
    OPTION_COMPACT,
    OPTION_FORMAT,
    OPTION_ZERO_BASED,
    OPTION_EMIT,
    OPTION_JSON,
    OPTION_EACH,
    OPTION_AGAINST,
    OPTION_UPPER_BOUND,
    OPTION_EFFICIENT,
    OPTION_TRACE,
    OPTION_HTML,
    OPTION_ASCII,
    OPTION_TIME_LIMIT,
    OPTION_NODE_LIMIT,
    OPTION_ANYTIME,
    OPTION_JOBS,
    OPTION_STATS,
    OPTION_REPORT,
    OPTION_VARIABLES,
    OPTION_CLAUSES,
    OPTION_PANCAKES,
    OPTION_WASTE,
    OPTION_SEED,
    OPTION_COUNT,
    OPTION_OUTPUT_DIR,
    OPTION_OUTPUT,
    OPTION_QUIET,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_KINDS
} option_id;

/* A set of options is a bitset, indexed by option_id. */
_Static_assert(OPTION_KINDS <= 32, "a set has a bit for each option");
#define TAKES(id) (UINT32_C(1) << (id))
#define READS_FORMULA (TAKES(OPTION_STRICT) | TAKES(OPTION_RELAXED) | TAKES(OPTION_COMPACT))
#define STACK_STYLE (TAKES(OPTION_FORMAT) | TAKES(OPTION_ZERO_BASED))
#define EVERY_COMMAND                                                                              \
    (TAKES(OPTION_OUTPUT) | TAKES(OPTION_QUIET) | TAKES(OPTION_HELP) | TAKES(OPTION_VERSION))

typedef struct {
    const char *name;
    char letter;
    const char *argument; /* its name in the help, or NULL */
    const char *help;
} option;

extern const option options[OPTION_KINDS];

typedef struct {
    const char *given[OPTION_KINDS]; /* the option's argument, "" if it takes none, or NULL */
    char **operands;
    int operand_count;
    bool first_may_be_command; /* false if the first operand follows "--" */
    pancake_layout layout;
    pancake_style style;
} arguments;

/* Moves the operands to the front of argv. Every function here reports its own failure. */
bool parse_arguments(int argc, char **argv, arguments *args);

/* Refuses two options that contradict each other. */
bool not_both(const arguments *args, option_id one, option_id other);

/* These leave `value` alone if the option was not given. */
bool whole_number(const arguments *args, option_id id, uint64_t least, uint64_t most,
                  uint64_t *value);

bool positive_number(const arguments *args, option_id id, double *value);

/* Parses the option's `text`, a list such as 4,8,12. Free the numbers even after a failure. */
bool distinct_numbers(option_id id, const char *text, growing_list *numbers);

/* NULL past the last one. */
static inline const char *operand(const arguments *args, int index) {
    return index < args->operand_count ? args->operands[index] : NULL;
}

#endif
