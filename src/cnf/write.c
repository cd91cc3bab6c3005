/* Formulas as DIMACS text. */
#include "cnf/three_cnf.h"

#include "base/heap.h"
#include "base/writer.h"

/* A name holds no line end or other control character, so it needs no escaping. */
static void write_names(writer *out, const name_table *names) {
    for (size_t i = 0; i < names->count; i++) {
        pancake_print(out, "c varname %" PRIu32 " ", names->entries[i].variable);
        pancake_write_text(out, names->text.bytes + names->entries[i].start);
        pancake_write_text(out, "\n");
    }
}

static void write_clauses(writer *out, uint32_t variables, uint32_t clauses,
                          const int32_t *literal) {
    pancake_print(out, "p cnf %" PRIu32 " %" PRIu32 "\n", variables, clauses);
    for (uint32_t written = 0; written < clauses && !out->failed; written++) {
        for (; *literal; literal++) {
            if (*literal < 0)
                pancake_write_text(out, "-");
            write_number(out, variable_of(*literal));
        }
        pancake_write_text(out, "0\n");
        literal++;
    }
}

pancake_status pancake_formula_write(const pancake_formula *formula, pancake_output output,
                                     pancake_message *error) {
    pancake_formula nameless = *formula;
    nameless.names.count = 0;
    return pancake_formula_emit(&nameless, PANCAKE_FORM_AS_GIVEN, output, error);
}

pancake_status pancake_formula_emit(const pancake_formula *formula, pancake_form form,
                                    pancake_output output, pancake_message *error) {
    three_cnf converted = {0};
    if (form == PANCAKE_FORM_3CNF)
        TRY(pancake_convert(formula, &converted, error));
    else if (form != PANCAKE_FORM_AS_GIVEN)
        return REFUSE(error, NOWHERE, "there is no form %u", (unsigned)form);

    writer *out;
    pancake_status status = pancake_writer_new(output, ' ', &out, error);
    if (status == PANCAKE_OK) {
        write_names(out, &formula->names);
        if (form == PANCAKE_FORM_3CNF)
            write_clauses(out, converted.variables, converted.clauses, converted.literals);
        else
            write_clauses(out, formula->variables, formula->clauses, formula->literals);
        status = pancake_writer_close(out, error);
    }
    pancake_release(converted.owned);
    return status;
}
