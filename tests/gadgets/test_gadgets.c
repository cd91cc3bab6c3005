/* Properties 4 to 11, restated from the paper and checked on real numbers by exhaustive search. */
#include "support.h"

/* Gadgets sit at P, locks at LOCKS, fillers from FILLER on: all far from each other
 * and the plate. */
enum { P = 1000, LOCKS = 2000, FILLER = 5000 };

typedef struct {
    size_t count;
    uint32_t values[200];
} row;

static row join(const row *rows, size_t count) {
    row joined = {0};
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < rows[i].count; j++)
            joined.values[joined.count++] = rows[i].values[j];
    return joined;
}

#define ROW(...) join((row[]){__VA_ARGS__}, LENGTH(((row[]){__VA_ARGS__})))

static row run(uint32_t first, uint32_t last) {
    row made = {1, {first}};
    for (; first != last; made.values[made.count++] = first)
        first = first < last ? first + 1 : first - 1;
    return made;
}

static row star(row forwards) {
    pancake_flip((pancake_list){forwards.values, forwards.count}, forwards.count);
    return forwards;
}

static row get(pancake_gadget gadget, const char *name) {
    pancake_list list;
    assert_ok(pancake_gadget_sequence(&gadget, name, &list, NULL));
    row made = {.count = list.count};
    for (size_t i = 0; i < list.count; i++)
        made.values[i] = list.values[i];
    pancake_list_free(&list);
    return made;
}

static bool holds(const row *stack, uint32_t value) {
    for (size_t i = 0; i < stack->count; i++)
        if (stack->values[i] == value)
            return true;
    return false;
}

static void explore(row *stack, const row *targets, size_t count, unsigned *arrivals) {
    for (size_t i = 0; i < count; i++) {
        if (targets[i].count == stack->count &&
            memcmp(targets[i].values, stack->values, stack->count * sizeof(uint32_t)) == 0) {
            arrivals[i]++;
            return;
        }
    }
    /* Until a target is reached no filler may have a say, so that a dead end is one for any. */
    uint32_t head = stack->values[0], lengths[2];
    assert_true(head < FILLER && holds(stack, head - 1) && holds(stack, head + 1));
    pancake_list list = {stack->values, stack->count};
    for (size_t i = pancake_efficient_flips(list, lengths); i-- > 0;) {
        pancake_flip(list, lengths[i]);
        explore(stack, targets, count, arrivals);
        pancake_flip(list, lengths[i]);
    }
}

/* from ==> {targets}, each by exactly `ways` paths. */
static void leads_to(row from, const row *targets, size_t count, unsigned ways) {
    unsigned arrivals[3] = {0};
    explore(&from, targets, count, arrivals);
    for (size_t i = 0; i < count; i++)
        assert_int_equal(arrivals[i], ways);
}

#define LEADS(from, ...) leads_to(from, (row[]){__VA_ARGS__}, LENGTH(((row[]){__VA_ARGS__})), 1)

static void assert_deadlock(row stack) {
    uint32_t lengths[2];
    assert_int_equal(pancake_efficient_flips((pancake_list){stack.values, stack.count}, lengths),
                     0);
    leads_to(stack, NULL, 0, 0);
}

static row X, Y, Z;

static row filler(unsigned kind, uint32_t base) {
    const row kinds[] = {
        {0}, {1, {base}}, run(base, base + 2), {5, {base + 3, base + 1, base, base + 4, base + 2}}};
    return kinds[kind % LENGTH(kinds)];
}

static bool set_fillers(unsigned round) {
    X = filler(round, FILLER);
    Y = filler(round / 4, FILLER + 5);
    Z = filler(round / 16, FILLER + 10);
    return round < 64;
}

#define FOR_ALL_FILLERS for (unsigned round = 0; set_fillers(round); round++)

TEST(property_4_dock) {
    for (uint32_t q = P + 1; q < P + 6; q++) {
        row D = get((pancake_gadget){PANCAKE_DOCK, .p = P, .q = q}, "D");
        FOR_ALL_FILLERS {
            LEADS(ROW(run(q, P + 1), X, D, Y), ROW(X, run(P - 1, q + 2), Y));
        }
    }
}

