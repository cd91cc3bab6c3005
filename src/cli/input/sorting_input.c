/* While a table lists the same stacks in the same order, it is read in step with them. That needs
 * no memory, and works even if ids repeat. From the first row that differs, the rest of the table
 * is loaded and sorted by id, and each stack finds its row by binary search. */
#include "cli/input/sorting_input.h"

#include "base/message.h"
#include "cli/output/cells.h"
#include "stack/read/sortings.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static const char *name_of(const entry_file *file) {
    return file->source.name;
}

/* Moves the entry's flips to the caller. */
static exit_code use_entry(set_entry *entry, pancake_list *flips) {
    *flips = entry->flips;
    entry->flips = (pancake_list){0};
    entry->is_used = true;
    return entry->result;
}

/* Reads both files to their ends, and refuses them unless they have equally many entries. Blank
 * lines after the last sorting do not count. */
static bool end_together(entry_file *file, entry_file *stacks) {
    size_t breakpoints;
    while (read_breakpoint_count(&stacks->source, &breakpoints))
        continue;
    if (stacks->source.has_failed)
        return false;
    const uint64_t stack_count = stacks->source.count;
    uint64_t count = file->source.count;
    for (set_entry entry; take_entry(file, &entry); free_entry(&entry))
        if (!file->lines || entry.result != EXIT_YES || entry.flips.count > 0)
            count = entry.number;
    if (file->source.has_failed)
        return false;
    return count == stack_count ||
           complain("%s has %" PRIu64 " stack%s, but %s has %" PRIu64 " %s%s", name_of(stacks),
                    stack_count, plural(stack_count), name_of(file), count,
                    file->lines ? "sorting" : "row", plural(count));
}

/* A file that holds only [[3],[2]] may be two sortings or one, and the number of stacks decides.
 * The first stack has been taken, so reading one more for each line shows if stacks outnumber
 * lines. */
static bool choose_layout(pancake_sorting_reader *reader, entry_file *stacks) {
    if (!read_ahead(stacks, pancake_count_lines_of_list(reader)))
        return false;
    pancake_expect_sortings(reader, stacks->source.count);
    return true;
}

/* Comparing ids */

/* How strictly ids are compared. Equality at one level implies equality at all earlier ones. */
typedef enum { AS_NUMBERS, WITHOUT_BLANKS, EXACTLY } strictness;

typedef struct {
    const char *start, *end;
} id_key;

/* The part of the id that counts at this level. As numbers, 7.0 and 007 are both 7. */
static id_key key_of(const set_entry *entry, strictness level) {
    const char *start = entry->id, *end = start + entry->id_size;
    /* The quote that print_csv_text puts before a formula is no part of an id. */
    if (*start == '\'' && is_formula(start + 1, entry->id_size - 1))
        start++;
    if (level <= WITHOUT_BLANKS)
        start += strspn(start, " \t");
    while (level <= WITHOUT_BLANKS && end > start && (end[-1] == ' ' || end[-1] == '\t'))
        end--;
    const char *point = level == AS_NUMBERS ? memchr(start, '.', (size_t)(end - start)) : NULL;
    if (point && point + 1 + strspn(point + 1, "0") == end)
        end = point;
    while (level == AS_NUMBERS && end - start > 1 && *start == '0')
        start++;
    return (id_key){start, end};
}

/* Compares level by level up to `last`, so that sorting groups the ids that are equal at any
 * level. */
static int compare_ids(const set_entry *one, const set_entry *other, strictness last) {
    int order = 0;
    for (strictness level = AS_NUMBERS; level <= last && order == 0; level++) {
        const id_key a = key_of(one, level), b = key_of(other, level);
        const size_t a_size = (size_t)(a.end - a.start), b_size = (size_t)(b.end - b.start);
        order = a_size == b_size ? memcmp(a.start, b.start, a_size) : a_size < b_size ? -1 : 1;
    }
    return order;
}

static int compare_exactly(const void *one, const void *other) {
    return compare_ids(one, other, EXACTLY);
}

