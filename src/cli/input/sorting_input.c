/* While a table repeats the stacks in their order, it is read in step with them, as lines are. That
 * takes no memory, and leaves no doubt even where ids repeat. From the first row that does not, the
 * rest of the table is kept, and each stack looks up its id there. */
#include "cli/input/sorting_input.h"

#include "base/list.h"
#include "cli/output/cells.h"

#include <stdlib.h>
#include <string.h>

/* A line, or a row of a table. */
struct sorting_entry {
    char *id; /* or NULL */
    size_t id_size;
    uint64_t line;
    pancake_list stack, flips;
    exit_code result; /* EXIT_UNDECIDED if it has no sorting */
    bool has_stack, is_used;
};

static void free_entry(sorting_entry *entry) {
    free(entry->id);
    pancake_list_free(&entry->stack);
    pancake_list_free(&entry->flips);
}

/* Gives the caller its flips. */
static exit_code use_entry(sorting_entry *entry, pancake_list *flips) {
    *flips = entry->flips;
    entry->flips = (pancake_list){0};
    entry->is_used = true;
    return entry->result;
}

static const char *name_of(const stack_file *file) {
    return input_name(file->input.path);
}

bool open_sortings(sorting_file *file, const arguments *args, const char *path) {
    *file = (sorting_file){0};
    if (args->style.format == PANCAKE_FORMAT_CSV)
        return open_stacks(&file->source, args, path);
    input_file *input = &file->source.input;
    if (!open_input(input, path))
        return false;
    pancake_message error;
    pancake_status status =
        pancake_sorting_reader_new(input->stream, listener_for(input), &file->lines, &error);
    return report(status, input_name(path), &error) == EXIT_YES;
}

void close_sortings(sorting_file *file) {
    for (size_t i = 0; i < file->row_count; i++)
        free_entry(&file->rows[i]);
    free(file->rows);
    pancake_sorting_reader_free(file->lines);
    if (file->source.input.stream.file)
        close_stacks(&file->source);
}

/* "none" and "unknown" are both answers without a sorting, and no fault of the file. */
static exit_code code_of_sorting(pancake_status status, const stack_file *file,
                                 const pancake_message *error) {
    if (status == PANCAKE_NO || status == PANCAKE_UNDECIDED)
        return EXIT_UNDECIDED;
    return report(status, name_of(file), error);
}

exit_code sorting_in_row(const stack_file *table, pancake_list *flips) {
    pancake_message error;
    const pancake_status status = pancake_stack_reader_sorting(table->reader, flips, &error);
    const exit_code code = code_of_sorting(status, table, &error);
    if (code == EXIT_TROUBLE && !pancake_stack_reader_row(table->reader).has_solution)
        note("name a table of sortings after the stacks, or '-' for standard input");
    return code;
}

static pancake_status read_row(pancake_stack_reader *table, sorting_entry *entry,
                               pancake_message *error) {
    TRY(pancake_stack_reader_next_row(table, &entry->stack, &entry->has_stack, error));
    const pancake_row row = pancake_stack_reader_row(table);
    entry->line = pancake_stack_reader_line(table);
    if (row.id) {
        entry->id = malloc(row.id_size + 1);
        if (!entry->id)
            return OUT_OF_MEMORY(error);
        memcpy(entry->id, row.id, row.id_size + 1);
        entry->id_size = row.id_size;
    }
    return pancake_stack_reader_sorting(table, &entry->flips, error);
}

/* False at the end, and after a failure. Otherwise free the entry. */
static bool read_entry(sorting_file *file, sorting_entry *entry) {
    stack_file *source = &file->source;
    *entry = (sorting_entry){0};
    pancake_message error;
    pancake_status status = file->lines
                                ? pancake_sorting_reader_next(file->lines, &entry->flips, &error)
                                : read_row(source->reader, entry, &error);
    if (status == PANCAKE_END)
        return false;
    source->count++;
    entry->result = code_of_sorting(status, source, &error);
    source->has_failed = entry->result == EXIT_TROUBLE;
    if (source->has_failed)
        free_entry(entry);
    return !source->has_failed;
}

/* Reads both to their ends, and refuses them unless they are equally long. Blank lines behind the
 * last stack's sorting do not count. */
static bool end_together(sorting_file *file, stack_file *stacks) {
    size_t breakpoints;
    while (read_breakpoint_count(stacks, &breakpoints))
        continue;
    uint64_t count = file->source.count;
    for (sorting_entry entry; !stacks->has_failed && read_entry(file, &entry); free_entry(&entry))
        if (!file->lines || entry.result != EXIT_YES || entry.flips.count > 0)
            count = file->source.count;
    if (stacks->has_failed || file->source.has_failed)
        return false;
    return count == stacks->count ||
           complain("%s has %" PRIu64 " stack%s, but %s has %" PRIu64 " %s%s", name_of(stacks),
                    stacks->count, plural(stacks->count), name_of(&file->source), count,
                    file->lines ? "sorting" : "row", plural(count));
}

/* Joining by id */