TEST(property_5_lock) {
    pancake_gadget g = {PANCAKE_LOCK, .p = P};
    FOR_ALL_FILLERS {
        LEADS(ROW(get(g, "key"), X, get(g, "L"), Y), ROW(X, get(g, "L^o"), Y));
        LEADS(ROW(get(g, "test"), X, get(g, "L^o"), Y), ROW(X, run(P + 1, P + 12), Y));
        assert_deadlock(ROW(get(g, "test"), X, get(g, "L"), Y));
    }
}

TEST(property_6_hook) {
    pancake_gadget g = {PANCAKE_HOOK, .p = P};
    row G1 = get(g, "G'"), H1 = get(g, "H'"), G2 = get(g, "G''"), H2 = get(g, "H''");
    FOR_ALL_FILLERS {
        LEADS(ROW(get(g, "take"), X, get(g, "G"), Y, get(g, "H"), Z), ROW(Y, G1, star(X), H1, Z));
        LEADS(ROW(get(g, "put"), X, G1, star(Y), H1, Z), ROW(Y, G2, X, H2, Z));
        LEADS(ROW(G2, X, H2, Y), ROW(X, run(P + 12, P + 1), Y));
    }
}

TEST(property_7_fork) {
    pancake_gadget g = {PANCAKE_FORK, .p = P};
    row F1 = get(g, "F^1"), F2 = get(g, "F^2");
    FOR_ALL_FILLERS {
        LEADS(ROW(get(g, "E"), X, get(g, "F"), Y), ROW(X, F1, Y), ROW(star(X), F2, Y));
        LEADS(ROW(F1, Y), ROW(run(P + 15, P + 1), Y));
        LEADS(ROW(F2, Y), ROW(run(P + 15, P + 1), Y));
    }
}

static pancake_gadget lock(size_t index) {
    return (pancake_gadget){PANCAKE_LOCK, .p = LOCKS + 12 * (uint32_t)index};
}

/* One letter a lock: closed, open or tested. */
static row Lambda(const char *states) {
    row made = {0};
    for (size_t i = 0; states[i]; i++)
        made = ROW(made, states[i] == 't' ? run(lock(i).p + 1, lock(i).p + 12)
                                          : get(lock(i), states[i] == 'o' ? "L^o" : "L"));
    return made;
}

TEST(property_8_literals) {
    pancake_gadget g = {PANCAKE_LITERALS, .p = LOCKS, .m = 3};
    row keys = get(g, "keys"), tests = get(g, "tests"), closed = get(g, "Lambda"),
        expected = Lambda("ccc");
    assert_same_list((pancake_list){closed.values, closed.count},
                     (pancake_list){expected.values, expected.count});
    for (unsigned round = 0; round < 4 * 27 * 3; round++) {
        unsigned state_code = round / 4 % 27, i = round / (4 * 27);
        char before[] = {"cot"[state_code % 3], "cot"[state_code / 3 % 3], "cot"[state_code / 9],
                         0};
        char after[4];
        memcpy(after, before, sizeof after);
        after[i] = before[i] == 'c' ? 'o' : 't';
        row key = {1, {keys.values[i]}}, test = {1, {tests.values[i]}};
        set_fillers(round % 4);
        if (before[i] != 't')
            LEADS(ROW(before[i] == 'c' ? key : test, X, Lambda(before)), ROW(X, Lambda(after)));
        if (before[i] == 'c')
            assert_deadlock(ROW(test, X, Lambda(before)));
    }
}

