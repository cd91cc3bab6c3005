#include "support.h"

#include <inttypes.h>

typedef struct {
    pancake_status status;
    char said[2048]; /* a line for each warning, then the error */
    capture clean;
} outcome;

static void record(void *context, const pancake_message *message) {
    char *said = ((outcome *)context)->said;
    sprintf(said + strlen(said), "%" PRIu64 ":%" PRIu64 ": %s\n", message->line, message->column,
            message->text);
}

static outcome read_with(pancake_input input, pancake_strictness strictness) {
    outcome result = {0};
    pancake_read_options options = {strictness, .warn = record, .context = &result};
    pancake_formula *formula;
    pancake_message error;
    pancake_output clean = capture_into(&result.clean);
    result.status = pancake_formula_read(input, &options, &formula, &error);
    if (result.status == PANCAKE_OK)
        assert_ok(pancake_formula_write(formula, clean, NULL));
    else
        record(&result, &error);
    assert_true((result.status == PANCAKE_OK) == (formula != NULL));
    pancake_formula_free(formula);
    return result;
}

/* Exactly one message, which begins as expected; or none for "". */
static void check(pancake_input input, pancake_strictness strictness, const char *clean,
                  const char *message) {
    outcome result = read_with(input, strictness);
    const char *line_end = strchr(result.said, '\n');
    if (strncmp(result.said, message, strlen(message)) != 0 || (line_end && line_end[1]) ||
        (!*message && *result.said))
        fail_msg("expected \"%s\", got \"%s\"", message, result.said);
    assert_string_equal(result.clean.text, clean);
    free(result.clean.text);
}

#define CLEAN "p cnf 3 2\n1 -2 3 0\n-1 2 2 0\n"
#define AS_CLEAN(text) check(TEXT(text), PANCAKE_READ_STRICT, CLEAN, "")
#define REFUSED(text, message) check(TEXT(text), PANCAKE_READ_NORMAL, "", message)
#define WARNED(text, message)                                                                      \
    check(TEXT(text), PANCAKE_READ_NORMAL, CLEAN, message);                                        \
    check(TEXT(text), PANCAKE_READ_STRICT, "", message)

TEST(however_the_file_was_saved) {
    AS_CLEAN(CLEAN);
    AS_CLEAN("p cnf 3 2\r\n1 -2 3 0\r\n-1 2 2 0\r\n");
    AS_CLEAN("c old Mac\rp cnf 3 2\r1 -2 3 0\r-1 2 2 0\r");
    AS_CLEAN("\n\np\tcnf\t3\t2\n\n\t1\t-2 3 0\n-1 2 2 0");
    AS_CLEAN(CLEAN "\x1a");
    AS_CLEAN("\x1b[32mc from a terminal\x1b[m\n\x1b[1m" CLEAN "\x1b[m");
    AS_CLEAN("p cnf 3 2\n1 -2 3 0\n-1 2 2 0\x1a\x1a\r\n");
    AS_CLEAN("\xef\xbb\xbf" CLEAN);
    AS_CLEAN("c \0 \xff\xfe \x1a % p cnf 9 9 1 0\n" CLEAN);
}

TEST(utf16_in_either_order) {
    static const char text[] = "c\n" CLEAN;
    for (size_t big = 0; big < 2; big++) {
        unsigned char bytes[2 * sizeof text];
        for (size_t i = 0; i < sizeof text; i++) {
            unsigned unit = i == 0 ? 0xfeff : text[i - 1] == '-' ? 0x2212 : (unsigned)text[i - 1];
            bytes[2 * i + big] = (unsigned char)unit;
            bytes[2 * i + !big] = (unsigned char)(unit >> 8);
        }
        pancake_input input = {.text = (const char *)bytes, .size = sizeof bytes};
        check(input, PANCAKE_READ_STRICT, CLEAN, "");
        input.size--;
        check(input, PANCAKE_READ_NORMAL, "", "0:0: this UTF-16 text ends in half a character");
        input.text += 2;
        input.size--;
        check(input, PANCAKE_READ_NORMAL, "", "1:1: this looks like UTF-16 without a mark");
    }
    REFUSED("\xff\xfe\0\0p\0\0\0", "1:1: this is UTF-32");
}

