/* The commands. Each is described and run in the file of its name. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "cli/input/formula_input.h"
#include "cli/input/stack_input.h"

typedef struct {
    const char *name;
    const char *synopsis; /* of the operands */
    const char *summary, *description, *example;
    uint32_t options; /* besides EVERY_COMMAND */
    int least_operands, most_operands;
    int inputs;             /* this many operands default to standard input */
    bool takes_joint_table; /* with --format csv, one table can hold both inputs */
    exit_code (*run)(const arguments *args, destination *out);
} command;

extern const command reduce_command, recover_command, info_command, certify_command, decode_command,
    breakpoints_command, verify_command, solve_command, score_command, generate_command,
    gadget_command, explain_command;

#endif