TEST(property_9_variable) {
    const struct {
        pancake_list positive, negative;
        const char *start, *after_true, *after_false, *end;
    } cases[] = {{LIST(1, 4), LIST(2, 5), "cctcc", "octoc", "cotco", "ootoo"},
                 {LIST(2), {0}, "oc", "oo", "oc", "oo"},
                 {{0}, LIST(1, 2, 3), "ccc", "ccc", "ooo", "ooo"},
                 {{0}, {0}, "", "", "", ""}};
    for (size_t i = 0; i < LENGTH(cases); i++) {
        pancake_gadget g = {PANCAKE_VARIABLE, .p = P, .p_lambda = LOCKS};
        g.P = cases[i].positive;
        g.N = cases[i].negative;
        row V1 = get(g, "V^1"), V2 = get(g, "V^2"), D = get(g, "D");
        row if_true = Lambda(cases[i].after_true), if_false = Lambda(cases[i].after_false);
        FOR_ALL_FILLERS {
            row sorted = ROW(X, run(P + 1, P + 31), Y, Lambda(cases[i].end));
            LEADS(ROW(get(g, "nu"), X, get(g, "V"), Y, Lambda(cases[i].start)),
                  ROW(X, V1, Y, if_true), ROW(X, V2, Y, if_false));
            LEADS(ROW(V1, X, D, Y, if_true), sorted);
            LEADS(ROW(V2, X, D, Y, if_false), sorted);
        }
    }
}

static const pancake_gadget clause = {PANCAKE_CLAUSE, .p = P, .p_lambda = LOCKS,
                                      .a = 1,         .b = 2, .c = 3};
static const char *const chosen[] = {"Gamma^1", "Gamma^2", "Gamma^3"};

TEST(property_10_clause) {
    for (unsigned open = 0; open < 8; open++) {
        char locks[] = {"co"[open & 1], "co"[open >> 1 & 1], "co"[open >> 2], 0};
        FOR_ALL_FILLERS {
            row targets[3];
            size_t count = 0;
            for (size_t i = 0; i < 3; i++) {
                if (locks[i] == 'o') {
                    locks[i] = 't';
                    targets[count++] = ROW(X, get(clause, chosen[i]), Y, Lambda(locks));
                    locks[i] = 'o';
                }
            }
            leads_to(ROW(get(clause, "gamma"), X, get(clause, "Gamma"), Y, Lambda(locks)), targets,
                     count, 1);
        }
    }
}

TEST(property_11_clause) {
    static const char *const locks[] = {"too", "oto", "oot"};
    FOR_ALL_FILLERS {
        row sorted = ROW(Y, run(P + 1, P + 62), Z, Lambda("ttt"));
        for (size_t i = 0; i < 3; i++)
            leads_to(ROW(get(clause, chosen[i]), Y, get(clause, "Delta"), Z, Lambda(locks[i])),
                     &sorted, 1, i == 2 ? 2 : 1);
    }
}

static void assert_refused(pancake_gadget gadget, const char *name, pancake_status status) {
    pancake_list list;
    assert_int_equal(pancake_gadget_sequence(&gadget, name, &list, NULL), status);
    assert_null(list.values);
}

TEST(bad_parameters_are_refused) {
    assert_refused((pancake_gadget){PANCAKE_LOCK, .p = 0}, "G", PANCAKE_BAD_INPUT);
    assert_refused((pancake_gadget){PANCAKE_VARIABLE, .p = 0}, "take", PANCAKE_BAD_INPUT);
    assert_refused((pancake_gadget){PANCAKE_DOCK, .p = 5, .q = 5}, "D", PANCAKE_BAD_INPUT);
    assert_refused((pancake_gadget){PANCAKE_CLAUSE, .a = 0}, "Gamma", PANCAKE_BAD_INPUT);
    assert_refused((pancake_gadget){PANCAKE_CLAUSE + 1, .p = 0}, "D", PANCAKE_BAD_INPUT);
    assert_refused((pancake_gadget){PANCAKE_LOCK, .p = UINT32_MAX - 12}, "L", PANCAKE_TOO_LARGE);
    assert_refused((pancake_gadget){PANCAKE_LITERALS, .m = UINT32_MAX}, "keys", PANCAKE_TOO_LARGE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(property_4_dock),
        cmocka_unit_test(property_5_lock),
        cmocka_unit_test(property_6_hook),
        cmocka_unit_test(property_7_fork),
        cmocka_unit_test(property_8_literals),
        cmocka_unit_test(property_9_variable),
        cmocka_unit_test(property_10_clause),
        cmocka_unit_test(property_11_clause),
        cmocka_unit_test(bad_parameters_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