TEST(however_it_was_typed) {
    AS_CLEAN("C loud\n  P  CNF  3   2  \n+1 -2 +3 0\n-1 002 2 0\n");
    AS_CLEAN("p cnf 3 2\n1\xc2\xa0\xe2\x88\x92"
             "2\xe2\x80\xaf"
             "3 0\n-1 2 2 0\n");
    AS_CLEAN("p cnf 3 2 c sizes\n1 c first\nc more\n-2\n3 0 comment 7 0\n-1 2 2 0 c end");
    AS_CLEAN("p cnf 3 2\n1 -2 3 0 -1 2 2 0\n");
    AS_CLEAN(CLEAN "%\n0\n\n");
}

TEST(sloppy_files_get_a_warning_or_under_strict_an_error) {
    WARNED("c x\n1 -2 3 0\n-1 2 2 0\n", "2:1: no header");
    WARNED("p cnf 3 2\n1 -2 3 0\np cnf 3 2\n-1 2 2 0\n", "3:1: the header of line 1 again");
    WARNED("p cnf 1 2\n1 -2 3 0\n-1 2 2 0\n", "2:3: variable 2 is above the 1 that the header");
    WARNED("p cnf 3 2\n1 -2 3 0\n-1 2 2\n", "3:1: no 0 after the last clause");
    WARNED(CLEAN " 0\n", "4:2: a lone 0 after all declared clauses");
}

TEST(a_header_after_all_declared_clauses_starts_a_second_formula) {
#define SECOND "a second formula starts here; give each formula its own file\n"
    REFUSED(CLEAN CLEAN, "4:1: " SECOND);
    REFUSED("c one\n" CLEAN "c two\n" CLEAN CLEAN, "6:1: " SECOND);
    REFUSED("p cnf 3 2\n" CLEAN CLEAN, "5:1: " SECOND);
    REFUSED("p cnf 3 2\n1 0\n2\n" CLEAN, "4:1: " SECOND);
    REFUSED(CLEAN "0\n" CLEAN "0\n", "5:1: " SECOND);
    REFUSED(CLEAN "%\n0\nc two\n" CLEAN "%\n0\n", "7:1: " SECOND);
    check(TEXT(CLEAN CLEAN), PANCAKE_READ_STRICT, "", "4:1: " SECOND);
    check(TEXT(CLEAN "p cnf 3 2\n2 0\n3 0\n"), PANCAKE_READ_RELAXED,
          "p cnf 3 4\n1 -2 3 0\n-1 2 2 0\n2 0\n3 0\n",
          "4:1: a second formula starts here, and is joined to the first\n");
    WARNED(CLEAN "p cnf 3 2\n", "4:1: the header of line 1 again");
}

TEST(a_lone_zero_among_the_declared_clauses_is_the_empty_clause) {
    check(TEXT("p cnf 1 2\n1 0\n0\n"), PANCAKE_READ_NORMAL, "p cnf 1 2\n1 0\n0\n", "");
    check(TEXT("p cnf 0 0\n0\n"), PANCAKE_READ_NORMAL, "p cnf 0 0\n", "2:1: a lone 0");
}

TEST(a_wrong_clause_count_needs_relaxed) {
    REFUSED("p cnf 3 3\n1 -2 3 0\n-1 2 2 0\n",
            "1:1: the header declares 3 clauses but the file has 2: the file may be cut off, or "
            "clauses may be missing their 0; use --relaxed to read it anyway\n");
    REFUSED("p cnf 3 1\n1 -2 3 0\n-1 2 2 0\n",
            "3:1: the header declares 1 clause but the file has 2");
    REFUSED("p cnf 3 1\n1 0\n0\n2 0\n", "3:1: the header declares 1 clause but the file has 3");
    check(TEXT("p cnf 3 2000000000\n1 -2 3 0\n-1 2 2 0\n"), PANCAKE_READ_RELAXED, CLEAN,
          "1:1: the header declares 2000000000 clauses but the file has 2");
}

