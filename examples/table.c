/* Reads a CSV table of stacks, and gives each a sorting within a budget, beside a proved bound. */
#include <pancake/pancake.h>

#include <stdlib.h>

static pancake_message error;

static void check(pancake_status status) {
    if (status != PANCAKE_OK) {
        fprintf(stderr, "%s\n", error.text);
        exit(EXIT_FAILURE);
    }
}

static void solve(const char *id, pancake_list stack) {
    size_t bound;
    check(pancake_lower_bound(stack, &bound, &error));

    const pancake_solve_options options = {.node_limit = 1000000};
    pancake_list flips;
    pancake_status status =
        pancake_solve_anytime(stack, &options, NULL, NULL, &flips, NULL, &error);
    if (status != PANCAKE_UNDECIDED) /* at the limit there is a sorting too */
        check(status);
    bool is_shortest = status == PANCAKE_OK || flips.count == bound;
    printf("%s: bound %zu, flips %zu, %s\n", id, bound, flips.count,
           is_shortest ? "shortest" : "not proved");
    pancake_list_free(&flips);
}

int main(void) {
    const pancake_input input = {.file = stdin};
    const pancake_style style = {.format = PANCAKE_FORMAT_CSV};
    pancake_stack_reader *reader;
    check(pancake_stack_reader_new(input, style, &reader, &error));

    pancake_list stack;
    pancake_status status;
    while ((status = pancake_stack_reader_next(reader, &stack, &error)) != PANCAKE_END) {
        check(status);
        const char *id = pancake_stack_reader_row(reader).id;
        solve(id ? id : "a stack", stack);
        pancake_list_free(&stack);
    }
    pancake_stack_reader_free(reader);
    return 0;
}
