/* What a compiled caller of libpancake.so.1, or a Python class that mirrors a struct, relies on.
 * Add each new struct, and change no number. */

/* These two headers once declared what model.h and generate.h do now, and still must provide it. */
#include <pancake/certificate.h>
#define DECLARES(name) _Static_assert(_Generic(name, default : 1), #name)
DECLARES(pancake_model_free);
DECLARES(pancake_answer_read);
DECLARES(pancake_find_model);

#include <pancake/bound.h>
DECLARES(pancake_tangle);
DECLARES(pancake_scramble);
DECLARES(pancake_hardest_waste);
DECLARES(PANCAKE_MAX_TANGLED_PANCAKES);
DECLARES(PANCAKE_MAX_SCRAMBLED_PANCAKES);

#include "support.h"

#define WHOLE(type) #type, 0, sizeof(type)
#define FIELD(type, field) #type "." #field, offsetof(type, field), sizeof(((type *)0)->field)

/* Offsets and sizes in bytes, where a pointer has 8. */
/* NOLINTBEGIN(bugprone-sizeof-expression): some fields are pointers, and their size is meant */
static const struct {
    const char *name;
    size_t offset, size, pinned_offset, pinned_size;
} pins[] = {
    {WHOLE(pancake_message), 0, 528},
    {FIELD(pancake_message, line), 0, 8},
    {FIELD(pancake_message, column), 8, 8},
    {FIELD(pancake_message, text), 16, 512},

    {WHOLE(pancake_input), 0, 24},
    {FIELD(pancake_input, file), 0, 8},
    {FIELD(pancake_input, text), 8, 8},
    {FIELD(pancake_input, size), 16, 8},

    {WHOLE(pancake_output), 0, 16},
    {FIELD(pancake_output, write), 0, 8},
    {FIELD(pancake_output, context), 8, 8},

    {WHOLE(pancake_list), 0, 16},
    {FIELD(pancake_list, values), 0, 8},
    {FIELD(pancake_list, count), 8, 8},

    {WHOLE(pancake_model), 0, 16},
    {FIELD(pancake_model, values), 0, 8},
    {FIELD(pancake_model, count), 8, 8},

    {WHOLE(pancake_explain_options), 0, 24},
    {FIELD(pancake_explain_options, layout), 0, 4},
    {FIELD(pancake_explain_options, colour), 4, 1},
    {FIELD(pancake_explain_options, lesson), 8, 4},
    {FIELD(pancake_explain_options, title), 16, 8},

    {WHOLE(pancake_read_options), 0, 24},
    {FIELD(pancake_read_options, strictness), 0, 4},
    {FIELD(pancake_read_options, layout), 4, 4},
    {FIELD(pancake_read_options, warn), 8, 8},
    {FIELD(pancake_read_options, context), 16, 8},

    {WHOLE(pancake_gadget), 0, 72},
    {FIELD(pancake_gadget, kind), 0, 4},
    {FIELD(pancake_gadget, p), 4, 4},
    {FIELD(pancake_gadget, q), 8, 4},
    {FIELD(pancake_gadget, m), 12, 4},
    {FIELD(pancake_gadget, p_lambda), 16, 4},
    {FIELD(pancake_gadget, P), 24, 16},
    {FIELD(pancake_gadget, N), 40, 16},
    {FIELD(pancake_gadget, a), 56, 4},
    {FIELD(pancake_gadget, b), 60, 4},
    {FIELD(pancake_gadget, c), 64, 4},

    {WHOLE(pancake_recipe), 0, 32},
    {FIELD(pancake_recipe, family), 0, 4},
    {FIELD(pancake_recipe, variables), 4, 4},
    {FIELD(pancake_recipe, has_clauses), 8, 1},
    {FIELD(pancake_recipe, clauses), 12, 4},
    {FIELD(pancake_recipe, seed), 16, 8},
    {FIELD(pancake_recipe, layout), 24, 4},

    {WHOLE(pancake_instance), 0, 32},
    {FIELD(pancake_instance, formula), 0, 8},
    {FIELD(pancake_instance, status), 8, 4},
    {FIELD(pancake_instance, model), 16, 16},

    {WHOLE(pancake_sizes), 0, 24},
    {FIELD(pancake_sizes, input_variables), 0, 4},
    {FIELD(pancake_sizes, input_clauses), 4, 4},
    {FIELD(pancake_sizes, variables), 8, 4},
    {FIELD(pancake_sizes, clauses), 12, 4},
    {FIELD(pancake_sizes, pancakes), 16, 4},
    {FIELD(pancake_sizes, breakpoints), 20, 4},

    {WHOLE(pancake_search_report), 0, 32},
    {FIELD(pancake_search_report, lower), 0, 8},
    {FIELD(pancake_search_report, upper), 8, 8},
    {FIELD(pancake_search_report, nodes), 16, 8},
    {FIELD(pancake_search_report, seconds), 24, 8},

    {WHOLE(pancake_solve_options), 0, 40},
    {FIELD(pancake_solve_options, efficient), 0, 1},
    {FIELD(pancake_solve_options, node_limit), 8, 8},
    {FIELD(pancake_solve_options, time_limit), 16, 8},
    {FIELD(pancake_solve_options, progress), 24, 8},
    {FIELD(pancake_solve_options, context), 32, 8},

    {WHOLE(pancake_style), 0, 16},
    {FIELD(pancake_style, format), 0, 4},
    {FIELD(pancake_style, zero_based), 4, 1},
    {FIELD(pancake_style, index), 8, 8},

    {WHOLE(pancake_listener), 0, 24},
    {FIELD(pancake_listener, warn), 0, 8},
    {FIELD(pancake_listener, note), 8, 8},
    {FIELD(pancake_listener, context), 16, 8},

    {WHOLE(pancake_verdict), 0, 32},
    {FIELD(pancake_verdict, sorted), 0, 1},
    {FIELD(pancake_verdict, optimal), 1, 1},
    {FIELD(pancake_verdict, breakpoints), 8, 8},
    {FIELD(pancake_verdict, out_of_range), 16, 8},
    {FIELD(pancake_verdict, wasted), 24, 8},

    {WHOLE(pancake_row), 0, 24},
    {FIELD(pancake_row, id), 0, 8},
    {FIELD(pancake_row, id_size), 8, 8},
    {FIELD(pancake_row, zero_based), 16, 1},
    {FIELD(pancake_row, has_solution), 17, 1},
};
/* NOLINTEND(bugprone-sizeof-expression) */

TEST(structs_keep_their_layout) {
    if (sizeof(void *) != 8)
        skip();
    for (size_t i = 0; i < LENGTH(pins); i++)
        if (pins[i].offset != pins[i].pinned_offset || pins[i].size != pins[i].pinned_size)
            fail_msg("%s now has offset %zu and size %zu", pins[i].name, pins[i].offset,
                     pins[i].size);
}

/* Functions, by their types. */
_Static_assert(_Generic(&pancake_stack_reader_next_row,
                        pancake_status (*)(pancake_stack_reader *, pancake_list *, bool *,
                                           pancake_message *) : 1,
                        default : 0),
               "pancake_stack_reader_next_row");
_Static_assert(_Generic(&pancake_stack_reader_line, uint64_t (*)(const pancake_stack_reader *) : 1,
                        default : 0),
               "pancake_stack_reader_line");

TEST(the_library_knows_its_version) {
    assert_string_equal(pancake_version(), PANCAKE_VERSION);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(structs_keep_their_layout),
        cmocka_unit_test(the_library_knows_its_version),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