/* Lines that are plain and far from the end of the buffer take a way of their own. */
TEST(plain_lines_are_checked_like_all_others) {
#define PLAIN(lines) "p cnf 3 4\n1 2 3 0\n" lines "\n1 2 3 0\nc so that the end is far off\n"
    static const char clean[] = "p cnf 3 4\n1 2 3 0\n-1 2 0\n3 0\n1 2 3 0\n";
    check(TEXT(PLAIN("-1 2 0\r\n3 0")), PANCAKE_READ_NORMAL, clean, "");
    check(TEXT(PLAIN("-1 2 0 3 0")), PANCAKE_READ_NORMAL, clean, "");
    check(TEXT(PLAIN("-1\n2 0\n3 0")), PANCAKE_READ_NORMAL, clean, "");
    check(TEXT(PLAIN("-1 02 0\n000000003 0")), PANCAKE_READ_NORMAL, clean, "");
    check(TEXT(PLAIN("3 2 1 0\n-1 2 0")), PANCAKE_READ_STRICT, "", "4:1: this clause has 2");
    check(TEXT(PLAIN("3 2 1 0\n1 4 2 0")), PANCAKE_READ_STRICT, "", "4:3: variable 4 is above");
    REFUSED(PLAIN("1 0\n1 0\n1 0"), "6:1: the header declares 4 clauses but the file has 5");
    REFUSED(PLAIN("1 0 p cnf 3 4"), "3:5: found 'p' where");
    REFUSED(PLAIN("1 -0 0"), "3:3: found '-0' where");
    REFUSED(PLAIN("1 0x"), "3:3: found '0x' where");
    REFUSED(PLAIN("1 +-2 0"), "3:3: found '+-2' where");
    REFUSED(PLAIN("1 !2 0"), "3:3: found '!2' where");
}

TEST(strict_wants_three_literals) {
    check(TEXT("p cnf 2 1\n 1\n2 0\n"), PANCAKE_READ_STRICT, "", "2:2: this clause has 2 literals");
    check(TEXT("p cnf 4 1\n1 2 3 4 0\n"), PANCAKE_READ_STRICT, "",
          "2:1: this clause has 4 literals");
    check(TEXT("p cnf 0 1\n0\n"), PANCAKE_READ_STRICT, "", "2:1: this clause has 0 literals");
}

TEST(refuses_what_is_no_formula) {
    REFUSED("", "1:1: no formula");
    REFUSED("c only\n", "2:1: no formula");
    REFUSED("3 1 2\n", "1:1: neither a 'p cnf' header nor any 0");
    REFUSED(CLEAN "p cnf 3 3\n", "4:1: a second header that differs from the one on line 1");
    REFUSED("1 0\np cnf 1 1\n", "2:1: the header comes after a clause on line 1");
    REFUSED("p cnf 3\n", "1:8: found 'end of line' where the header needs its clause count");
    REFUSED("p cnf -3 1\n", "1:7: found '-3' where the header needs its variable count");
    REFUSED("p cnf 3 1 7\n",
            "1:11: found '7' after the header's two counts; delete it if it is a third count, as "
            "some model counters write, or else start the first clause on a new line\n");
    REFUSED("p cnf 3 1 ;\n", "1:11: found ';' after the header's two counts; delete it\n");
    REFUSED("p edge 3 1\n", "1:3: found 'edge' after 'p'");
    REFUSED("p cnf 3 1\n1 2x 0\n", "2:3: found '2x' where an integer belongs");
    REFUSED("p cnf 3 1\n1 c2 3 0\n", "2:3: found 'c2' where an integer belongs");
    REFUSED("p cnf 3 1\n1 - 2 0             \n", "2:3: found '-' where");
    REFUSED("p cnf 3 1\n1 -0 2 0            \n", "2:3: found '-0' where");
    REFUSED("p cnf 3 1\n1,2 0               \n", "2:1: found '1,2' where");
    REFUSED("p cnf 3 1\n1\xc2\xa0\x07! 0\n", "2:3: found '\\x07!' where");
    REFUSED(CLEAN "%\n0\n1 0\n", "6:1: found '1' after the closing '%'");
    REFUSED(CLEAN "\x1a 1 0\n", "4:1: Ctrl-Z before the end of the file");
}

TEST(refuses_overflow_and_absurd_sizes) {
    REFUSED("p cnf 3 1\n4294967297 0           \n", "2:1: literal 4294967297 is too large");
    REFUSED("p cnf 3 1\n-18446744073709551617 0\n", "2:1: literal -18446744073709551617 is too");
    REFUSED("p cnf 18446744073709551617 0\n",
            "1:7: the variable count 18446744073709551617 is too");
    REFUSED("p cnf 2000000000 0\n", "1:1: too large: 2000000000 variables and 0 clauses");
    REFUSED("p cnf 3 2000000000\n", "1:1: too large: 3 variables and 2000000000 clauses");
    REFUSED("1 2000000000 0\n", "1:3: too large");
    check(TEXT("p cnf 138547332 0\n"), PANCAKE_READ_STRICT, "p cnf 138547332 0\n", "");
    REFUSED("p cnf 138547333 0\n", "1:1: too large");
    REFUSED("p cnf 138547328 1\n1 2 3 4 0\n", "2:1: too large: 138547329 variables and 2 clauses");
}

