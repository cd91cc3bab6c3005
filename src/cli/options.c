#include "cli/options.h"

#include "cli/output/report.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

const option options[OPTION_KINDS] = {
    [OPTION_STRICT] = {"strict", 0, NULL, "refuse sloppy DIMACS, and clauses not of 3 literals"},
    [OPTION_RELAXED] = {"relaxed", 0, NULL, "only warn of faults such as a wrong clause count"},
    [OPTION_COMPACT] = {"compact", 0, NULL, "use about 30% fewer pancakes for a formula"},
    [OPTION_FORMAT] = {"format", 0, "NAME", "of stacks: plain, lines, sized, indexed, json or csv"},
    [OPTION_ZERO_BASED] = {"zero-based", 0, NULL, "number pancakes from 0"},
    [OPTION_EMIT] = {"emit", 0, "FORM", "print instead: dimacs, 3cnf, or the stack's map"},
    [OPTION_JSON] = {"json", 0, NULL, "print one JSON object"},
    [OPTION_EACH] = {"each", 0, NULL, "print a table instead, with a row for each one"},
    [OPTION_AGAINST] = {"against", 0, "FILE",
                        "compare with reference sortings, in a file or folder"},
    [OPTION_UPPER_BOUND] = {"upper-bound", 0, NULL, "the d_b + 1 flips, which need no answer"},
    [OPTION_EFFICIENT] = {"efficient", 0, NULL, "allow exactly d_b flips, so none is wasted"},
    [OPTION_TRACE] = {"trace", 0, NULL, "show every flip"},
    [OPTION_HTML] = {"html", 0, NULL, "write an interactive lecture as a web page"},
    [OPTION_ASCII] = {"ascii", 0, NULL, "use only ASCII, apart from the variables' names"},
    [OPTION_TIME_LIMIT] = {"time-limit", 0, "S", "give up on a stack after S seconds"},
    [OPTION_NODE_LIMIT] = {"node-limit", 0, "N", "give up on a stack after trying N flips"},
    [OPTION_ANYTIME] = {"anytime", 0, NULL, "at a limit, print the shortest sorting found"},
    [OPTION_JOBS] = {"jobs", 'j', "J", "work on J stacks at once; the output is the same"},
    [OPTION_STATS] = {"stats", 0, NULL, "nodes and seconds on standard error"},
    [OPTION_REPORT] = {"report", 0, "FILE", "write a tab-separated row for each stack to FILE"},
    [OPTION_VARIABLES] = {"variables", 0, "L",
                          "how many variables (default 12), or a list: 4,8,12"},
    [OPTION_CLAUSES] = {"clauses", 0, "K", "how many clauses, for planted and random"},
    [OPTION_PANCAKES] = {"pancakes", 0, "N",
                         "how many pancakes, or a list, for a family of stacks"},
    [OPTION_WASTE] = {"waste", 0, "W", "the optimum is d_b + W, for tangled and scrambled"},
    [OPTION_SEED] = {"seed", 0, "S", "the first seed (default: a new one, recorded)"},
    [OPTION_COUNT] = {"count", 0, "C", "instances of each size; instance i has seed S + i"},
    [OPTION_OUTPUT_DIR] = {"output-dir", 0, "DIR", "write a suite into DIR"},
    [OPTION_OUTPUT] = {"output", 'o', "FILE", "write to FILE; only success replaces it"},
    [OPTION_QUIET] = {"quiet", 'q', NULL, "no warnings, notes or progress"},
    [OPTION_HELP] = {"help", 'h', NULL, "show this help"},
    [OPTION_VERSION] = {"version", 0, NULL, "show the version"},
};

typedef struct {
    arguments *args;
    char **unread; /* the rest of argv, which ends with NULL */
} parser;

/* `attached` is the text after '=' or the letter. If it is NULL, the next word is the argument. */
static bool set_option(parser *line, int id, const char *attached) {
    const option *known = &options[id];
    const char **given = &line->args->given[id];
    if (!known->argument && attached)
        return misuse("--%s takes no argument", known->name);
    if (!known->argument)
        *given = "";
    else if (attached)
        *given = attached;
    else if (*line->unread)
        *given = *line->unread++;
    else
        return misuse("--%s needs its %s", known->name, known->argument);
    return true;
}

static bool parse_long(parser *line, const char *word) {
    const char *name = word + strlen("--");
    size_t length = strcspn(name, "=");
    const char *attached = name[length] == '=' ? name + length + 1 : NULL;
    for (int id = 0; id < OPTION_KINDS; id++)
        if (strlen(options[id].name) == length && strncmp(options[id].name, name, length) == 0)
            return set_option(line, id, attached);
    return misuse("unknown option '%s'", word);
}

