#include "cli/input/entries.h"

#include "base/list.h"

#include <stdlib.h>
#include <string.h>

bool open_entries(entry_file *file, entry_kind kind, const arguments *args, const char *path) {
    *file = (entry_file){.kind = kind};
    if (kind != SORTINGS || args->style.format == PANCAKE_FORMAT_CSV)
        return open_stacks(&file->source, args, path);
    file->source.name = input_name(path);
    input_file *input = &file->source.input;
    if (!open_input(input, path))
        return false;
    pancake_message error;
    pancake_status status =
        pancake_sorting_reader_new(input->stream, listener_for(input), &file->lines, &error);
    return report(status, file->source.name, &error) == EXIT_YES;
}

void free_entry(set_entry *entry) {
    free(entry->id);
    free(entry->similar_id);
    pancake_list_free(&entry->stack);
    pancake_list_free(&entry->flips);
}

void close_entries(entry_file *file) {
    for (size_t i = file->next; i < file->end; i++)
        free_entry(&file->queue[i]);
    free(file->queue);
    pancake_sorting_reader_free(file->lines);
    close_stacks(&file->source);
}

char *copy_id(const char *id, size_t size) {
    char *copy = malloc(size + 1);
    return copy ? memcpy(copy, id, size + 1) : NULL;
}

short_text name_of_entry(const set_entry *entry) {
    enum { MOST_SHOWN = 80 };
    if (!entry->id || entry->id_size > MOST_SHOWN)
        return pancake_short_text("stack %" PRIu64, entry->number);
    return pancake_short_text("stack %" PRIu64 " (id '%s')", entry->number, entry->id);
}

static pancake_status read_fields(entry_file *file, set_entry *entry, pancake_message *error) {
    stack_file *from = &file->source;
    if (file->lines)
        return pancake_sorting_reader_next(file->lines, &entry->flips, error);
    TRY(file->kind == SORTINGS
            ? pancake_stack_reader_next_row(from->reader, &entry->stack, &entry->has_stack, error)
            : fetch_stack(from, &entry->stack, error));
    const pancake_row row =
        file->kind == SORTINGS ? pancake_stack_reader_row(from->reader) : from->row;
    entry->zero_based = row.zero_based;
    entry->line = from->is_suite ? 0 : pancake_stack_reader_line(from->reader);
    entry->optimum = from->listed.optimum;
    entry->id = row.id ? copy_id(row.id, row.id_size) : NULL;
    entry->id_size = row.id_size;
    if (row.id && !entry->id)
        return OUT_OF_MEMORY(error);
    if (file->kind == STACKS)
        return PANCAKE_OK;
    return pancake_stack_reader_sorting(from->reader, &entry->flips, error);
}

/* False at the end, and after a failure. */
static bool read_entry(entry_file *file, set_entry *entry) {
    stack_file *from = &file->source;
    *entry = (set_entry){0};
    pancake_message error;
    const pancake_status status = read_fields(file, entry, &error);
    entry->result = means_unsolved(status) ? EXIT_UNDECIDED : EXIT_YES;
    entry->number = from->count + 1;
    if (record_reading(from, means_unsolved(status) ? PANCAKE_OK : status, &error))
        return true;
    if (file->kind == STACKS_WITH_SORTINGS && entry->line > 0 &&
        !pancake_stack_reader_row(from->reader).has_solution)
        note("name a table of sortings after the stacks, or '-' for standard input");
    free_entry(entry);
    return false;
}

bool read_ahead(entry_file *file, uint64_t count) {
    if (file->next == file->end)
        file->next = file->end = 0;
    while (file->end - file->next < count && !file->source.has_failed) {
        if (ENSURE_INDEX(file->queue, file->capacity, file->end, NULL) != PANCAKE_OK) {
            file->source.has_failed = true;
            return wait_for_turn(&file->source.input) && complain("out of memory");
        }
        if (!read_entry(file, &file->queue[file->end]))
            break;
        file->end++;
    }
    return !file->source.has_failed;
}

bool take_entry(entry_file *file, set_entry *entry) {
    if (!read_ahead(file, 1) || file->next == file->end)
        return false;
    *entry = file->queue[file->next++];
    return true;
}
