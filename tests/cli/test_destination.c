/* A result is on the disk before it replaces a file. This suite's own fsync takes the place of the
 * C library's, to see when it is called and to make it fail. */
#define _GNU_SOURCE /* NOLINT: the C library's name for asking for POSIX and its extensions */

#include "cli/output/destination.h"
#include "support.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

static const char old[] = "old", result[] = "the new result";
static char folder[4096], file[sizeof folder + sizeof "/file"];

static struct {
    int error, calls;
    off_t flushed_size; /* of what it was given */
    off_t file_size;    /* at that moment */
} disk;

static off_t size_of_file(void) {
    struct stat status;
    return stat(file, &status) == 0 ? status.st_size : -1;
}

int fsync(int descriptor) { /* NOLINT(readability-inconsistent-declaration-parameter-name) */
    struct stat status;
    disk.calls++;
    disk.flushed_size = fstat(descriptor, &status) == 0 ? status.st_size : -1;
    disk.file_size = size_of_file();
    errno = disk.error;
    return disk.error ? -1 : 0;
}

static exit_code write_file(const char *text) {
    destination out;
    assert_true(open_destination(&out, file, REPLACE_FILE));
    print(&out, "%s", text);
    return close_destination(&out, EXIT_YES);
}

static exit_code replace_on_disk_with(int error) {
#ifdef F_FULLFSYNC
    skip(); /* macOS is asked in another way */
#endif
    assert_int_equal(write_file(old), EXIT_YES);
    assert_int_equal(disk.calls, 0); /* a new file has nothing to lose */
    disk.error = error;
    return write_file(result);
}

TEST(the_whole_result_is_flushed_while_the_old_file_stands) {
    assert_int_equal(replace_on_disk_with(0), EXIT_YES);
    assert_int_equal(disk.calls, 1);
    assert_int_equal(disk.flushed_size, strlen(result));
    assert_int_equal(disk.file_size, strlen(old));
    assert_int_equal(size_of_file(), strlen(result));
}

TEST(a_failed_flush_leaves_the_old_file) {
    assert_int_equal(replace_on_disk_with(EIO), EXIT_TROUBLE);
    assert_int_equal(size_of_file(), strlen(old));
}

TEST(a_file_system_that_cannot_flush_is_no_failure) {
    assert_int_equal(replace_on_disk_with(EINVAL), EXIT_YES);
    assert_int_equal(size_of_file(), strlen(result));
}

static int enter(void **state) {
    (void)state;
    const char *temporary = getenv("TMPDIR");
    snprintf(folder, sizeof folder, "%s/pancake-XXXXXX", temporary ? temporary : "/tmp");
    if (!mkdtemp(folder))
        return -1;
    snprintf(file, sizeof file, "%s/file", folder);
    memset(&disk, 0, sizeof disk);
    return 0;
}

/* It fails if a temporary file is left. */
static int leave(void **state) {
    (void)state;
    unlink(file);
    return rmdir(folder);
}

#define IN_A_FOLDER(test) cmocka_unit_test_setup_teardown(test, enter, leave)

int main(void) {
    const struct CMUnitTest tests[] = {
        IN_A_FOLDER(the_whole_result_is_flushed_while_the_old_file_stands),
        IN_A_FOLDER(a_failed_flush_leaves_the_old_file),
        IN_A_FOLDER(a_file_system_that_cannot_flush_is_no_failure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
