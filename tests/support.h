/* What the suites share. Its stack and formula logic is deliberately plain, and apart from the
 * library's. */
#ifndef TESTS_SUPPORT_H
#define TESTS_SUPPORT_H

#include <pancake/pancake.h>

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

/* cmocka 2.0 deprecates assert_in_range for two names that 1.1 lacks. Of those, only the signed one
 * compiles without warnings, and no test's numbers are too large for it. */
#ifdef assert_int_in_range
#undef assert_in_range
#define assert_in_range assert_int_in_range
#endif

#define TEST(name) static void name(void **state __attribute__((unused)))
#define LENGTH(array) (sizeof(array) / sizeof *(array))
#define LIST(...) ((pancake_list){(uint32_t[]){__VA_ARGS__}, LENGTH(((uint32_t[]){__VA_ARGS__}))})
#define TEXT(literal) ((pancake_input){.text = (literal), .size = sizeof(literal) - 1})
#define assert_ok(call) assert_int_equal(call, PANCAKE_OK)
#define assert_contains(text, piece)                                                               \
    do {                                                                                           \
        if (!strstr(text, piece))                                                                  \
            fail_msg("\"%s\" is not in \"%s\"", piece, text);                                      \
    } while (0)
#define FOR_EACH_LAYOUT(layout)                                                                    \
    for (pancake_layout layout = 0; (layout) <= PANCAKE_LAYOUT_COMPACT; (layout)++)

static inline pancake_input input_of(const char *text) {
    return (pancake_input){.text = text, .size = strlen(text)};
}

/* Output gathered as a string. Free `text`. */
typedef struct {
    char *text;
    size_t size;
} capture;

pancake_output capture_into(capture *into);

/* Appends the label, and the message as "LINE:COLUMN: text". */
void log_message(capture *log, const char *label, const pancake_message *message);

void assert_same_list(pancake_list a, pancake_list b);

/* Free these with pancake_list_free. */
pancake_list copy_of(pancake_list list);
pancake_list identity(size_t n);
pancake_list random_stack(uint64_t *seed, size_t n);
pancake_list stack_of(const pancake_formula *formula, pancake_layout layout);

uint32_t random_below(uint64_t *seed, uint32_t bound);

/* Steps through all permutations in lexicographic order. False after the last. */
bool next_permutation(pancake_list stack);

/* The fewest flips for each stack of n <= 9, in the order of next_permutation. Free it. */
uint8_t *distances_by_rank(size_t n);

bool is_sorted(pancake_list stack);

/* Replays on a plain array. */
bool flips_sort(pancake_list stack, pancake_list flips);

/* By exhaustive search. The stack is left as it was. */
uint64_t count_efficient_sortings(pancake_list stack);

pancake_formula *formula_of(const char *dimacs);
pancake_sizes sizes_of(const pancake_formula *formula, pancake_layout layout);
pancake_formula *random_formula(uint64_t *seed, uint32_t variables, uint32_t clauses,
                                uint32_t narrowest, uint32_t widest);

/* Bit v - 1 of an assignment is variable v. */
uint32_t bits_of(pancake_model model);
bool satisfies(const pancake_formula *formula, uint32_t assignment);
bool is_satisfiable(const pancake_formula *formula);

#endif
