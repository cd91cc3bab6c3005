#include "base/message.h"

#include <stdarg.h>

void pancake_say(pancake_message *message, place where, const char *format, ...) {
    if (!message)
        return;
    message->line = where.line;
    message->column = where.column;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message->text, sizeof message->text, format, arguments);
    va_end(arguments);
}
