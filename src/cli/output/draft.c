#include "cli/output/draft.h"

#include "cli/output/report.h"
#include "cli/platform/files.h"

#include <assert.h>
#include <errno.h>
#include <inttypes.h>
#include <string.h>

#define DRAFT_PREFIX ".pancake-reduce-"
enum { LONGEST_SEED = 20 };

static char final_path[LONGEST_PATH];
static char draft_path[LONGEST_PATH + sizeof DRAFT_PREFIX + LONGEST_SEED];

/* It lies in the file's own folder, since only within a file system is renaming one step. */
int open_draft(const char *file) {
    assert(draft_path[0] == '\0'); /* there is one at a time */
    snprintf(final_path, sizeof final_path, "%s", file);
    snprintf(draft_path, sizeof draft_path, "%.*s" DRAFT_PREFIX "%" PRIu64,
             (int)folder_length(file), file, fresh_seed());
    remove_when_interrupted(draft_path); /* first, so that no signal slips in between */
    int descriptor = create_replacement(draft_path, file);
    if (descriptor == NO_DESCRIPTOR)
        remove_when_interrupted(NULL);
    return descriptor;
}

bool draft_would_replace(void) {
    return path_exists(final_path);
}

static void forget_draft(void) {
    remove_when_interrupted(NULL);
    draft_path[0] = '\0';
}

void discard_draft(void) {
    remove_file(draft_path);
    forget_draft();
}

static bool keep_draft(const char *name, int reason) {
    remove_when_interrupted(NULL);
    if (!path_exists(draft_path))
        return complain("cannot write %s: its draft %s has been removed", name, draft_path);
    return complain("cannot write %s: %s; the result is kept in %s", name, strerror(reason),
                    draft_path);
}

bool publish_draft(const char *name) {
    if (!rename_file(draft_path, final_path))
        return keep_draft(name, errno);
    forget_draft();
    return true;
}

/* Returns 0, or the errno of a failure. */
static int copy_to_standard_output(FILE *from) {
    char bytes[BUFSIZ];
    while (!feof(from)) {
        size_t size = fread(bytes, 1, sizeof bytes, from);
        if (ferror(from) || !write_all(STANDARD_OUTPUT, bytes, size))
            return errno;
    }
    return 0;
}

bool send_draft_to_standard_output(void) {
    FILE *draft = open_for_reading(draft_path);
    if (!draft)
        return keep_draft("standard output", errno);
    int failure = copy_to_standard_output(draft);
    fclose(draft);
    if (failure)
        return keep_draft("standard output", failure);
    discard_draft();
    return true;
}