static int compare_as_numbers(const void *one, const void *other) {
    return compare_ids(one, other, AS_NUMBERS);
}

/* Joining by id */

/* Returns false. The id is quoted before `problem`, and `other` follows it. */
static bool refuse_id(const entry_file *table, const set_entry *row, const char *problem,
                      const char *other) {
    pancake_message error;
    pancake_say(&error, (place){row->line, 1}, "the id '%.100s' %s%s", row->id, problem, other);
    report(PANCAKE_BAD_INPUT, name_of(table), &error);
    return false;
}

static bool same_stack(pancake_list one, pancake_list other) {
    return one.count == other.count &&
           (one.count == 0 ||
            memcmp(one.values, other.values, one.count * sizeof *one.values) == 0);
}

/* Reads the rest of the table, and sorts it by id. No row is taken from the queue after this. */
static bool index_rest(sorting_file *file) {
    entry_file *table = &file->entries;
    if (!read_ahead(table, UINT64_MAX))
        return false;
    file->is_indexed = true;
    qsort(table->queue, table->end, sizeof *table->queue, compare_exactly);
    for (size_t i = 1; i < table->end; i++) {
        const set_entry *a = &table->queue[i - 1], *b = &table->queue[i];
        if (compare_exactly(a, b) == 0)
            return refuse_id(table, a->line > b->line ? a : b, "is repeated", "");
    }
    return true;
}

static set_entry *find_row(const entry_file *table, const set_entry *stack,
                           int (*compare)(const void *, const void *)) {
    return bsearch(stack, table->queue, table->end, sizeof *table->queue, compare);
}

/* Reads the rest of the stacks, and marks the rows that have exactly their ids. */
static bool mark_exact_matches(sorting_file *file, entry_file *stacks) {
    if (!read_ahead(stacks, UINT64_MAX))
        return false;
    for (size_t i = stacks->next; i < stacks->end; i++) {
        set_entry *row = find_row(&file->entries, &stacks->queue[i], compare_exactly);
        if (row)
            row->has_exact_match = true;
    }
    file->has_all_stacks = true;
    return true;
}

/* Called when no row has exactly the stack's id. Sets `*found` to a row whose id differs only in
 * the blanks around it, unless another stack has exactly that row's id. Rows that spell the same
 * number, as 7.0 does 7, record the stack's id for the error message. */
static bool find_similar_row(sorting_file *file, entry_file *stacks, const set_entry *stack,
                             set_entry **found) {
    const entry_file *table = &file->entries;
    set_entry *row = find_row(table, stack, compare_as_numbers);
    while (row && row > table->queue && compare_as_numbers(row - 1, stack) == 0)
        row--;
    for (; row && row < table->queue + table->end && compare_as_numbers(row, stack) == 0; row++) {
        if (!row->similar_id)
            row->similar_id = copy_id(stack->id, stack->id_size);
        if (compare_ids(row, stack, WITHOUT_BLANKS) != 0)
            continue;
        if (!file->has_all_stacks && !mark_exact_matches(file, stacks))
            return false;
        if (!row->has_exact_match)
            *found = row;
    }
    return true;
}

static exit_code look_up(sorting_file *file, entry_file *stacks, const set_entry *stack,
                         pancake_list *flips) {
    set_entry *row = find_row(&file->entries, stack, compare_exactly);
    if (row)
        row->has_exact_match = true;
    else if (!find_similar_row(file, stacks, stack, &row))
        return EXIT_TROUBLE;
    if (!row)
        return EXIT_UNDECIDED;
    if (row->is_used)
        refuse_id(stacks, stack, "is repeated", "");
    else if (row->has_stack && !same_stack(row->stack, stack->stack))
        refuse_id(&file->entries, row, "has another stack in ", name_of(stacks));
    else
        return use_entry(row, flips);
    return EXIT_TROUBLE;
}

static bool is_in_step(const set_entry *row, const set_entry *stack) {
    return row->has_stack && same_stack(row->stack, stack->stack) &&
           (!row->id || !stack->id || compare_exactly(row, stack) == 0);
}

