/* The syntax that stacks and flips share: whole numbers among blanks, commas, quotes, brackets and
 * comments. */
#ifndef STACK_LIST_SCANNER_H
#define STACK_LIST_SCANNER_H

#include "base/scanner.h"

typedef struct {
    scanner *in;
    uint64_t depth; /* of brackets */
    place opened;   /* the outermost one that is still open */
    bool saw_comment;
} list_scanner;

/* Free `list->in` with pancake_release. */
pancake_status pancake_list_scanner_open(list_scanner *list, pancake_input input,
                                         pancake_message *error);

pancake_status pancake_scan_list_slowly(list_scanner *list, token *next);

/* The next token, but no comma, quote or comment. Brackets come as "[" and "]", and are known to
 * pair up by the time TOKEN_END comes. */
static HOT_INLINE pancake_status scan_list(list_scanner *list, token *next) {
    TRY(scan(list->in, next));
    return next->kind == TOKEN_NUMBER ? PANCAKE_OK : pancake_scan_list_slowly(list, next);
}

#endif
