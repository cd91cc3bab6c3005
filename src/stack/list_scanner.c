#include "stack/list_scanner.h"

pancake_status pancake_list_scanner_open(list_scanner *list, pancake_input input,
                                         pancake_message *error) {
    *list = (list_scanner){0};
    return pancake_scanner_new(input, ",;[]()#", &list->in, error);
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

pancake_status pancake_scan_list_slowly(list_scanner *list, token *next) {
    while (next->kind == TOKEN_PUNCTUATION) {
        if (next->text[0] == '#') {
            list->saw_comment = true;
            TRY(pancake_skip_line(list->in));
        } else if (next->text[0] != ',' && next->text[0] != ';') {
            return count_bracket(list, next);
        }
        TRY(scan(list->in, next));
    }
    if (next->kind == TOKEN_END && list->depth > 0)
        return REFUSE(list->in->error, list->opened,
                      "this bracket is never closed; is the input cut off?");
    return PANCAKE_OK;
}
