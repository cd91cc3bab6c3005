#include "support.h"

#include "base/list.h"

static bool capture_bytes(void *context, const char *bytes, size_t size) {
    capture *into = context;
    char *text = realloc(into->text, into->size + size + 1);
    if (!text)
        abort();
    memcpy(text + into->size, bytes, size);
    into->size += size;
    text[into->size] = '\0';
    into->text = text;
    return true;
}

pancake_output capture_into(capture *into) {
    *into = (capture){calloc(1, 1), 0};
    return (pancake_output){capture_bytes, into};
}

void log_message(capture *log, const char *label, const pancake_message *message) {
    char line[600];
    sprintf(line, "%s%" PRIu64 ":%" PRIu64 ": %s", label, message->line, message->column,
            message->text);
    capture_bytes(log, line, strlen(line));
}

void assert_same_list(pancake_list a, pancake_list b) {
    assert_int_equal(a.count, b.count);
    for (size_t i = 0; i < a.count && i < b.count; i++)
        assert_int_equal(a.values[i], b.values[i]);
}

pancake_list identity(size_t n) {
    pancake_list stack;
    assert_ok(pancake_list_new(n, &stack, NULL));
    for (size_t i = 0; i < n; i++)
        stack.values[i] = (uint32_t)i + 1;
    return stack;
}

pancake_list copy_of(pancake_list list) {
    pancake_list copy = identity(list.count);
    for (size_t i = 0; i < list.count; i++)
        copy.values[i] = list.values[i];
    return copy;
}

uint32_t random_below(uint64_t *seed, uint32_t bound) {
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)((*seed >> 32) * bound >> 32);
}

static void swap(uint32_t *a, uint32_t *b) {
    uint32_t kept = *a;
    *a = *b;
    *b = kept;
}

static void reverse(uint32_t *values, size_t count) {
    for (size_t i = 0; i < count / 2; i++)
        swap(&values[i], &values[count - 1 - i]);
}

pancake_list random_stack(uint64_t *seed, size_t n) {
    pancake_list stack = identity(n);
    for (size_t i = n; i > 1; i--)
        swap(&stack.values[i - 1], &stack.values[random_below(seed, (uint32_t)i)]);
    return stack;
}

bool next_permutation(pancake_list stack) {
    size_t tail = stack.count ? stack.count - 1 : 0, larger = tail;
    while (tail > 0 && stack.values[tail - 1] > stack.values[tail])
        tail--;
    if (tail == 0)
        return false;
    while (stack.values[larger] < stack.values[tail - 1])
        larger--;
    swap(&stack.values[tail - 1], &stack.values[larger]);
    reverse(stack.values + tail, stack.count - tail);
    return true;
}

static size_t lexicographic_rank(const uint32_t *stack, size_t n) {
    size_t rank = 0;
    for (size_t i = 0; i < n; i++) {
        rank *= n - i;
        for (size_t j = i + 1; j < n; j++)
            rank += stack[j] < stack[i];
    }
    return rank;
}

uint8_t *distances_by_rank(size_t n) {
    enum { UNSEEN = 255 };
    size_t total = 1;
    for (size_t i = 2; i <= n; i++)
        total *= i;
    uint8_t *distances = malloc(total);
    uint32_t(*queue)[9] = calloc(total, sizeof *queue);
    if (!distances || !queue)
        abort();
    memset(distances, UNSEEN, total);
    for (size_t i = 0; i < n; i++)
        queue[0][i] = (uint32_t)i + 1;
    distances[0] = 0;
    for (size_t done = 0, found = 1; done < found; done++) {
        uint32_t *stack = queue[done];
        uint8_t next = (uint8_t)(distances[lexicographic_rank(stack, n)] + 1);
        for (size_t length = 2; length <= n; length++) {
            reverse(stack, length);
            uint8_t *distance = &distances[lexicographic_rank(stack, n)];
            if (*distance == UNSEEN) {
                *distance = next;
                memcpy(queue[found++], stack, sizeof *queue);
            }
            reverse(stack, length);
        }
    }
    free(queue);
    return distances;
}

bool is_sorted(pancake_list stack) {
    for (size_t i = 0; i < stack.count; i++)
        if (stack.values[i] != i + 1)
            return false;
    return true;
}

bool flips_sort(pancake_list stack, pancake_list flips) {
    pancake_list copy = copy_of(stack);
    size_t made = 0;
    while (made < flips.count && flips.values[made] >= 1 && flips.values[made] <= stack.count)
        reverse(copy.values, flips.values[made++]);
    bool sorted = made == flips.count && is_sorted(copy);
    pancake_list_free(&copy);
    return sorted;
}

uint64_t count_efficient_sortings(pancake_list stack) {
    uint32_t lengths[2];
    size_t options = pancake_efficient_flips(stack, lengths);
    uint64_t count = options == 0 && is_sorted(stack);
    for (size_t i = 0; i < options; i++) {
        reverse(stack.values, lengths[i]);
        count += count_efficient_sortings(stack);
        reverse(stack.values, lengths[i]);
    }
    return count;
}

pancake_formula *formula_of(const char *dimacs) {
    pancake_formula *formula;
    pancake_message error;
    if (pancake_formula_read(input_of(dimacs), NULL, &formula, &error) != PANCAKE_OK)
        fail_msg("%s: %s", dimacs, error.text);
    return formula;
}

pancake_sizes sizes_of(const pancake_formula *formula, pancake_layout layout) {
    pancake_sizes sizes;
    assert_ok(pancake_measure(formula, layout, &sizes, NULL));
    return sizes;
}

pancake_list stack_of(const pancake_formula *formula, pancake_layout layout) {
    pancake_list stack;
    assert_ok(pancake_reduce(formula, layout, &stack, NULL));
    return stack;
}

pancake_formula *random_formula(uint64_t *seed, uint32_t variables, uint32_t clauses,
                                uint32_t narrowest, uint32_t widest) {
    pancake_formula *formula;
    assert_ok(pancake_formula_new(variables, &formula, NULL));
    for (uint32_t i = 0; i < clauses; i++) {
        int32_t clause[16];
        size_t width = narrowest + random_below(seed, widest - narrowest + 1);
        for (size_t j = 0; j < width; j++) {
            clause[j] = (int32_t)random_below(seed, variables) + 1;
            clause[j] *= random_below(seed, 2) ? 1 : -1;
        }
        assert_ok(pancake_formula_add_clause(formula, clause, width, NULL));
    }
    return formula;
}

uint32_t bits_of(pancake_model model) {
    uint32_t bits = 0;
    for (size_t i = 0; i < model.count; i++)
        bits |= (uint32_t)model.values[i] << i;
    return bits;
}

bool satisfies(const pancake_formula *formula, uint32_t assignment) {
    size_t count;
    const int32_t *literals = pancake_formula_literals(formula, &count);
    bool clause_true = false;
    for (size_t i = 0; i < count; i++) {
        if (literals[i] == 0 && !clause_true)
            return false;
        clause_true =
            literals[i] != 0 &&
            (clause_true || (assignment >> (abs(literals[i]) - 1) & 1) == (literals[i] > 0));
    }
    return true;
}

bool is_satisfiable(const pancake_formula *formula) {
    uint32_t variables = sizes_of(formula, PANCAKE_LAYOUT_PAPER).input_variables;
    for (uint32_t assignment = 0; assignment < UINT32_C(1) << variables; assignment++)
        if (satisfies(formula, assignment))
            return true;
    return false;
}
