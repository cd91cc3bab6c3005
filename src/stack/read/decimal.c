#include "stack/read/decimal.h"

#include "base/scanner.h"

#include <string.h>

static const char all_digits[] = "0123456789";

/* As many as any program prints, and too few to overflow. */
enum { MOST_EXPONENT_DIGITS = 3 };

/* What follows the digits: nothing, or the likes of "e+01". */
static bool parse_exponent(const char *text, int *exponent) {
    *exponent = 0;
    if (*text == '\0')
        return true;
    if (*text != 'e' && *text != 'E')
        return false;
    text++;
    int sign = *text == '-' ? -1 : 1;
    if (*text == '-' || *text == '+')
        text++;
    size_t length = strspn(text, all_digits);
    if (length == 0 || length > MOST_EXPONENT_DIGITS || text[length] != '\0')
        return false;
    for (; *text; text++)
        *exponent = 10 * *exponent + sign * (*text - '0');
    return true;
}

static bool append_digit(int64_t *value, char digit) {
    if (*value >= HUGE_NUMBER / 10)
        return false;
    *value = 10 * *value + (digit - '0');
    return true;
}

bool pancake_parse_decimal(const char *text, int64_t *value) {
    if (*text == '+')
        text++;
    size_t before_point = strspn(text, all_digits);
    const char *end = text + before_point;
    if (*end == '.')
        end += 1 + strspn(end + 1, all_digits);
    int exponent;
    if (before_point == 0 || !parse_exponent(end, &exponent))
        return false;

    /* The exponent moves the point. The digits before it are the value. The rest must be 0. */
    int whole_digits = (int)before_point + exponent;
    *value = 0;
    for (; text < end; text++) {
        if (*text == '.')
            continue;
        if (whole_digits <= 0 && *text != '0')
            return false;
        if (whole_digits > 0 && !append_digit(value, *text))
            return false;
        whole_digits--;
    }
    for (; whole_digits > 0; whole_digits--)
        if (!append_digit(value, '0'))
            return false;
    return true;
}
