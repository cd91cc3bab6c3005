#include "cli/input/sorting_input.h"

#include <inttypes.h>
#include <string.h>

bool open_sortings(sorting_file *file, const arguments *args, const char *path) {
    *file = (sorting_file){.path = path};
    if (args->style.format == PANCAKE_FORMAT_CSV) {
        file->is_table = open_stacks(&file->table, args, path);
        return file->is_table;
    }
    if (!open_input(&file->input, path))
        return false;
    pancake_message error;
    pancake_status status = pancake_sorting_reader_new(
        file->input.stream, listener_for(&file->input), &file->lines, &error);
    return report(status, input_name(path), &error) == EXIT_YES;
}

void close_sortings(sorting_file *file) {
    if (file->is_table)
        close_stacks(&file->table);
    pancake_sorting_reader_free(file->lines);
    if (file->input.stream.file)
        close_input(&file->input);
}

/* "none" and "unknown" are both answers without a sorting, and no fault of the file. */
static exit_code code_of_sorting(pancake_status status, const char *path,
                                 const pancake_message *error) {
    if (status == PANCAKE_NO || status == PANCAKE_UNDECIDED)
        return EXIT_UNDECIDED;
    return report(status, input_name(path), error);
}

exit_code sorting_in_row(const stack_file *table, pancake_list *flips) {
    pancake_message error;
    pancake_status status = pancake_stack_reader_sorting(table->reader, flips, &error);
    return code_of_sorting(status, table->input.path, &error);
}

/* Unequal lengths */

static bool skip_stacks(stack_file *stacks) {
    size_t breakpoints;
    while (!stacks->has_ended && read_breakpoint_count(stacks, &breakpoints))
        continue;
    return !stacks->has_failed;
}

/* `all_are_empty` becomes false if one is not. */
static bool skip_lines(sorting_file *file, bool *all_are_empty) {
    for (;; file->line_count++) {
        pancake_list flips;
        pancake_message error;
        pancake_status status = pancake_sorting_reader_next(file->lines, &flips, &error);
        if (status == PANCAKE_END)
            return true;
        *all_are_empty &= status == PANCAKE_OK && flips.count == 0;
        pancake_list_free(&flips);
        if (code_of_sorting(status, file->path, &error) == EXIT_TROUBLE)
            return false;
    }
}

static const char *plural(uint64_t count) {
    return count == 1 ? "" : "s";
}

bool end_together(sorting_file *file, stack_file *stacks) {
    bool rest_is_empty = !file->is_table;
    if (!skip_stacks(stacks))
        return false;
    if (file->is_table ? !skip_stacks(&file->table) : !skip_lines(file, &rest_is_empty))
        return false;
    uint64_t count = file->is_table ? file->table.count : file->line_count;
    if (count == stacks->count)
        return true;
    complain("%s has %" PRIu64 " stack%s, but %s has %" PRIu64 " %s%s",
             input_name(stacks->input.path), stacks->count, plural(stacks->count),
             input_name(file->path), count, file->is_table ? "row" : "line", plural(count));
    if (count > stacks->count && rest_is_empty)
        note("the extra lines are empty, but they count: an empty line answers a sorted stack");
    return false;
}

static exit_code refuse_early_end(sorting_file *file, stack_file *stacks) {
    end_together(file, stacks);
    return EXIT_TROUBLE;
}

/* Reading in step */

static bool same_bytes(const void *one, size_t one_size, const void *other, size_t other_size) {
    return one_size == other_size && (one_size == 0 || memcmp(one, other, one_size) == 0);
}

static bool rows_agree(const stack_file *one, pancake_list one_stack, const stack_file *other,
                       pancake_list other_stack) {
    const pancake_row a = pancake_stack_reader_row(one->reader);
    const pancake_row b = pancake_stack_reader_row(other->reader);
    if (a.id && b.id && !same_bytes(a.id, a.id_size, b.id, b.id_size))
        return complain("stack %" PRIu64 " has the id '%.200s' in %s, but '%.200s' in %s; "
                        "the tables need the same rows in the same order",
                        one->count, a.id, input_name(one->input.path), b.id,
                        input_name(other->input.path));
    if (!same_bytes(one_stack.values, one_stack.count * sizeof *one_stack.values,
                    other_stack.values, other_stack.count * sizeof *other_stack.values))
        return complain("stack %" PRIu64 " of %s is not that of %s; "
                        "the tables need the same rows in the same order",
                        one->count, input_name(other->input.path), input_name(one->input.path));
    return true;
}

static exit_code next_row(sorting_file *file, stack_file *stacks, pancake_list stack,
                          pancake_list *flips) {
    pancake_list repeated;
    if (!read_stack(&file->table, &repeated))
        return file->table.has_failed ? EXIT_TROUBLE : refuse_early_end(file, stacks);
    bool agree = rows_agree(stacks, stack, &file->table, repeated);
    pancake_list_free(&repeated);
    return agree ? sorting_in_row(&file->table, flips) : EXIT_TROUBLE;
}

exit_code next_sorting(sorting_file *file, stack_file *stacks, pancake_list stack,
                       pancake_list *flips) {
    *flips = (pancake_list){0};
    if (file->is_table)
        return next_row(file, stacks, stack, flips);
    pancake_message error;
    pancake_status status = pancake_sorting_reader_next(file->lines, flips, &error);
    if (status == PANCAKE_END)
        return refuse_early_end(file, stacks);
    file->line_count++;
    return code_of_sorting(status, file->path, &error);
}