/* A folder of sortings */

/* Each file is read as `verify` reads one. A missing file is a stack that was not solved. */
static exit_code read_from_folder(sorting_file *file, const entry_file *stacks,
                                  const set_entry *stack, pancake_list *flips) {
    char path[LONGEST_PATH];
    if (!stack->id) {
        complain("%s is a folder, but the stacks of %s have no names by which to find each "
                 "NAME.flips; take the stacks from a suite, or the sortings from a file",
                 file->folder, name_of(stacks));
        return EXIT_TROUBLE;
    }
    if (strlen(stack->id) < stack->id_size ||
        !path_in_folder(path, file->folder, stack->id, ".flips")) {
        refuse_id(stacks, stack, "is not the name of a file within ", file->folder);
        return EXIT_TROUBLE;
    }
    input_file input = {.path = path, .stream.file = open_for_reading(path)};
    if (!input.stream.file && errno == ENOENT)
        return EXIT_UNDECIDED;
    if (!input.stream.file) {
        complain("cannot open %s: %s", path, strerror(errno));
        return EXIT_TROUBLE;
    }
    file->has_any_file = true;
    pancake_message error;
    const pancake_status status =
        pancake_flips_read_with(input.stream, listener_for(&input), flips, &error);
    close_input(&input);
    return means_unsolved(status) ? EXIT_UNDECIDED : report(status, path, &error);
}

/* Any operand */

bool open_sortings(sorting_file *file, const arguments *args, const char *path) {
    file->folder = names_folder(path) ? path : NULL;
    return file->folder || open_entries(&file->entries, SORTINGS, args, path);
}

exit_code read_sorting(sorting_file *file, entry_file *stacks, const set_entry *stack,
                       pancake_list *flips) {
    entry_file *entries = &file->entries;
    *flips = (pancake_list){0};
    if (file->folder)
        return read_from_folder(file, stacks, stack, flips);
    if (file->is_indexed)
        return look_up(file, stacks, stack, flips);
    if (entries->lines && stack->number == 1 && !choose_layout(entries->lines, stacks))
        return EXIT_TROUBLE;
    if (!read_ahead(entries, 1))
        return EXIT_TROUBLE;
    if (entries->end == 0)
        return file->has_ids || end_together(entries, stacks) ? EXIT_UNDECIDED : EXIT_TROUBLE;
    file->has_ids = entries->queue->id && stack->id;
    set_entry next;
    if ((entries->lines || is_in_step(entries->queue, stack)) && take_entry(entries, &next)) {
        const exit_code result = use_entry(&next, flips);
        free_entry(&next);
        return result;
    }
    if (file->has_ids)
        return index_rest(file) ? look_up(file, stacks, stack, flips) : EXIT_TROUBLE;
    complain("row %" PRIu64 " of %s does not hold stack %" PRIu64 " of %s; "
             "give both tables a column 'id', or the same stacks in the same order",
             stack->number, name_of(entries), stack->number, name_of(stacks));
    return EXIT_TROUBLE;
}

bool check_all_used(sorting_file *file, entry_file *stacks) {
    entry_file *table = &file->entries;
    if (file->folder && !file->has_any_file)
        note("%s has no NAME.flips for any stack of %s", file->folder, name_of(stacks));
    if (file->folder)
        return true;
    if (!file->has_ids)
        return end_together(table, stacks);
    if (!file->is_indexed && !index_rest(file))
        return false;
    const set_entry *unused = NULL;
    for (size_t i = 0; i < table->end; i++)
        if (!table->queue[i].is_used && (!unused || table->queue[i].line < unused->line))
            unused = &table->queue[i];
    if (!unused)
        return true;
    /* The ids of the rows that were read in step are forgotten. */
    const char *problem =
        table->end < table->source.count ? "is repeated, or is not in " : "is not in ";
    refuse_id(table, unused, problem, name_of(stacks));
    if (unused->similar_id)
        note("%s has the id '%.100s', but ids are compared as text", name_of(stacks),
             unused->similar_id);
    return false;
}