/* Returns false. The id is quoted before `problem`, and `other` follows it. */
static bool refuse_id(const stack_file *table, const sorting_entry *row, const char *problem,
                      const char *other) {
    pancake_message error;
    pancake_say(&error, (place){row->line, 1}, "the id '%.100s' %s%s", row->id, problem, other);
    report(PANCAKE_BAD_INPUT, name_of(table), &error);
    return false;
}

/* The quote that print_csv_text puts before a formula is no part of an id. */
static size_t size_of_guard(const sorting_entry *row) {
    return row->id[0] == '\'' && is_formula(row->id + 1, row->id_size - 1) ? 1 : 0;
}

static int compare_ids(const void *one, const void *other) {
    const sorting_entry *a = one, *b = other;
    const size_t a_start = size_of_guard(a), a_size = a->id_size - a_start;
    const size_t b_start = size_of_guard(b), b_size = b->id_size - b_start;
    if (a_size != b_size)
        return a_size < b_size ? -1 : 1;
    return memcmp(a->id + a_start, b->id + b_start, a_size);
}

static bool same_stack(pancake_list one, pancake_list other) {
    return one.count == other.count &&
           (one.count == 0 ||
            memcmp(one.values, other.values, one.count * sizeof *one.values) == 0);
}

/* Takes over `next`, and keeps it with all the rows below it. */
static bool keep_rest(sorting_file *file, sorting_entry next) {
    do {
        sorting_entry *rows =
            pancake_grow(file->rows, &file->capacity, file->row_count + 1, sizeof next);
        if (!rows) {
            free_entry(&next);
            return complain("out of memory");
        }
        file->rows = rows;
        rows[file->row_count++] = next;
    } while (read_entry(file, &next));
    if (file->source.has_failed)
        return false;
    qsort(file->rows, file->row_count, sizeof next, compare_ids);
    for (size_t i = 1; i < file->row_count; i++) {
        const sorting_entry *a = &file->rows[i - 1], *b = &file->rows[i];
        if (compare_ids(a, b) == 0)
            return refuse_id(&file->source, a->line > b->line ? a : b, "is repeated", "");
    }
    return true;
}

static exit_code look_up(sorting_file *file, const stack_file *stacks, const sorting_entry *wanted,
                         pancake_list *flips) {
    sorting_entry *row = bsearch(wanted, file->rows, file->row_count, sizeof *row, compare_ids);
    if (!row)
        return EXIT_UNDECIDED;
    if (row->is_used)
        refuse_id(stacks, wanted, "is repeated", "");
    else if (row->has_stack && !same_stack(row->stack, wanted->stack))
        refuse_id(&file->source, row, "has another stack in ", name_of(stacks));
    else
        return use_entry(row, flips);
    return EXIT_TROUBLE;
}

static bool is_in_step(const sorting_entry *row, const sorting_entry *wanted) {
    return row->has_stack && same_stack(row->stack, wanted->stack) &&
           (!row->id || !wanted->id || compare_ids(row, wanted) == 0);
}

exit_code read_sorting(sorting_file *file, stack_file *stacks, pancake_list stack,
                       pancake_list *flips) {
    const pancake_row row = pancake_stack_reader_row(stacks->reader);
    const sorting_entry wanted = {.id = (char *)row.id,
                                  .id_size = row.id_size,
                                  .line = pancake_stack_reader_line(stacks->reader),
                                  .stack = stack};
    *flips = (pancake_list){0};
    if (file->rows)
        return look_up(file, stacks, &wanted, flips);
    sorting_entry next;
    if (!read_entry(file, &next)) {
        bool may_end = !file->source.has_failed && (file->has_ids || end_together(file, stacks));
        return may_end ? EXIT_UNDECIDED : EXIT_TROUBLE;
    }
    file->has_ids = next.id && wanted.id;
    const bool fits = file->lines || is_in_step(&next, &wanted);
    if (!fits && file->has_ids)
        return keep_rest(file, next) ? look_up(file, stacks, &wanted, flips) : EXIT_TROUBLE;
    const exit_code result = fits ? use_entry(&next, flips) : EXIT_TROUBLE;
    if (!fits)
        complain("row %" PRIu64 " of %s does not hold stack %" PRIu64 " of %s; "
                 "give both tables a column 'id', or the same stacks in the same order",
                 stacks->count, name_of(&file->source), stacks->count, name_of(stacks));
    free_entry(&next);
    return result;
}

bool check_all_used(sorting_file *file, stack_file *stacks) {
    if (!file->has_ids)
        return end_together(file, stacks);
    sorting_entry next;
    if (read_entry(file, &next) ? !keep_rest(file, next) : file->source.has_failed)
        return false;
    const sorting_entry *unused = NULL;
    for (size_t i = 0; i < file->row_count; i++)
        if (!file->rows[i].is_used && (!unused || file->rows[i].line < unused->line))
            unused = &file->rows[i];
    /* The ids of the rows that were read in step are forgotten. */
    const char *problem =
        file->row_count < file->source.count ? "is repeated, or is not in " : "is not in ";
    return !unused || refuse_id(&file->source, unused, problem, name_of(stacks));
}