TEST(names_other_formats) {
    REFUSED("p wcnf 1 1 9\n9 1 0\n", "1:1: this is WCNF");
    REFUSED("c 2022\nh 1 2 0\n", "2:1: this is WCNF");
    REFUSED("p cnf 2 1\na 1 0\ne 2 0\n1 2 0\n", "2:1: this is QDIMACS");
    REFUSED("* #variable= 2 #constraint= 1\n+1 x1 +1 x2 >= 1 ;\n",
            "1:1: this is OPB (pseudo-Boolean constraints), not plain CNF; convert it");
    REFUSED("* #variable=2 #constraint=1\n", "1:1: this is OPB");
    REFUSED("min: +1 x1 ;\n+1 x1 +1 x2 >= 1 ;\n", "1:1: this is OPB");
    REFUSED("p inccnf\n1 0\na 1 0\n", "1:1: this is incremental CNF");
    REFUSED("p cnf 2 1\nx1 2 0\n", "2:1: this is an XOR clause");
    REFUSED("x1 2 0\n", "1:1: this is an XOR clause, not plain CNF, if that is what its x means; "
                        "convert it to DIMACS CNF first, or for x1 or not x2, write '1 -2 0'");
    REFUSED("x1 -x2 x3 0\n",
            "1:1: found 'x1', but a literal of DIMACS is a plain number; for x1 or not x2, write "
            "'1 -2 0', or type the whole formula like (x1 | ~x2) & x3\n");
    REFUSED("p cnf 2 1\n-x1 x2 0\n", "2:1: found '-x1', but a literal of DIMACS is a plain");
    REFUSED(
        "e 1 0\n",
        "1:1: this is QDIMACS or incremental CNF, not plain CNF; convert it to DIMACS CNF first\n");
    REFUSED("p cnf 2 1\na b 0\n", "2:1: found 'a' where an integer belongs");
    REFUSED("p cnf 2 1\nx -1 2 0\n", "2:1: this is an XOR clause");
    REFUSED(CLEAN "w 1 0.3\n", "4:1: this is a weight for model counting, not plain CNF; drop such "
                               "lines, as with grep -iv '^ *w' FILE\n");
    REFUSED("```text\n(a | b) & c\n```\n",
            "1:1: this is Markdown, not plain CNF; remove the lines that start with ```\n");
    REFUSED("\n```cnf\n" CLEAN "```\n", "2:1: this is Markdown");
    REFUSED("w\t-1\t0.7 0\n" CLEAN, "1:1: this is a weight");
    REFUSED("p cnf 3 0\nvp 1 2 0\n", "2:1: this is a projection for model counting");
}

TEST(names_packed_files) {
    char tar[512] = "cnf/f.cnf";
    memcpy(tar + 257, "ustar", sizeof "ustar");
    check((pancake_input){.text = tar, .size = sizeof tar}, PANCAKE_READ_NORMAL, "",
          "1:1: this is a tar archive; unpack it with 'tar -xf FILE'");
    memset(tar, 'c', 257);
    memcpy(tar + 257, "ustar\n" CLEAN, sizeof "ustar\n" CLEAN);
    check(input_of(tar), PANCAKE_READ_STRICT, CLEAN, "");
    REFUSED("PK\3\4\x14\0", "1:1: this is a zip archive; unpack it with 'unzip FILE'");
    REFUSED("]\0\0\x80\0\xff",
            "1:1: this is lzma-compressed; unpack it first with 'xz -dc FILE'\n");
    REFUSED("\x1f\x8b\x08", "1:1: this is gzip-compressed; unpack it first with 'gzip -dc FILE'");
    REFUSED("\xfd\x37zXZ\0\0\0", "1:1: this is xz-compressed; unpack it first with 'xz -dc FILE'");
    REFUSED("BZh91AY", "1:1: this is bzip2-compressed");
    REFUSED("\x28\xb5\x2f\xfd", "1:1: this is zstd-compressed");
    for (char frame[] = "P*M\x18"; frame[0] <= 0x5f; frame[0]++)
        check(input_of(frame), PANCAKE_READ_NORMAL, "", "1:1: this is zstd-compressed");
}

