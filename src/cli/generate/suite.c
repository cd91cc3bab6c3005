#include "cli/generate/benchmark.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const request *asked;
    const char *folder;
    benchmark *samples; /* one of each size, from which the names of the others follow */
    uint64_t files_made;
    destination manifest;
    repeat_watch *watch;
} suite;

/* Each instance has a stack, and may have a formula and a sorting. */
static uint64_t files_each(const suite *files) {
    return 1U + has_formula(files->asked) + has_sorting(files->asked);
}

/* Files are numbered in the order they are made, so a count is enough to find them all again. */
static file_kind kind_of_file(const suite *files, uint64_t number) {
    file_kind first = has_formula(files->asked) ? FORMULA_FILE : STACK_FILE;
    return (file_kind)(first + number % files_each(files));
}

static void name_file(const suite *files, uint64_t number, char path[LONGEST_PATH]) {
    static const char *const endings[FILE_KINDS] = {
        [FORMULA_FILE] = "cnf", [STACK_FILE] = "stack", [FLIPS_FILE] = "flips"};
    const uint64_t index = number / files_each(files), count = files->asked->count;
    const benchmark *sample = &files->samples[index / count];
    const short_text name = name_benchmark(sample, sample->seed + index % count);
    snprintf(path, LONGEST_PATH, "%s/%s.%s", files->folder, name.text,
             endings[kind_of_file(files, number)]);
}

static bool write_next_file(suite *files, const benchmark *made) {
    char path[LONGEST_PATH];
    destination out;
    name_file(files, files->files_made, path);
    if (!create_destination(&out, path))
        return false;
    file_kind kind = kind_of_file(files, files->files_made++);
    return close_destination(&out, write_benchmark(made, kind, 0, &out)) == EXIT_YES;
}

static bool add_benchmark(suite *files, uint64_t index) {
    benchmark made;
    bool written = make_benchmark(files->asked, index, &made);
    for (uint64_t i = 0; i < files_each(files) && written; i++)
        written = write_next_file(files, &made);
    if (written) {
        print_manifest_row(&files->manifest, &made);
        watch_benchmark(files->watch, &made);
    }
    free_benchmark(&made);
    return written && !files->manifest.failure;
}

static bool add_benchmarks(suite *files) {
    uint64_t count = total_count(files->asked);
    print_manifest_header(&files->manifest);
    for (uint64_t i = 0; i < count; i++) {
        if (!add_benchmark(files, i))
            return false;
        if (progress_is_due())
            show_progress(FORMAT("written: %" PRIu64 " of %" PRIu64 " instances", i + 1, count));
    }
    clear_progress();
    return true;
}

static void remove_benchmarks(suite *files) {
    char path[LONGEST_PATH];
    while (files->files_made > 0) {
        name_file(files, --files->files_made, path);
        remove_file(path);
    }
}

static bool prepare_folder(const char *folder) {
    enum { NAME_SIZE = 80 }; /* more than any benchmark's name */
    if (!*folder)
        return misuse("--output-dir needs its DIR");
    if (strlen(folder) + NAME_SIZE + sizeof "/.stack" > LONGEST_PATH)
        return complain("the name of --output-dir is too long");
    if (!make_folders(folder))
        return complain("cannot make the folder %s: %s", folder, strerror(errno));
    return true;
}

static bool require_absent(const char *path) {
    if (!path_exists(path))
        return true;
    return complain(
        "%s exists, so the folder holds an earlier suite or part of one; choose another", path);
}

/* Creating the unfinished manifest first also keeps a second run out of the folder. */
static bool fill_folder(suite *files) {
    char unfinished[LONGEST_PATH], finished[LONGEST_PATH];
    snprintf(unfinished, sizeof unfinished, "%s/" UNFINISHED_MANIFEST, files->folder);
    snprintf(finished, sizeof finished, "%s/" MANIFEST, files->folder);
    if (!require_absent(unfinished) || !create_destination(&files->manifest, unfinished))
        return false;
    bool written = require_absent(finished) && add_benchmarks(files);
    if (close_destination(&files->manifest, written ? EXIT_YES : EXIT_TROUBLE) == EXIT_YES) {
        if (rename_file(unfinished, finished))
            return true;
        complain("cannot write %s: %s", finished, strerror(errno));
    }
    remove_benchmarks(files);
    remove_file(unfinished);
    return false;
}

exit_code write_suite(const request *asked, const char *folder, repeat_watch *watch) {
    const size_t size_count = asked->sizes.list.count;
    suite files = {.asked = asked, .folder = folder, .watch = watch};
    files.samples = calloc(size_count, sizeof *files.samples);
    bool went_well = files.samples || complain("out of memory");
    /* A bad size is refused before there is any folder. */
    for (size_t i = 0; i < size_count && went_well; i++)
        went_well = try_size(asked, i, &files.samples[i]);
    went_well = went_well && prepare_folder(folder) && fill_folder(&files);
    free(files.samples);
    return went_well ? EXIT_YES : EXIT_TROUBLE;
}
