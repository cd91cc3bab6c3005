#include "stack/write.h"

static const struct {
    char separator;
    const char *ending;
} formats[] = {[PANCAKE_FORMAT_PLAIN] = {' ', "\n"}, [PANCAKE_FORMAT_LINES] = {'\n', "\n"},
               [PANCAKE_FORMAT_SIZED] = {' ', "\n"}, [PANCAKE_FORMAT_INDEXED] = {' ', "\n"},
               [PANCAKE_FORMAT_JSON] = {',', "]\n"}, [PANCAKE_FORMAT_CSV] = {',', "\"\n"}};

pancake_status pancake_begin_stack(pancake_style style, size_t count, pancake_output output,
                                   writer **out, pancake_message *error) {
    if ((size_t)style.format >= COUNT_OF(formats))
        return REFUSE(error, NOWHERE, "there is no format %u", (unsigned)style.format);
    TRY(pancake_writer_new(output, formats[style.format].separator, out, error));
    if (style.format == PANCAKE_FORMAT_LINES && style.index > 0)
        pancake_write_text(*out, "\n");
    else if (style.format == PANCAKE_FORMAT_SIZED)
        pancake_print(*out, "%zu\n", count);
    else if (style.format == PANCAKE_FORMAT_INDEXED)
        pancake_print(*out, "%" PRIu64 "%s", style.index, count ? " " : "");
    else if (style.format == PANCAKE_FORMAT_JSON)
        pancake_write_text(*out, "[");
    else if (style.format == PANCAKE_FORMAT_CSV)
        pancake_print(*out, "%s%" PRIu64 ",%zu,\"", style.index == 0 ? "id,n,permutation\n" : "",
                      style.index, count);
    return PANCAKE_OK;
}

static pancake_status end_with(const char *ending, size_t count, writer *out,
                               pancake_message *error) {
    if (count && !out->failed)
        drop_separator(out);
    pancake_write_text(out, ending);
    return pancake_writer_close(out, error);
}

pancake_status pancake_end_stack(pancake_style style, size_t count, writer *out,
                                 pancake_message *error) {
    return end_with(formats[style.format].ending, count, out, error);
}

static void write_values(writer *out, pancake_list list, bool zero_based) {
    const uint32_t shift = zero_based ? 1 : 0;
    for (size_t i = 0; i < list.count && !out->failed; i++)
        write_number(out, list.values[i] - shift);
}

pancake_status pancake_list_write(pancake_list list, pancake_style style, pancake_output output,
                                  pancake_message *error) {
    writer *out;
    TRY(pancake_begin_stack(style, list.count, output, &out, error));
    write_values(out, list, style.zero_based);
    return pancake_end_stack(style, list.count, out, error);
}

pancake_status pancake_write_stack_cell(pancake_list stack, bool zero_based, pancake_output output,
                                        pancake_message *error) {
    writer *out;
    TRY(pancake_writer_new(output, ',', &out, error));
    pancake_write_text(out, "\"");
    write_values(out, stack, zero_based);
    return end_with("\"", stack.count, out, error);
}