/* As in -q, -qo FILE and -oFILE. */
static bool parse_letters(parser *line, const char *word) {
    for (const char *letter = word + 1; *letter; letter++) {
        int id = 0;
        while (id < OPTION_KINDS && options[id].letter != *letter)
            id++;
        if (id == OPTION_KINDS)
            return misuse("unknown option '%s'", word);
        if (options[id].argument)
            return set_option(line, id, letter[1] ? letter + 1 : NULL);
        line->args->given[id] = "";
    }
    return true;
}

static bool parse_format(const char *name, pancake_format *format) {
    static const char *const names[] = {
        [PANCAKE_FORMAT_PLAIN] = "plain", [PANCAKE_FORMAT_LINES] = "lines",
        [PANCAKE_FORMAT_SIZED] = "sized", [PANCAKE_FORMAT_INDEXED] = "indexed",
        [PANCAKE_FORMAT_JSON] = "json",   [PANCAKE_FORMAT_CSV] = "csv"};
    for (pancake_format known = 0; known < COUNT_OF(names); known++) {
        if (strcmp(name, names[known]) == 0) {
            *format = known;
            return true;
        }
    }
    return misuse("unknown format '%s'; choose plain, lines, sized, indexed, json or csv", name);
}

bool parse_arguments(int argc, char **argv, arguments *args) {
    *args = (arguments){.operands = argv};
    parser line = {args, .unread = argc > 0 ? argv + 1 : argv};
    for (bool options_ended = false; *line.unread;) {
        char *word = *line.unread++;
        if (options_ended || word[0] != '-' || strcmp(word, "-") == 0) {
            args->first_may_be_command |= !options_ended;
            args->operands[args->operand_count++] = word;
        } else if (strcmp(word, "--") == 0) {
            options_ended = true;
        } else if (!(word[1] == '-' ? parse_long(&line, word) : parse_letters(&line, word))) {
            return false;
        }
    }
    args->layout = args->given[OPTION_COMPACT] ? PANCAKE_LAYOUT_COMPACT : PANCAKE_LAYOUT_PAPER;
    args->style.zero_based = args->given[OPTION_ZERO_BASED] != NULL;
    const char *format = args->given[OPTION_FORMAT];
    if (format && !parse_format(format, &args->style.format))
        return false;
    return not_both(args, OPTION_STRICT, OPTION_RELAXED);
}

bool not_both(const arguments *args, option_id one, option_id other) {
    if (args->given[one] && args->given[other])
        return misuse("--%s and --%s exclude each other", options[one].name, options[other].name);
    return true;
}

/* Parses the first `length` characters. */
static bool parse_whole_number(option_id id, const char *text, size_t length, uint64_t least,
                               uint64_t most, uint64_t *value) {
    /* strtoull alone would also take blanks and a minus sign. */
    bool is_all_digits = length > 0 && strspn(text, "0123456789") == length;
    errno = 0;
    *value = strtoull(text, NULL, 10);
    if (is_all_digits && errno == 0 && *value >= least && *value <= most)
        return true;
    return misuse("--%s needs a whole number from %" PRIu64 " to %" PRIu64 ", not '%.*s'",
                  options[id].name, least, most, (int)length, text);
}

bool whole_number(const arguments *args, option_id id, uint64_t least, uint64_t most,
                  uint64_t *value) {
    const char *text = args->given[id];
    return !text || parse_whole_number(id, text, strlen(text), least, most, value);
}

bool distinct_numbers(option_id id, const char *text, growing_list *numbers) {
    for (;; text++) {
        const size_t length = strcspn(text, ",");
        uint64_t value;
        if (!parse_whole_number(id, text, length, 0, UINT32_MAX, &value))
            return false;
        for (size_t i = 0; i < numbers->list.count; i++)
            if (numbers->list.values[i] == value)
                return misuse("--%s lists %" PRIu64 " twice", options[id].name, value);
        if (list_append(numbers, (uint32_t)value, NULL) != PANCAKE_OK)
            return complain("out of memory");
        text += length;
        if (*text == '\0')
            return true;
    }
}

bool positive_number(const arguments *args, option_id id, double *value) {
    const char *text = args->given[id];
    if (!text)
        return true;
    char *end;
    *value = strtod(text, &end);
    if (*end == '\0' && *value > 0)
        return true;
    return misuse("--%s needs a number above 0, not '%s'", options[id].name, text);
}
