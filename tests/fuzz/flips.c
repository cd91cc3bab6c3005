/* Whatever is accepted gets the same verdict from verify as from a plain array. */
#include "fuzz.h"

static void check_verdict(pancake_list flips) {
    uint32_t start[] = {5, 2, 3, 1, 4}, plain[] = {5, 2, 3, 1, 4};
    const pancake_list stack = {plain, 5};
    size_t made = 0, wasted = 0;
    while (made < flips.count && pancake_flip(stack, flips.values[made]))
        if (pancake_breakpoints(stack) + ++made != 4 && !wasted)
            wasted = made;
    pancake_verdict verdict;
    pancake_verify((pancake_list){start, 5}, flips, true, &verdict, NULL);
    assert(verdict.wasted == wasted && verdict.out_of_range == (made < flips.count ? made + 1 : 0));
    assert(verdict.sorted == (made == flips.count && pancake_breakpoints(stack) == 0));
}

static pancake_status read_flips(pancake_input input, pancake_output output,
                                 pancake_message *error) {
    pancake_list flips;
    pancake_status status = pancake_flips_read(input, &flips, error);
    pancake_list_write(flips, (pancake_style){0}, output, NULL);
    check_verdict(flips);
    pancake_list_free(&flips);
    return status;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static text flips;
    check_reader(read_flips, data, size, &flips);
    return 0;
}
