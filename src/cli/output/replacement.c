#include "cli/output/replacement.h"

#include "base/message.h"

#include <errno.h>
#include <string.h>

/* The temporary file goes in the same folder, since a rename cannot cross file systems. */
int start_replacement(replacement *swap, const char *name, const char *file) {
    swap->name = name;
    swap->file = file;
    snprintf(swap->temporary, sizeof swap->temporary, "%.*s.pancake-reduce-%" PRIu64,
             (int)folder_length(file), file, fresh_seed());
    remove_when_interrupted(swap->temporary); /* first, so that no signal can leave it behind */
    int descriptor = create_replacement(swap->temporary, file);
    if (descriptor == NO_DESCRIPTOR)
        remove_when_interrupted(NULL);
    return descriptor;
}

/* The temporary file stays, since it holds the only copy of the result. */
static bool report_undelivered(const replacement *swap, const char *name, int reason) {
    remove_when_interrupted(NULL);
    if (!path_exists(swap->temporary))
        return complain("cannot write %s: its temporary file %s has been removed", name,
                        swap->temporary);
    return complain("cannot write %s: %s; the result is kept in %s", name, strerror(reason),
                    swap->temporary);
}

/* Returns 0, or the errno of a failure. */
static int copy_to_standard_output(const char *path) {
    FILE *from = open_for_reading(path);
    if (!from)
        return errno;
    char bytes[BUFSIZ];
    int failure = 0;
    while (!failure && !feof(from)) {
        size_t size = fread(bytes, 1, sizeof bytes, from);
        if (ferror(from) || write_bytes(STANDARD_OUTPUT, bytes, size) < size)
            failure = errno;
    }
    fclose(from);
    return failure;
}

/* Creates FILE.partial, or if that exists FILE.partial-2, and so on. Renaming to a name that merely
 * looked free could overwrite what another run has kept. */
static bool reserve_partial_name(const char *file, char *name, size_t room) {
    snprintf(name, room, "%s.partial", file);
    int descriptor = create_file(name);
    for (unsigned number = 2; descriptor == NO_DESCRIPTOR && errno == EEXIST; number++) {
        snprintf(name, room, "%s.partial-%u", file, number);
        descriptor = create_file(name);
    }
    return descriptor != NO_DESCRIPTOR && close_descriptor(descriptor);
}

static void keep_answers(const replacement *swap, uint64_t answers) {
    char name[sizeof swap->temporary];
    bool is_reserved = reserve_partial_name(swap->file, name, sizeof name);
    bool is_renamed = is_reserved && rename_file(swap->temporary, name);
    if (is_reserved && !is_renamed)
        remove_file(name);
    if (is_renamed || path_exists(swap->temporary))
        tell("the run is unfinished; kept %" PRIu64 " answer%s in %s", answers, plural(answers),
             is_renamed ? name : swap->temporary);
}

bool finish_replacement(const replacement *swap, exit_code code, bool is_empty, uint64_t answers) {
    if (code == EXIT_TROUBLE && answers > 0) {
        keep_answers(swap, answers);
        return true;
    }
    /* Exit 1 or 3 does not replace a file, but a result such as "unknown" must not be lost. */
    bool has_result = code == EXIT_YES || (code != EXIT_TROUBLE && !is_empty);
    if (has_result && (code == EXIT_YES || !path_exists(swap->file)))
        return rename_file(swap->temporary, swap->file) ||
               report_undelivered(swap, swap->name, errno);
    if (has_result) {
        note("%s is left as it was, since the run did not succeed; the result goes to standard "
             "output",
             swap->name);
        int failure = copy_to_standard_output(swap->temporary);
        if (failure)
            return report_undelivered(swap, "standard output", failure);
    }
    remove_file(swap->temporary);
    return true;
}
