#include "cli/input/formula_input.h"

#include "base/text.h"
#include "cli/platform/unpack.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* Letters and mathematical signs. Other characters may be invisible, like a zero-width space. */
static bool is_surely_visible(uint32_t code) {
    bool is_latin = code > 0xa0 && code < 0x300 && code != 0xad;
    bool is_greek_or_cyrillic = code >= 0x370 && code < 0x480;
    bool is_mathematics = code >= 0x2070 && code < 0x2800;
    return is_latin || is_greek_or_cyrillic || is_mathematics;
}

/* The library's messages are ASCII, and pancake_formula_read documents how they escape other
 * characters: ¬ is <U+00AC>. This decodes the escapes of visible characters to UTF-8, in place. */
static void unescape_visible_characters(pancake_message *message) {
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
    unescape_visible_characters(&shown);
    report_message(LINE_WARNING, input_name(input->path), &shown);
}

static bool open_formula(input_file *input, const char *path, const char **tool) {
    if (!open_input(input, path))
        return false;
    if (!is_standard_input(path))
        input->stream.file = start_unpacking(input->stream.file, tool);
    return input->stream.file || complain("cannot unpack %s: %s", path, strerror(errno));
}

/* A syntax error may come from damage to a compressed file, which only its checksum can show. But
 * unpacking gigabytes to find out would delay the error. An error on an early line more likely
 * means a wrong format, so the limit on further unpacking grows with the line number. */
static unpacking_result close_formula(input_file *input, uint64_t line_of_error) {
    enum { LEAST_BYTES = 8 << 20, BYTES_A_LINE = 4 << 10 };
    return finish_unpacking(input->stream.file, LEAST_BYTES + BYTES_A_LINE * line_of_error);
}

/* Returns false if the file could not be unpacked. */
static bool report_unpacking(unpacking_result result, const char *path, const char *tool) {
    if (result == TOOL_DID_NOT_START)
        return complain("cannot unpack %s: cannot run %s; is it installed?", path, tool);
    if (result == TOOL_FAILED)
        return complain("cannot unpack %s: %s failed; to see if the file is cut short or damaged, "
                        "give it to '%s -t'",
                        path, tool, tool);
    if (result == TOOL_SKIPPED_A_STREAM)
        return complain("cannot unpack %s: it is damaged where one %s stream follows another", path,
                        tool);
    if (result == UNPACKED_WITHOUT_TRAILER)
        report_message(LINE_WARNING, path,
                       &(pancake_message){.text = "bytes after the compressed data are ignored"});
    return true;
}

static bool load_formula(const arguments *args, const char *path, formula_input *loaded) {
    input_file input;
    const char *tool = NULL;
    if (!open_formula(&input, path, &tool))
        return false;
    pancake_read_options reading = {
        .layout = args->layout, .warn = warn_of_formula, .context = &input};
    if (args->given[OPTION_STRICT])
        reading.strictness = PANCAKE_READ_STRICT;
    if (args->given[OPTION_RELAXED])
        reading.strictness = PANCAKE_READ_RELAXED;
    pancake_message error = {0};
    pancake_status status = pancake_formula_read(input.stream, &reading, &loaded->formula, &error);
    if (status == PANCAKE_OK)
        status = pancake_measure(loaded->formula, args->layout, &loaded->sizes, &error);
    else
        unescape_visible_characters(&error);

    /* If the tool failed, that is the cause of any error that the reader found. */
    unpacking_result unpacked = close_formula(&input, error.line);
    if (report_unpacking(unpacked, path, tool) && report(status, loaded->name, &error) == EXIT_YES)
        return true;
    if (unpacked == UNPACKED_IN_PART)
        note("the rest of %s was not unpacked; if it may be damaged, give it to '%s -t'", path,
             tool);
    return false;
}

exit_code with_formula(const arguments *args, int index, formula_action *act, destination *out) {
    const char *path = operand(args, index);
    formula_input input = {.index = index, .name = input_name(path)};
    const exit_code code = load_formula(args, path, &input) ? act(args, &input, out) : EXIT_TROUBLE;
    pancake_formula_free(input.formula);
    return code;
}

exit_code report_answer(const arguments *args, const pancake_formula *formula,
                        const char *command_name, pancake_status status,
                        const pancake_message *error) {
    const char *path = operand(args, 1);
    if (status == PANCAKE_UNDECIDED && !path) {
        tell("%s; let a SAT solver answer (for a typed formula, give it what --emit dimacs "
             "prints): cadical FORMULA | pancake-reduce %s FORMULA -",
             error->text, command_name);
        return EXIT_UNDECIDED;
    }
    if (status != PANCAKE_NO)
        return report(status, path ? input_name(path) : NULL, error);
    size_t literals;
    pancake_formula_literals(formula, &literals);
    if (literals == 0) {
        complain("the answer says unsatisfiable, but a formula without clauses is satisfiable");
        return EXIT_TROUBLE;
    }
    if (path)
        note("unsatisfiable on the solver's word: if that is right, d_b + 1 flips are optimal");
    return EXIT_NO;
}
