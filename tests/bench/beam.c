/* Usage: beam WIDTH < STACKS
 * The solver's beam search alone: one beam from each stack and one from its inverse. It prints the
 * shorter sorting, or "unknown" if neither finds one. The stacks must not be sorted already. */
#include "solver/beam/beam.h"

#include <pancake/pancake.h>

#include <stdlib.h>

static bool print_shorter_sorting(pancake_list stack, size_t width) {
    search_budget budget = pancake_budget_start(NULL, NULL, NULL);
    beam_plan plan = {.width = width, .longest = 2 * stack.count};
    pancake_list forwards, backwards = {0};
    bool had_memory = pancake_beam(stack, plan, &budget, &forwards);
    plan.inverted = true;
    plan.longest = forwards.count ? forwards.count : plan.longest;
    had_memory = had_memory && pancake_beam(stack, plan, &budget, &backwards);

    const pancake_list shorter = backwards.count ? backwards : forwards;
    for (size_t i = 0; i < shorter.count; i++)
        printf("%lu ", (unsigned long)shorter.values[i]);
    puts(shorter.count ? "" : "unknown");
    pancake_list_free(&forwards);
    pancake_list_free(&backwards);
    return had_memory;
}

int main(int argc, char **argv) {
    pancake_stack_reader *reader;
    const pancake_input input = {.file = stdin};
    if (argc != 2 ||
        pancake_stack_reader_new(input, (pancake_style){0}, &reader, NULL) != PANCAKE_OK)
        return 2;
    pancake_list stack;
    pancake_status status;
    while ((status = pancake_stack_reader_next(reader, &stack, NULL)) == PANCAKE_OK) {
        const bool had_memory = print_shorter_sorting(stack, strtoul(argv[1], NULL, 10));
        pancake_list_free(&stack);
        if (!had_memory)
            break;
    }
    pancake_stack_reader_free(reader);
    return status == PANCAKE_END ? 0 : 2;
}
