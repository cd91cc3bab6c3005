#include "stack/read/ambiguity.h"

static bool is_one_line(const summary *stack) {
    return stack->first.place.line == stack->last_line;
}

/* Whether the first value is the number of the others. */
static bool starts_with_size(const summary *stack) {
    return stack->count >= 2 && stack->first.value == stack->count - 1;
}

pancake_status pancake_refuse_size_above(const summary *stack, pancake_message *error) {
    bool stands_above = !is_one_line(stack) && stack->second_line == stack->last_line;
    if (stack->count > 2 && starts_with_size(stack) && stands_above)
        return REFUSE(error, stack->first.place,
                      "this looks like a size above its stack; use --format sized, or --format "
                      "lines if it is a pancake");
    return PANCAKE_OK;
}

void pancake_track_stack(ambiguity *so_far, const summary *stack, bool enclosed) {
    if (so_far->stacks++ == 0)
        so_far->first_stack = *stack;
    else if (stack->count > so_far->tallest_other)
        so_far->tallest_other = stack->count;
    so_far->any_zero_based |= stack->lowest == 0;
    so_far->any_enclosed |= enclosed;

    /* A permutation stays one without its first value only if that is 0 or the highest. */
    uint32_t first = stack->first.value;
    bool rest_is_stack = first == 0 || first == stack->highest.value;
    so_far->any_without_size |= !rest_is_stack || !starts_with_size(stack);
    so_far->any_without_index |= !rest_is_stack || !is_one_line(stack);
}

/* With indices from 0, the second line would start with 1 and repeat it, and so be refused. Only an
 * input of one stack can therefore be misread. */
static bool may_be_indexed(const ambiguity *all) {
    const summary *only = &all->first_stack;
    return all->stacks == 1 && only->count >= 2 && only->first.value == 0 && is_one_line(only);
}

/* A data frame labels its columns 0, 1, 2 and so on. A first line 1, 2, 3 is suspect only above
 * zero-based stacks, since a lexicographic list of all permutations starts that way too. */
static bool may_have_column_labels(const ambiguity *all) {
    const summary *top = &all->first_stack;
    if (all->stacks == 1)
        return top->count >= 2 && top->first.value == 0 &&
               top->second_line != top->first.place.line;
    bool counts_up = top->breakpoints == 0 && top->first.value == top->lowest;
    return counts_up && is_one_line(top) && top->count == all->tallest_other && all->any_zero_based;
}

bool pancake_find_ambiguity(const ambiguity *all, pancake_message *warning) {
    const char *text = NULL;
    if (all->any_enclosed)
        return false;
    if (!all->any_without_size)
        text = "the first number of each stack was read as a pancake; if it is the size, use "
               "--format sized, and otherwise --format plain to end this warning";
    else if (may_be_indexed(all))
        text = "the first number was read as a pancake; if it is an index, use --format indexed, "
               "and otherwise --format plain to end this warning";
    else if (may_have_column_labels(all))
        text = "this line was read as pancakes; if it holds column labels, remove it or start it "
               "with #, and otherwise use --format plain to end this warning";
    if (text)
        pancake_say(warning, all->first_stack.first.place, "%s", text);
    return text != NULL;
}

const char *pancake_advise_format(const ambiguity *so_far, const summary *stack,
                                  const permutation_fault *fault) {
    /* If only the largest size is missing, the list is a permutation without its faulty value. */
    bool rest_is_stack = stack->count >= 2 && fault->culprit == stack->first.value &&
                         fault->missing == fault->base + fault->count - 1;
    if (!rest_is_stack)
        return "";
    if (starts_with_size(stack) && !so_far->any_without_size)
        return "; if each stack starts with its size, use --format sized";
    if (is_one_line(stack) && !so_far->any_without_index)
        return "; if each line starts with an index, use --format indexed; with more labels, put "
               "each list in quotes";
    return "";
}
