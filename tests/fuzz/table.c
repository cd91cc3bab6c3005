/* A table's stacks are permutations, a reader that only counts agrees with one that keeps them, and
 * any bytes survive as an id. */
#include "fuzz.h"

static const pancake_style csv = {.format = PANCAKE_FORMAT_CSV};

static void put(pancake_output output, const char *words) {
    output.write(output.context, words, strlen(words));
}

static void write_row(const pancake_stack_reader *table, pancake_list stack,
                      pancake_output output) {
    static const char *const instead[] = {
        [PANCAKE_NO] = "none", [PANCAKE_UNDECIDED] = "UNSOLVED", [PANCAKE_BAD_INPUT] = "faulty"};
    pancake_list flips;
    pancake_status status = pancake_stack_reader_sorting(table, &flips, NULL);
    put(output, "\"");
    pancake_list_write(stack, (pancake_style){0}, output, NULL);
    put(output, "\",\"");
    if (status == PANCAKE_OK)
        pancake_list_write(flips, (pancake_style){0}, output, NULL);
    else
        put(output, instead[status]);
    put(output, "\"\n");
    pancake_list_free(&flips);
}

static pancake_status read_table(pancake_input input, pancake_output output,
                                 pancake_message *error) {
    pancake_stack_reader *table;
    pancake_stack_reader *counts;
    assert(pancake_stack_reader_new(input, csv, &table, NULL) == PANCAKE_OK);
    assert(pancake_stack_reader_new(input, csv, &counts, NULL) == PANCAKE_OK);
    put(output, "stack,flips\n");
    pancake_status status = PANCAKE_OK;
    while (status == PANCAKE_OK) {
        pancake_list stack;
        size_t breakpoints;
        status = pancake_stack_reader_next(table, &stack, error);
        assert(pancake_stack_reader_next_breakpoints(counts, &breakpoints, NULL) == status);
        assert(breakpoints == pancake_breakpoints(stack));
        assert(pancake_stack_check(stack, NULL) == PANCAKE_OK);
        if (status == PANCAKE_OK)
            write_row(table, stack, output);
        pancake_list_free(&stack);
    }
    pancake_stack_reader_free(table);
    pancake_stack_reader_free(counts);
    return status == PANCAKE_END ? PANCAKE_OK : status;
}

static void put_cell(pancake_output output, const uint8_t *data, size_t size) {
    put(output, "\"");
    for (size_t i = 0; i < size; i++) {
        output.write(output.context, (const char *)data + i, 1);
        put(output, data[i] == '"' ? "\"" : "");
    }
    put(output, "\"");
}

/* Nor does a solution of any bytes keep the next row from being read. */
static void check_cells(const uint8_t *data, size_t size) {
    static text made;
    pancake_output output = into(&made);
    put(output, "solution,id,stack\n");
    put_cell(output, data, size);
    put(output, ",");
    put_cell(output, data, size);
    put(output, ",1\nR2,,2 1\n");

    pancake_stack_reader *table;
    pancake_list list;
    assert(pancake_stack_reader_new(from(&made), csv, &table, NULL) == PANCAKE_OK);
    assert(pancake_stack_reader_next(table, &list, NULL) == PANCAKE_OK && list.count == 1);
    pancake_list_free(&list);
    pancake_row row = pancake_stack_reader_row(table);
    assert(row.id_size == size && memcmp(row.id, data, size) == 0);
    assert(pancake_stack_reader_next(table, &list, NULL) == PANCAKE_OK && list.count == 2);
    pancake_list_free(&list);
    assert(pancake_stack_reader_sorting(table, &list, NULL) == PANCAKE_OK && list.count == 1);
    pancake_list_free(&list);
    pancake_stack_reader_free(table);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static text rows, declared;
    read_table((pancake_input){.text = (const char *)data, .size = size}, into(&rows), NULL);
    /* check_reader turns blanks into tabs, which must not be taken for the separator. */
    put(into(&declared), "sep=,\n");
    keep(&declared, (const char *)data, size);
    check_reader(read_table, (const uint8_t *)declared.bytes, declared.size, &rows);
    check_cells(data, size);
    return 0;
}
