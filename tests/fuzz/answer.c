/* A model is certified exactly if it satisfies the formula. */
#include "fuzz.h"

static pancake_formula *formula;

static pancake_status read_answer(pancake_input input, pancake_output output,
                                  pancake_message *error) {
    pancake_model model;
    pancake_status status = pancake_answer_read(input, formula, &model, error);
    assert(model.count == (status == PANCAKE_OK ? 12 : 0));
    for (size_t i = 0; i < model.count; i++) {
        char word[32];
        int length = snprintf(word, sizeof word, "%s%zu ", model.values[i] ? "" : "-", i + 1);
        output.write(output.context, word, (size_t)length);
    }
    if (status == PANCAKE_OK) {
        pancake_list flips;
        bool satisfied = model.values[0] || model.values[11];
        assert(pancake_certify(formula, PANCAKE_LAYOUT_PAPER, &model, &flips, NULL) ==
               (satisfied ? PANCAKE_OK : PANCAKE_NO));
        pancake_list_free(&flips);
    }
    pancake_model_free(&model);
    return status;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static text model;
    if (!formula) {
        pancake_formula_new(12, &formula, NULL);
        pancake_formula_add_clause(formula, (int32_t[]){1, 12}, 2, NULL);
    }
    check_reader(read_answer, data, size, &model);
    return 0;
}
