/* Reads a formula, whether it is typed or DIMACS.
 *
 * The first word cannot tell them apart: "c | d" is a typed formula, but above "1 0" it is a DIMACS
 * comment. So the text is tried as typed, and failing that it is read again as DIMACS. No text is
 * both, since DIMACS needs "p cnf" or a 0 outside its comments, and no typed formula has either. A
 * DIMACS file fails the first try within a few words. */
#include "base/heap.h"
#include "cnf/read/dimacs.h"
#include "cnf/typed/typed.h"

#include <string.h>

#define RECOVER_ADVICE "; if this is a stack, 'pancake-reduce recover' prints its formula"

/* Chooses which error to show when both readers fail. By default it is that of the reader that got
 * further on the same line. DIMACS skips a line such as "CNF: a | b" as a comment, so typed advice
 * also wins over a DIMACS error on the next line. */
static bool is_more_likely_typed(const objection *typed, const pancake_message *dimacs) {
    return typed->recognised || (typed->has_advice && dimacs->line <= typed->message.line + 1) ||
           (typed->message.line == dimacs->line && typed->message.column > dimacs->column);
}

/* Whether the text holds only unsigned numbers, as a stack does in each form that the library
 * writes. This only chooses the advice in an error, and never decides how a text is read. */
static bool looks_like_stack(const growing_text *text) {
    static const char csv_header[] = "id,n,permutation";
    const size_t header_size = sizeof csv_header - 1;
    bool has_header = text->size > header_size && memcmp(text->bytes, csv_header, header_size) == 0;
    bool has_digit = false;
    for (size_t i = has_header ? header_size : 0; i < text->size; i++) {
        unsigned char byte = (unsigned char)text->bytes[i];
        has_digit |= is_ascii_digit(byte);
        if (!is_ascii_digit(byte) && !strchr(" \t\r\n,\"[]" BYTE_ORDER_MARK, byte))
            return false;
    }
    return has_digit;
}

static pancake_status read_either(scanner *in, const pancake_read_options *options,
                                  growing_text *seen, pancake_formula *formula) {
    objection typed = {0};
    in->skips_colours = true;
    pancake_scanner_remember(in, seen);
    pancake_status status = pancake_read_typed(in, options, formula, &typed);
    if (status != PANCAKE_NO)
        return status;

    bool recognised;
    pancake_formula_clear(formula);
    pancake_scanner_rewind(in);
    in->remembers = false;
    status = pancake_read_dimacs(in, options, formula, &recognised);
    if (status != PANCAKE_BAD_INPUT || recognised)
        return status;
    TRY(pancake_refuse_if_binary(&in->source, in->error));
    const pancake_message chosen =
        is_more_likely_typed(&typed, in->error) ? typed.message : *in->error;
    return REFUSE(in->error, ((place){chosen.line, chosen.column}),
                  "%s; a formula is DIMACS, or typed like (a | ~b) & c%s", chosen.text,
                  looks_like_stack(seen) ? RECOVER_ADVICE : "");
}

pancake_status pancake_formula_read(pancake_input input, const pancake_read_options *options,
                                    pancake_formula **formula, pancake_message *error) {
    const pancake_read_options defaults = {0};
    pancake_message unwanted;
    scanner *in = NULL;
    growing_text seen = {0};
    pancake_status status = pancake_formula_new(0, formula, error);
    if (status == PANCAKE_OK)
        status = pancake_scanner_new(input, "", &in, error ? error : &unwanted);
    if (status == PANCAKE_OK)
        status = read_either(in, options ? options : &defaults, &seen, *formula);
    pancake_release(seen.bytes);
    pancake_release(in);
    if (status != PANCAKE_OK) {
        pancake_formula_free(*formula);
        *formula = NULL;
    }
    return status;
}
