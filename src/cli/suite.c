#include "cli/suite.h"

#include <errno.h>
#include <string.h>

const char *const family_names[] = {[PANCAKE_PLANTED] = "planted",
                                    [PANCAKE_RANDOM] = "random",
                                    [PANCAKE_TSEITIN] = "tseitin",
                                    [PANCAKE_CONTRADICTION] = "contradiction"};

typedef struct {
    pancake_recipe recipe;
    pancake_instance instance;
    pancake_sizes sizes;
} benchmark;

static bool make_benchmark(const pancake_recipe *recipe, benchmark *made) {
    pancake_message error;
    made->recipe = *recipe;
    pancake_status status = pancake_generate(recipe, &made->instance, &error);
    if (status == PANCAKE_OK)
        status = pancake_measure(made->instance.formula, recipe->layout, &made->sizes, &error);
    return report(status, NULL, &error) == EXIT_YES;
}

static void free_benchmark(benchmark *made) {
    pancake_formula_free(made->instance.formula);
    pancake_model_free(&made->instance.model);
}

static void print_optimum(destination *out, const benchmark *made) {
    if (made->instance.status == PANCAKE_NOT_KNOWN)
        print(out, "unknown");
    else
        print(out, "%" PRIu32,
              made->sizes.breakpoints + (made->instance.status == PANCAKE_UNSATISFIABLE));
}

static pancake_status write_formula(const benchmark *made, destination *out,
                                    pancake_message *error) {
    static const char *const statuses[] = {[PANCAKE_NOT_KNOWN] = "unknown",
                                           [PANCAKE_SATISFIABLE] = "satisfiable",
                                           [PANCAKE_UNSATISFIABLE] = "unsatisfiable"};
    print(out,
          "c pancake-reduce generate %s --variables %" PRIu32 " --clauses %" PRIu32
          " --seed %" PRIu64 "\nc status: %s\nc breakpoints: %" PRIu32 "\nc optimal: ",
          family_names[made->recipe.family], made->sizes.variables, made->sizes.clauses,
          made->recipe.seed, statuses[made->instance.status], made->sizes.breakpoints);
    print_optimum(out, made);
    print(out, "\n");
    return pancake_formula_write(made->instance.formula, output_to(out), error);
}

exit_code write_generated(const pancake_recipe *recipe, destination *out) {
    benchmark made;
    pancake_message error;
    exit_code code = make_benchmark(recipe, &made)
                         ? report_writing(out, write_formula(&made, out, &error), NULL, &error)
                         : EXIT_TROUBLE;
    free_benchmark(&made);
    return code;
}

enum { CNF, STACK, FLIPS, FILES_EACH };

typedef struct {
    const char *folder;
    pancake_style style;
    pancake_recipe first;
    uint32_t clauses;
    uint64_t files_made;
    destination manifest;
} suite;

/* The manifest grows under this name, which also keeps a second run out of the folder. */
static const char unfinished[] = "manifest.tsv.unfinished", finished[] = "manifest.tsv";

enum { LONGEST_NAME = 80 };

static void name_instance(const suite *s, uint64_t index, char name[LONGEST_NAME]) {
    snprintf(name, LONGEST_NAME, "%s-v%" PRIu32 "-c%" PRIu32 "-s%" PRIu64,
             family_names[s->first.family], s->first.variables, s->clauses, s->first.seed + index);
}

/* Files are numbered in the order they are made. */
static void name_file(const suite *s, uint64_t number, char path[LONGEST_PATH]) {
    static const char *const endings[FILES_EACH] = {"cnf", "stack", "flips"};
    char name[LONGEST_NAME];
    name_instance(s, number / FILES_EACH, name);
    snprintf(path, LONGEST_PATH, "%s/%s.%s", s->folder, name, endings[number % FILES_EACH]);
}

