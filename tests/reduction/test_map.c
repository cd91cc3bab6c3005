#include "support.h"

typedef struct {
    uint32_t position, pancake, gadget;
    char part[16], piece[16], clause[16], literal[16];
} map_row;

/* Copies the text up to `end`, and steps past that. */
static void take_cell(const char **text, char end, char cell[16]) {
    const size_t size = (size_t)(strchr(*text, end) - *text);
    assert_true(size < 16);
    memcpy(cell, *text, size);
    cell[size] = '\0';
    *text += size + 1;
}

static uint32_t take_number(const char **text) {
    char cell[16];
    take_cell(text, '\t', cell);
    return (uint32_t)strtoul(cell, NULL, 10);
}

static map_row take_row(const char **text) {
    map_row row;
    row.position = take_number(text);
    row.pancake = take_number(text);
    take_cell(text, '_', row.part);
    row.gadget = take_number(text);
    take_cell(text, '\t', row.piece);
    take_cell(text, '\t', row.clause);
    take_cell(text, '\n', row.literal);
    return row;
}

static char *map_of(const pancake_formula *formula, pancake_layout layout, bool zero_based) {
    capture map;
    assert_ok(pancake_map_write(formula, layout, zero_based, capture_into(&map), NULL));
    return map.text;
}

static const char *first_row(const char *map) {
    return strchr(map, '\n') + 1;
}

static bool sequence_holds(pancake_gadget gadget, const char *name, uint32_t pancake) {
    pancake_list values;
    assert_ok(pancake_gadget_sequence(&gadget, name, &values, NULL));
    bool holds = false;
    for (size_t i = 0; i < values.count; i++)
        holds |= values.values[i] == pancake;
    pancake_list_free(&values);
    return holds;
}

/* The hook, fork or dock that has the piece, from the paper's Definitions 6 and 7. */
static pancake_gadget owner_of(const char *piece, uint32_t p) {
    const char *subscript = strchr(piece, '_');
    const int which = subscript ? subscript[1] - '0' : 0;
    static const uint32_t hook[] = {2, 21, 33}, fork[] = {14, 2, 45};
    static const uint32_t dock[][2] = {{2, 29}, {2, 17}, {21, 60}};
    if (piece[0] == 'D')
        return (pancake_gadget){PANCAKE_DOCK, .p = p + dock[which][0], .q = p + dock[which][1]};
    if (piece[0] == 'E' || piece[0] == 'F')
        return (pancake_gadget){PANCAKE_FORK, .p = p + fork[which]};
    return (pancake_gadget){PANCAKE_HOOK, .p = p + hook[which]};
}

static void check_own_pancake(map_row row, uint32_t l) {
    const bool of_variable = !strcmp(row.part, "nu") || !row.part[1];
    const uint32_t p = of_variable ? 31 * (row.gadget - 1) : 31 * l + 62 * (row.gadget - 1);
    const pancake_gadget whole = {of_variable ? PANCAKE_VARIABLE : PANCAKE_CLAUSE,
                                  p,
                                  .p_lambda = 1000000,
                                  .a = 1,
                                  .b = 2,
                                  .c = 3};
    assert_true(sequence_holds(whole, row.part, row.pancake));
    const pancake_gadget owner = owner_of(row.piece, p);
    row.piece[strcspn(row.piece, "_")] = '\0';
    assert_true(sequence_holds(owner, row.piece, row.pancake));
    assert_string_equal(row.clause, "NA");
    assert_string_equal(row.literal, "NA");
}

static void check_pancake_of_lock(map_row row, uint32_t lambda_p, const int32_t *literals) {
    const uint32_t lock = (row.pancake - 1 - lambda_p) / 12;
    const int32_t literal = literals[lock + lock / 3];
    assert_int_equal(strtol(row.clause, NULL, 10), lock / 3 + 1);
    assert_int_equal(strtol(row.literal, NULL, 10), literal);
    if (strcmp(row.part, "V") == 0) {
        assert_int_equal(row.gadget, abs(literal));
    } else if (strcmp(row.part, "Gamma") == 0) {
        assert_int_equal(row.gadget, lock / 3 + 1);
        assert_int_equal(row.piece[strlen("test_")], 'a' + lock % 3);
    } else {
        assert_string_equal(row.part, "L");
        assert_int_equal(row.gadget, lock + 1);
    }
    row.piece[strcspn(row.piece, "_")] = '\0';
    const pancake_gadget owner = {PANCAKE_LOCK, .p = lambda_p + 12 * lock};
    assert_true(sequence_holds(owner, row.piece, row.pancake));
}

TEST(each_row_agrees_with_the_papers_definitions) {
    uint64_t seed = 30;
    for (uint32_t round = 0; round < 8; round++) {
        const uint32_t l = 1 + round, k = round;
        pancake_formula *formula = random_formula(&seed, l, k, 3, 3);
        size_t count;
        const int32_t *literals = pancake_formula_literals(formula, &count);
        char *map = map_of(formula, PANCAKE_LAYOUT_PAPER, false);
        uint32_t rows = 0;
        for (const char *at = first_row(map); *at; rows++) {
            const map_row row = take_row(&at);
            if (row.pancake > 31 * l + 62 * k)
                check_pancake_of_lock(row, 31 * l + 62 * k, literals);
            else
                check_own_pancake(row, l);
        }
        assert_int_equal(rows, 31 * l + 98 * k);
        free(map);
        pancake_formula_free(formula);
    }
}

/* The largest of these maps fills the writer's buffer several times. */
TEST(the_second_column_is_the_stack) {
    uint64_t seed = 31;
    for (uint32_t round = 0; round < 8; round++) {
        pancake_formula *formula = random_formula(&seed, 1 + 9 * round, 4 * round * round, 0, 5);
        const bool zero_based = round % 2;
        FOR_EACH_LAYOUT(layout) {
            pancake_list stack = stack_of(formula, layout);
            char *map = map_of(formula, layout, zero_based);
            const char *at = first_row(map);
            for (size_t i = 0; i < stack.count; i++) {
                const map_row row = take_row(&at);
                assert_int_equal(row.position, i + 1);
                assert_int_equal(row.pancake + zero_based, stack.values[i]);
            }
            assert_string_equal(at, "");
            free(map);
            pancake_list_free(&stack);
        }
        pancake_formula_free(formula);
    }
}

static bool same_names(map_row a, map_row b) {
    return a.gadget == b.gadget && !strcmp(a.part, b.part) && !strcmp(a.piece, b.piece) &&
           !strcmp(a.clause, b.clause) && !strcmp(a.literal, b.literal);
}

TEST(the_compact_map_has_the_same_pieces_in_the_same_order) {
    pancake_formula *formula = formula_of("(a | ~b | c | d) & ~a & (b | b)");
    char *paper = map_of(formula, PANCAKE_LAYOUT_PAPER, false);
    char *compact = map_of(formula, PANCAKE_LAYOUT_COMPACT, false);
    const char *in_compact = first_row(compact);
    map_row latest = {0};
    for (const char *in_paper = first_row(paper); *in_paper;) {
        const map_row row = take_row(&in_paper);
        const char *next = in_compact;
        if (*next && same_names(row, take_row(&next)))
            in_compact = next;
        else
            assert_true(same_names(row, latest)); /* a dropped pancake, of a piece that stays */
        latest = row;
    }
    assert_string_equal(in_compact, "");
    free(paper);
    free(compact);
    pancake_formula_free(formula);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_row_agrees_with_the_papers_definitions),
        cmocka_unit_test(the_second_column_is_the_stack),
        cmocka_unit_test(the_compact_map_has_the_same_pieces_in_the_same_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
