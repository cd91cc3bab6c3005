#include "support.h"

#include "base/writer.h"

/* Runs and single numbers from `first` on, against printf. */
static void compare_with_printf(uint32_t first, uint32_t count, char separator) {
    static const uint8_t offsets[] = {0, 61, 1, 9, 10, 11, 0, 35};
    capture fast;
    writer *out;
    assert_ok(pancake_writer_new(capture_into(&fast), separator, &out, NULL));
    char *plain = malloc((size_t)count * 11 * (LENGTH(offsets) + 1) + 1), *at = plain;
    for (uint32_t i = 0; i < count; i++) {
        write_run(out, first + i, offsets, LENGTH(offsets));
        for (size_t j = 0; j < LENGTH(offsets); j++)
            at += sprintf(at, "%" PRIu32 "%c", first + i + offsets[j], separator);
        write_number(out, first + i);
        at += sprintf(at, "%" PRIu32 "%c", first + i, separator);
    }
    assert_ok(pancake_writer_close(out, NULL));
    assert_int_equal(fast.size, at - plain);
    assert_memory_equal(fast.text, plain, fast.size);
    free(plain);
    free(fast.text);
}

TEST(matches_printf_across_every_power_of_ten) {
    for (uint64_t power = 1; power <= UINT32_MAX; power *= 10)
        compare_with_printf(power > 200 ? (uint32_t)power - 200 : 0, 400, ' ');
    compare_with_printf(UINT32_MAX - 461, 401, ',');
}

TEST(matches_printf_on_every_ending_and_across_flushes) {
    compare_with_printf(0, 31000, '\n');
    compare_with_printf(1234559000, 12000, ' ');
}

static bool refuse(void *calls, const char *bytes, size_t size) {
    ++*(int *)calls;
    return !bytes || !size;
}

TEST(stops_after_a_failed_write) {
    int calls = 0;
    pancake_list stack = identity(300000);
    assert_int_equal(
        pancake_list_write(stack, (pancake_style){0}, (pancake_output){refuse, &calls}, NULL),
        PANCAKE_IO_ERROR);
    assert_int_equal(calls, 1);
    pancake_list_free(&stack);
}

TEST(file_output_writes_every_byte) {
    FILE *file = tmpfile();
    assert_non_null(file);
    pancake_output output = pancake_file_output(file);
    assert_ok(pancake_list_write(LIST(3, 1, 2), (pancake_style){0}, output, NULL));
    assert_true(output.write(output.context, "a\0b", 3));

    char bytes[16];
    rewind(file);
    assert_int_equal(fread(bytes, 1, sizeof bytes, file), 9);
    assert_memory_equal(bytes, "3 1 2\na\0b", 9);
    fclose(file);
}

TEST(file_output_reports_a_failed_write) {
    FILE *read_only = fopen("/dev/null", "r");
    assert_non_null(read_only);
    pancake_output output = pancake_file_output(read_only);
    assert_int_equal(pancake_list_write(LIST(3, 1, 2), (pancake_style){0}, output, NULL),
                     PANCAKE_IO_ERROR);
    fclose(read_only);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(matches_printf_across_every_power_of_ten),
        cmocka_unit_test(matches_printf_on_every_ending_and_across_flushes),
        cmocka_unit_test(stops_after_a_failed_write),
        cmocka_unit_test(file_output_writes_every_byte),
        cmocka_unit_test(file_output_reports_a_failed_write),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