static bool write_next_file(suite *s, const benchmark *made) {
    const pancake_instance *instance = &made->instance;
    const pancake_model *model = instance->status == PANCAKE_SATISFIABLE ? &instance->model : NULL;
    pancake_layout layout = made->recipe.layout;
    char path[LONGEST_PATH];
    destination out;
    name_file(s, s->files_made, path);
    if (!create_destination(&out, path))
        return false;

    pancake_message error;
    pancake_status status;
    switch (s->files_made++ % FILES_EACH) {
    case CNF:
        status = write_formula(made, &out, &error);
        break;
    case STACK:
        status = pancake_reduce_write(instance->formula, layout, s->style, output_to(&out), &error);
        break;
    default:
        status = pancake_certify_write(instance->formula, layout, model, output_to(&out), &error);
    }
    return close_destination(&out, report_writing(&out, status, NULL, &error)) == EXIT_YES;
}

static bool write_instance(suite *s, uint64_t index) {
    pancake_recipe recipe = s->first;
    recipe.seed += index;
    benchmark made;
    bool written = make_benchmark(&recipe, &made);
    for (int i = 0; i < FILES_EACH && written; i++)
        written = write_next_file(s, &made);
    if (written) {
        char name[LONGEST_NAME];
        name_instance(s, index, name);
        print(&s->manifest,
              "%s\t%s\t%" PRIu64 "\t%" PRIu32 "\t%" PRIu32 "\t%" PRIu32 "\t%" PRIu32 "\t", name,
              family_names[recipe.family], recipe.seed, made.sizes.variables, made.sizes.clauses,
              made.sizes.pancakes, made.sizes.breakpoints);
        print_optimum(&s->manifest, &made);
        print(&s->manifest, "\t%s\n",
              recipe.layout == PANCAKE_LAYOUT_COMPACT ? "compact" : "paper");
    }
    free_benchmark(&made);
    return written && !s->manifest.failure;
}

static bool write_instances(suite *s, uint64_t count) {
    print(&s->manifest,
          "name\tfamily\tseed\tvariables\tclauses\tpancakes\tbreakpoints\toptimal\tlayout\n");
    for (uint64_t i = 0; i < count; i++) {
        if (!write_instance(s, i))
            return false;
        if (progress_is_due())
            show_progress("written: %" PRIu64 " of %" PRIu64 " instances", i + 1, count);
    }
    clear_progress();
    return true;
}

static bool make_folders(const char *folder) {
    char path[LONGEST_PATH];
    if (strlen(folder) + LONGEST_NAME + 8 > sizeof path)
        return complain("the name of --output-dir is too long");
    for (size_t end = 1; end <= strlen(folder); end++) {
        snprintf(path, sizeof path, "%.*s", (int)end, folder);
        if ((folder[end] == '/' || !folder[end]) && !make_folder(path))
            return complain("cannot make the folder %s: %s", path, strerror(errno));
    }
    return *folder || misuse("--output-dir needs its DIR");
}

static bool is_vacant(const char *path) {
    return !path_exists(path) ||
           complain(
               "%s exists, so the folder holds an earlier suite or part of one; choose another",
               path);
}

exit_code write_suite(const arguments *args, pancake_recipe recipe, uint64_t count) {
    /* A trial, so that a bad recipe is refused before there is any folder. */
    benchmark trial;
    bool possible = make_benchmark(&recipe, &trial);
    free_benchmark(&trial);
    suite s = {.folder = args->given[OPTION_OUTPUT_DIR], .style = args->style, .first = recipe};
    if (!possible || !make_folders(s.folder))
        return EXIT_TROUBLE;
    s.clauses = trial.sizes.clauses;

    char draft[LONGEST_PATH], path[LONGEST_PATH];
    snprintf(draft, sizeof draft, "%s/%s", s.folder, unfinished);
    snprintf(path, sizeof path, "%s/%s", s.folder, finished);
    if (!is_vacant(draft) || !create_destination(&s.manifest, draft))
        return EXIT_TROUBLE;
    bool written = is_vacant(path) && write_instances(&s, count);
    if (close_destination(&s.manifest, written ? EXIT_YES : EXIT_TROUBLE) == EXIT_YES &&
        (rename(draft, path) == 0 || complain("cannot write %s: %s", path, strerror(errno))))
        return EXIT_YES;

    while (s.files_made > 0) {
        name_file(&s, --s.files_made, path);
        remove(path);
    }
    remove(draft);
    return EXIT_TROUBLE;
}
