#include "stack/list_scanner.h"

pancake_status pancake_list_scanner_open(list_scanner *list, pancake_input input,
                                         pancake_message *error) {
    *list = (list_scanner){0};
    return pancake_scanner_new(input, ",;\"[]()#", &list->in, error);
}

static pancake_status count_bracket(list_scanner *list, token *bracket) {
    bool opens = bracket->text[0] == '[' || bracket->text[0] == '(';
    if (!opens && list->depth == 0)
        return REFUSE(list->in->error, bracket->place, "this '%s' closes nothing", bracket->text);
    if (opens && list->depth == 0)
        list->opened = bracket->place;
    list->depth = opens ? list->depth + 1 : list->depth - 1;
    bracket->text[0] = opens ? '[' : ']';
    return PANCAKE_OK;
}

/* A spreadsheet's mark for a failed cell would pass for a comment, and take its line with it. */
static pancake_status skip_comment(list_scanner *list, place where) {
    static const char *const marks[] = {"N/A",   "CALC!", "SPILL!", "DIV/0!", "NAME?",
                                        "NULL!", "NUM!",  "REF!",   "VALUE!"};
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        if (pancake_comes_next(list->in, marks[i]))
            return REFUSE(list->in->error, where, "found '#%s' where a number belongs", marks[i]);
    list->saw_comment = true;
    return pancake_skip_line(list->in);
}

pancake_status pancake_scan_list_slowly(list_scanner *list, token *next) {
    const place start = next->place;
    /* The start of a line counts as a comma, since no number stands before it either. */
    uint64_t commas = start.column == 1 && list->depth == 0;
    while (next->kind == TOKEN_PUNCTUATION) {
        char mark = next->text[0];
        if (mark == '#')
            TRY(skip_comment(list, next->place));
        else if (mark == ',' || mark == ';')
            commas++;
        else if (mark != '"')
            return count_bracket(list, next);
        TRY(scan(list->in, next));
    }
    if (next->kind == TOKEN_NUMBER && commas > 1)
        return REFUSE(list->in->error, start, "an empty field: a number is missing here");
    if (next->kind == TOKEN_END && list->depth > 0)
        return REFUSE(list->in->error, list->opened,
                      "this bracket is never closed; is the input cut off?");
    return PANCAKE_OK;
}
