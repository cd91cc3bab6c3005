/* A line that is accepted as one sorting of a set has the same flips when it is read alone. */
#include "fuzz.h"

static void assert_same_alone(pancake_input line, pancake_list flips) {
    pancake_list alone;
    assert(pancake_flips_read(line, &alone, NULL) == PANCAKE_OK && alone.count == flips.count);
    for (size_t i = 0; i < flips.count; i++)
        assert(alone.values[i] == flips.values[i]);
    pancake_list_free(&alone);
}

static pancake_status read_sortings(pancake_input input, pancake_output output,
                                    pancake_message *error) {
    const bool is_one_line =
        !memchr(input.text, '\n', input.size) && !memchr(input.text, '\r', input.size);
    pancake_sorting_reader *sortings;
    assert(pancake_sorting_reader_new(input, (pancake_listener){0}, &sortings, NULL) == PANCAKE_OK);
    pancake_status status = PANCAKE_OK;
    pancake_list first = {0};
    size_t calls = 0;
    bool first_is_sorting = false;
    while (status == PANCAKE_OK || status == PANCAKE_NO || status == PANCAKE_UNDECIDED) {
        pancake_list flips;
        status = pancake_sorting_reader_next(sortings, &flips, error);
        if (status == PANCAKE_OK)
            pancake_list_write(flips, (pancake_style){0}, output, NULL);
        else if (status == PANCAKE_NO || status == PANCAKE_UNDECIDED)
            output.write(output.context, "none\n", strlen("none\n"));
        if (calls++ == 0) {
            first = flips;
            first_is_sorting = status == PANCAKE_OK;
        } else {
            pancake_list_free(&flips);
        }
    }
    if (is_one_line && first_is_sorting && calls == 2 && status == PANCAKE_END)
        assert_same_alone(input, first);
    pancake_list_free(&first);
    pancake_sorting_reader_free(sortings);
    return status == PANCAKE_END ? PANCAKE_OK : status;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static text sortings;
    check_reader(read_sortings, data, size, &sortings);
    return 0;
}
