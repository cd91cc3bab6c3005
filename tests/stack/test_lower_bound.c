/* The bound from islands, against its definition, the true distance and release 1.1's bound. */
#include "support.h"

enum { ROOM = 64 };

static int64_t size_at(pancake_list stack, size_t position) {
    return position < stack.count ? stack.values[position] : (int64_t)position + 1;
}

static bool touch_in_size(pancake_list stack, size_t upper) {
    return llabs(size_at(stack, upper) - size_at(stack, upper + 1)) == 1;
}

/* Release 1.1 counted sealed blocks: stretches of consecutive sizes with the extremes at the ends,
 * a breakpoint inside, and none just outside. Past the plate, size_at goes on counting. */
static bool is_sealed(pancake_list stack, size_t upper, size_t lower) {
    int64_t one = size_at(stack, upper), other = size_at(stack, lower);
    bool has_breakpoint = false, between_its_ends = true;
    for (size_t i = upper; i < lower; i++) {
        has_breakpoint |= !touch_in_size(stack, i);
        between_its_ends &= (size_at(stack, i) - one) * (size_at(stack, i) - other) <= 0;
    }
    return has_breakpoint && between_its_ends && llabs(one - other) == (int64_t)(lower - upper) &&
           touch_in_size(stack, upper - 1) && touch_in_size(stack, lower);
}

/* The most that share no place to cut, by trying every choice. */
static size_t most_blocks(pancake_list stack) {
    size_t from[ROOM] = {0}; /* the most with no upper end above this position */
    for (size_t upper = stack.count; upper > 0; upper--) {
        from[upper] = from[upper + 1];
        for (size_t lower = upper + 3; lower <= stack.count; lower++)
            if (from[lower + 2] + 1 > from[upper] && is_sealed(stack, upper, lower))
                from[upper] = from[lower + 2] + 1;
    }
    return from[1];
}

/* Whether the breakpoint graph joins the pancakes at these two positions. */
static bool has_edge(pancake_list stack, size_t one, size_t other) {
    bool touch = one + 1 == other || other + 1 == one;
    bool are_neighbours = llabs(size_at(stack, one) - size_at(stack, other)) == 1;
    return touch != are_neighbours;
}

/* Returns how many positions it newly reached. */
static size_t flood(pancake_list stack, size_t from, bool reached[ROOM]) {
    size_t count = 1;
    reached[from] = true;
    for (size_t to = 0; to <= stack.count; to++)
        if (!reached[to] && has_edge(stack, from, to))
            count += flood(stack, to, reached);
    return count;
}

/* The definition, word for word. */
static size_t islands_of(pancake_list stack) {
    bool reached[ROOM] = {false};
    size_t islands = 0;
    flood(stack, 0, reached);
    for (size_t position = 1; position <= stack.count; position++)
        islands += !reached[position] && flood(stack, position, reached) > 1;
    return islands;
}

static size_t bound_of(pancake_list stack) {
    size_t bound;
    assert_ok(pancake_lower_bound(stack, &bound, NULL));
    return bound;
}

TEST(every_stack_up_to_9_against_breadth_first_search) {
    for (size_t n = 0; n <= 9; n++) {
        uint8_t *distances = distances_by_rank(n);
        pancake_list stack = identity(n);
        size_t rank = 0, most = 0;
        do {
            size_t bound = bound_of(stack), islands = bound - pancake_breakpoints(stack);
            assert_int_equal(islands, islands_of(stack));
            assert_true(islands >= most_blocks(stack));
            assert_true(bound <= distances[rank++]);
            most = islands > most ? islands : most;
        } while (next_permutation(stack));
        assert_int_equal(most, n / 4);
        pancake_list_free(&stack);
        free(distances);
    }
}

/* A few stretches turned over leave islands that nest, interleave and lie upside down. */
static pancake_list stack_with_islands(uint64_t *seed, size_t n) {
    pancake_list stack = identity(n);
    for (uint32_t turns = 1 + random_below(seed, 12); turns > 0; turns--) {
        size_t length = 2 + random_below(seed, turns % 4 ? 4 : (uint32_t)n - 1);
        size_t start = random_below(seed, (uint32_t)(n - length + 1));
        pancake_flip((pancake_list){stack.values + start, length}, length);
    }
    return stack;
}

TEST(counts_the_islands_of_taller_stacks) {
    uint64_t seed = 20;
    size_t with_several = 0, above_blocks = 0;
    for (unsigned round = 0; round < 10000; round++) {
        pancake_list stack = stack_with_islands(&seed, 10 + round % 50);
        size_t islands = islands_of(stack), blocks = most_blocks(stack);
        assert_int_equal(bound_of(stack), pancake_breakpoints(stack) + islands);
        assert_true(islands >= blocks);
        with_several += islands > 2;
        above_blocks += islands > blocks;
        pancake_list_free(&stack);
    }
    assert_true(with_several > 1000 && above_blocks > 1000);
}

/* The step that the proof rests on. A flip undoes itself, so this covers a rise too. */
TEST(no_flip_changes_the_bound_by_more_than_1) {
    uint64_t seed = 21;
    for (unsigned round = 0; round < 2000; round++) {
        pancake_list stack = stack_with_islands(&seed, 10 + round % 50);
        size_t before = bound_of(stack);
        for (size_t length = 1; length <= stack.count; length++) {
            pancake_flip(stack, length);
            assert_in_range(bound_of(stack) + 1, before, before + 2);
            pancake_flip(stack, length);
        }
        pancake_list_free(&stack);
    }
}

TEST(refuses_what_is_no_stack) {
    size_t bound = 1;
    assert_int_equal(pancake_lower_bound(LIST(1, 3), &bound, NULL), PANCAKE_BAD_INPUT);
    assert_int_equal(bound, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_stack_up_to_9_against_breadth_first_search),
        cmocka_unit_test(counts_the_islands_of_taller_stacks),
        cmocka_unit_test(no_flip_changes_the_bound_by_more_than_1),
        cmocka_unit_test(refuses_what_is_no_stack),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
