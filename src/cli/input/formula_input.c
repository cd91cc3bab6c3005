#include "cli/input/formula_input.h"

#include "base/text.h"
#include "cli/input/inputs.h"
#include "cli/platform/files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* Not so what a font may show as nothing. */
static bool is_surely_visible(uint32_t code) {
    bool is_latin = code > 0xa0 && code < 0x300 && code != 0xad;
    bool is_greek_or_cyrillic = code >= 0x370 && code < 0x480;
    bool is_mathematics = code >= 0x2070 && code < 0x2800;
    return is_latin || is_greek_or_cyrillic || is_mathematics;
}

/* The library's messages are ASCII, so they quote the ¬ of a typed formula as <U+00AC>. */
static void restore_characters(pancake_message *message) {
    for (char *at = message->text; (at = strstr(at, "<U+")); at++) {
        char *end;
        uint32_t code = (uint32_t)strtoul(at + strlen("<U+"), &end, 16);
        if (*end == '>' && is_surely_visible(code)) {
            size_t size = pancake_encode_utf8(code, (unsigned char *)at);
            memmove(at + size, end + 1, strlen(end + 1) + 1);
        }
    }
}

static void warn_of_formula(void *context, const pancake_message *warning) {
    const input_file *input = context;
    pancake_message shown = *warning;
    restore_characters(&shown);
    report_warning(input_name(input->path), &shown);
}

static bool open_formula(input_file *input, const char *path, const char **tool) {
    if (!open_input(input, path))
        return false;
    if (!is_standard_input(path))
        input->stream.file = start_unpacking(input->stream.file, tool);
    return input->stream.file || complain("cannot unpack %s: %s", path, strerror(errno));
}

static bool close_formula(input_file *input, const char *tool) {
    unpacking_result result = finish_unpacking(input->stream.file);
    if (result == TOOL_DID_NOT_START)
        complain("cannot unpack %s: cannot run %s; is it installed?", input->path, tool);
    if (result == TOOL_FAILED)
        complain("cannot unpack %s: %s failed; to see if the file is cut short or damaged, give it "
                 "to '%s -t'",
                 input->path, tool, tool);
    return result == UNPACKED;
}

pancake_formula *load_formula(const arguments *args, const char *path, pancake_sizes *sizes) {
    input_file input;
    const char *tool = NULL;
    if (!open_formula(&input, path, &tool))
        return NULL;
    pancake_read_options reading = {
        .layout = args->layout, .warn = warn_of_formula, .context = &input};
    if (args->given[OPTION_STRICT])
        reading.strictness = PANCAKE_READ_STRICT;
    if (args->given[OPTION_RELAXED])
        reading.strictness = PANCAKE_READ_RELAXED;
    pancake_formula *formula;
    pancake_message error;
    pancake_status status = pancake_formula_read(input.stream, &reading, &formula, &error);
    if (status == PANCAKE_OK)
        status = pancake_measure(formula, args->layout, sizes, &error);
    else
        restore_characters(&error);

    /* If the tool failed, that is the cause of whatever the reader met. */
    if (close_formula(&input, tool) && report(status, input_name(path), &error) == EXIT_YES)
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
