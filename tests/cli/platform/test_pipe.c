/* Output into a pipe on Linux: when the pipe is widened, and that pages once handed over stay as
 * they were. */
#define _GNU_SOURCE /* NOLINT: the C library's name, for splice */

#include "cli/output/destination.h"
#include "cli/platform/speedups.h"
#include "support.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#if defined(F_SETPIPE_SZ) && defined(MADV_HUGEPAGE)

enum { PIECE = 64 << 10, MEBIBYTE = 1 << 20 };

typedef struct {
    int reading, writing;
} channel;

/* A pipe of that width. A user who has used up the allowance for pipes gets none. */
static channel open_channel(int width) {
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    if (fcntl(ends[1], F_SETPIPE_SZ, width) != width)
        skip();
    return (channel){ends[0], ends[1]};
}

static void close_channel(channel way) {
    close(way.reading);
    close(way.writing);
}

static const char *piece_of(int letter) {
    static char piece[PIECE];
    return memset(piece, letter, sizeof piece);
}

static void expect_piece(channel way, int letter) {
    static char arrived[PIECE];
    assert_int_equal(read(way.reading, arrived, PIECE), PIECE);
    assert_true(memcmp(arrived, piece_of(letter), PIECE) == 0);
}

/* Readers such as pv move pages on to another pipe, where they may wait for any length of time. */
TEST(pages_that_a_reader_holds_never_change) {
    channel way = open_channel(PIECE), held = open_channel(PIECE);
    assert_true(widen_pipe(way.writing));
    assert_false(widen_pipe(way.reading));
    if (give_to_pipe(way.writing, piece_of('a'), PIECE) == 0)
        skip();
    assert_int_equal(splice(way.reading, NULL, held.writing, NULL, PIECE, 0), PIECE);

    for (int sent = 0; sent < 3 * MEBIBYTE; sent += PIECE) {
        if (give_to_pipe(way.writing, piece_of('b'), PIECE) == 0)
            skip(); /* there are no huge pages here, so no memory is used twice */
        expect_piece(way, 'b');
    }
    expect_piece(held, 'a');
    close_channel(way);
    close_channel(held);
}

static int width_after(int size) {
    channel way = open_channel(PIECE);
    char name[32];
    snprintf(name, sizeof name, "/dev/fd/%d", way.writing);
    destination out;
    assert_true(open_destination(&out, name, REPLACE_FILE));
    out.is_bulk = true;
    pancake_output output = output_to(&out);
    for (int sent = 0; sent < size; sent += PIECE) {
        int letter = 'a' + sent / PIECE % 26;
        assert_true(output.write(output.context, piece_of(letter), PIECE));
        expect_piece(way, letter);
    }
    assert_int_equal(close_destination(&out, EXIT_YES), EXIT_YES);
    int width = fcntl(way.writing, F_GETPIPE_SZ);
    close_channel(way);
    return width;
}

TEST(only_large_output_widens_a_pipe) {
    close_channel(open_channel(MEBIBYTE)); /* to skip where it could not be done */
    assert_int_equal(width_after(PIECE), PIECE);
    assert_int_equal(width_after(MEBIBYTE), PIECE);
    assert_int_equal(width_after(2 * MEBIBYTE), MEBIBYTE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pages_that_a_reader_holds_never_change),
        cmocka_unit_test(only_large_output_widens_a_pipe),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#else

TEST(no_pipe_takes_pages) {
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    assert_false(widen_pipe(ends[1]));
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(no_pipe_takes_pages)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#endif