TEST(names_binary_files) {
    REFUSED("\x93NUMPY\1\0v\0{'descr': '<i8'", "1:1: this is a binary .npy file; save it as text");
    REFUSED("\3\0\0\0\1\0\0\0\2\0\0\0", "1:1: this is a binary file");
    REFUSED("\x80\4\x95\x0b\0\0\0\0\0\0\0]\x94(K\3K\1K\2e.", "1:1: this is a binary file");
    REFUSED("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "1:1: this is a binary file");
    REFUSED("c \0\np cnf 3 1\n1 x 0\n", "3:3: found 'x' where an integer belongs");
}

static bool mentions_recover(const char *text, pancake_strictness strictness) {
    outcome result = read_with(input_of(text), strictness);
    assert_int_equal(result.status, PANCAKE_BAD_INPUT);
    free(result.clean.text);
    return strstr(result.said, "if this is a stack, 'pancake-reduce recover' prints") != NULL;
}

TEST(a_refused_stack_is_pointed_to_recover) {
    static const char *const stacks[] = {
        "3 1 2\n",
        "3\r\n1\r\n2\r\n",
        "3\n3 1 2\n",
        "[3,1,2]\n",
        "[2,0,1]\n[1,0]\n",
        "id,n,permutation\n0,3,\"3,1,2\"\n",
        "\xef\xbb\xbf[3, 1, 2]",
    };
    for (size_t i = 0; i < LENGTH(stacks); i++)
        assert_true(mentions_recover(stacks[i], PANCAKE_READ_NORMAL));
    static const char *const others[] = {"", "\n", "1 -2 3\n", "a | 3", "p cnf 3 2\n1 2 0\n"};
    for (size_t i = 0; i < LENGTH(others); i++)
        assert_false(mentions_recover(others[i], PANCAKE_READ_NORMAL));
}

TEST(a_stack_with_a_zero_is_dimacs_without_a_header) {
    check(TEXT("2 1 0\n"), PANCAKE_READ_NORMAL, "p cnf 2 1\n2 1 0\n", "1:1: no header");
    assert_true(mentions_recover("2 1 0\n", PANCAKE_READ_STRICT));
}

/* What variable 2 is called when these comments stand above a formula, or "(none)". */
static void second_name_is(const char *comments, const char *expected) {
    char text[200];
    snprintf(text, sizeof text, "%s\n" CLEAN, comments);
    check(input_of(text), PANCAKE_READ_STRICT, CLEAN, "");
    pancake_formula *formula = formula_of(text);
    const char *name = pancake_formula_name(formula, 2);
    assert_string_equal(name ? name : "(none)", expected);
    assert_null(pancake_formula_name(formula, 0));
    assert_null(pancake_formula_name(formula, 4));
    pancake_formula_free(formula);
}

TEST(varname_comments_name_variables) {
    second_name_is("c varname 3 Cy\nc varname 2 Bo\nc varname 1 Ada\nc varname 4 Di", "Bo");
    second_name_is("c\tvarname  2\t p_{1,2}  of\tBo \r", "p_{1,2} of Bo");
    second_name_is("c varname 2 à Бо 博 🥞", "à Бо 博 🥞");
    second_name_is("c varname 2 B\x1b[2Jo", "Bo");
    second_name_is("c varname 2 first\nc varname 2 second", "first");
    second_name_is("c varname 1 Ada\nc varname 3 Cy", "(none)");
}

TEST(a_malformed_varname_is_only_a_comment) {
    static const char *const comments[] = {
        "c varname",
        "c varname 2",
        "c varname 2 ",
        "c varname 2x Bo",
        "c varname +2 Bo",
        "c varnames 2 Bo",
        "c varname 0 Bo",
        "c varname 4294967298 Bo",
        "comment varname 2 Bo",
        "c varname 2 \b 1 0",
        "c varname 2 Bo\x1a 1 0",
        "c varname 2 \xc2\x9b",                   /* a control character above ASCII */
        "c varname 2 \xe2\x80\xa8",               /* a line separator */
        "c varname 2 \xe2\x81\xa7Jo\xe2\x81\xa9", /* a change of direction */
        "c varname 2 Andr\xe9",                   /* Latin-1 */
        "c varname 2 \xc0\xbc",                   /* a longer form of '<' */
        "c varname 2 \xed\xa0\x80",               /* a surrogate */
        "c varname 2 \xf4\x90\x80\x80",           /* past the end of Unicode */
    };
    for (size_t i = 0; i < LENGTH(comments); i++)
        second_name_is(comments[i], "(none)");
}

static void emits(const char *given, pancake_form form, const char *expected) {
    pancake_formula *formula = formula_of(given);
    capture written;
    pancake_status status = pancake_formula_emit(formula, form, capture_into(&written), NULL);
    assert_int_equal(status, *expected ? PANCAKE_OK : PANCAKE_BAD_INPUT);
    assert_string_equal(written.text, expected);
    free(written.text);
    pancake_formula_free(formula);
}

TEST(emitting_keeps_the_names) {
    const char *given = "c varname 3 %s 1 0\np cnf 3 2\nc varname 1 Ada\n-1 0 0\nc varname 4 Di\n";
    emits(given, PANCAKE_FORM_AS_GIVEN,
          "c varname 1 Ada\nc varname 3 %s 1 0\np cnf 3 2\n-1 0\n0\n");
    emits(given, PANCAKE_FORM_3CNF,
          "c varname 1 Ada\nc varname 3 %s 1 0\np cnf 4 3\n-1 -1 -1 0\n4 4 4 0\n-4 -4 -4 0\n");
    emits("p cnf 0 0\n", PANCAKE_FORM_3CNF, "p cnf 0 0\n");
    emits(given, (pancake_form)2, "");
}

/* Each padding puts another byte of the tail on the edge of the scanner's buffer. */
TEST(nothing_depends_on_where_the_buffer_ends) {
    static const char tail[] = "\r\np cnf 3 2\r\n1 \xe2\x88\x92"
                               "2 3 0\r\n-1 2 2 0\r\n   oops";
    enum { THREE_BUFFERS = 3 << 16 };
    char *text = malloc(THREE_BUFFERS + sizeof tail);
    for (size_t padding = THREE_BUFFERS - 64; padding < THREE_BUFFERS; padding++) {
        memset(text, 'c', padding);
        if (padding % 3)
            text[1] = ' ';
        memcpy(text + padding, tail, sizeof tail);
        pancake_input input = input_of(text);
        check(input, PANCAKE_READ_NORMAL, "", "5:4: found 'oops'");
        input.size -= strlen("oops");
        check(input, PANCAKE_READ_STRICT, CLEAN, "");
    }
    free(text);
}

TEST(a_large_formula_reads_back_as_written) {
    uint64_t seed = 2;
    pancake_formula *formula = random_formula(&seed, 99999999, 20000, 0, 9);
    capture text;
    assert_ok(pancake_formula_write(formula, capture_into(&text), NULL));
    check(input_of(text.text), PANCAKE_READ_NORMAL, text.text, "");
    free(text.text);
    pancake_formula_free(formula);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(however_the_file_was_saved),
        cmocka_unit_test(utf16_in_either_order),
        cmocka_unit_test(however_it_was_typed),
        cmocka_unit_test(sloppy_files_get_a_warning_or_under_strict_an_error),
        cmocka_unit_test(a_header_after_all_declared_clauses_starts_a_second_formula),
        cmocka_unit_test(a_lone_zero_among_the_declared_clauses_is_the_empty_clause),
        cmocka_unit_test(a_wrong_clause_count_needs_relaxed),
        cmocka_unit_test(plain_lines_are_checked_like_all_others),
        cmocka_unit_test(strict_wants_three_literals),
        cmocka_unit_test(refuses_what_is_no_formula),
        cmocka_unit_test(refuses_overflow_and_absurd_sizes),
        cmocka_unit_test(names_other_formats),
        cmocka_unit_test(names_packed_files),
        cmocka_unit_test(names_binary_files),
        cmocka_unit_test(a_refused_stack_is_pointed_to_recover),
        cmocka_unit_test(a_stack_with_a_zero_is_dimacs_without_a_header),
        cmocka_unit_test(varname_comments_name_variables),
        cmocka_unit_test(a_malformed_varname_is_only_a_comment),
        cmocka_unit_test(emitting_keeps_the_names),
        cmocka_unit_test(nothing_depends_on_where_the_buffer_ends),
        cmocka_unit_test(a_large_formula_reads_back_as_written),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
