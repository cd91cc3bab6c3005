#include "cli/generate/benchmark.h"

static pancake_status make_formula(benchmark *made, pancake_message *error) {
    pancake_recipe recipe = made->asked->recipe;
    recipe.seed = made->seed;
    recipe.variables = made->size;
    TRY(pancake_generate(&recipe, &made->instance, error));
    return pancake_measure(made->instance.formula, recipe.layout, &made->sizes, error);
}

static pancake_status make_instance(benchmark *made, pancake_message *error) {
    uint32_t pancakes = made->size, waste = made->waste;
    switch (made->asked->origin) {
    case TANGLED:
        return pancake_tangle(pancakes, waste, made->seed, &made->stack, &made->flips, error);
    case SCRAMBLED:
        return pancake_scramble(pancakes, waste, made->seed, &made->stack, &made->flips, error);
    case SHUFFLED:
        return pancake_shuffle(pancakes, made->seed, &made->stack, error);
    default:
        return make_formula(made, error);
    }
}

bool make_benchmark(const request *asked, uint64_t index, benchmark *made) {
    *made = (benchmark){.asked = asked, .seed = asked->recipe.seed + index % asked->count};
    made->size = asked->sizes.list.values[index / asked->count];
    made->waste = asked->has_default_waste ? pancake_hardest_waste(made->size) : asked->waste;
    pancake_message error;
    return report(make_instance(made, &error), NULL, &error) == EXIT_YES;
}

void free_benchmark(benchmark *made) {
    pancake_formula_free(made->instance.formula);
    made->instance.formula = NULL;
    pancake_model_free(&made->instance.model);
    pancake_list_free(&made->stack);
    pancake_list_free(&made->flips);
}

bool try_size(const request *asked, size_t position, benchmark *sample) {
    const bool is_possible = make_benchmark(asked, position * asked->count, sample);
    free_benchmark(sample);
    return is_possible;
}

void name_benchmark(const benchmark *like, uint64_t seed, char name[NAME_SIZE]) {
    const request *asked = like->asked;
    if (has_formula(asked))
        snprintf(name, NAME_SIZE, "%s-v%" PRIu32 "-c%" PRIu32 "-s%" PRIu64, asked->family,
                 like->sizes.variables, like->sizes.clauses, seed);
    else if (has_sorting(asked))
        snprintf(name, NAME_SIZE, "%s-n%" PRIu32 "-w%" PRIu32 "-s%" PRIu64, asked->family,
                 like->size, like->waste, seed);
    else
        snprintf(name, NAME_SIZE, "%s-n%" PRIu32 "-s%" PRIu64, asked->family, like->size, seed);
}

static void print_formula_optimum(destination *out, const benchmark *made) {
    uint32_t waste = made->instance.status == PANCAKE_UNSATISFIABLE ? 1 : 0;
    if (made->instance.status == PANCAKE_NOT_KNOWN)
        print(out, "unknown");
    else
        print(out, "%" PRIu32, made->sizes.breakpoints + waste);
}

/* How to make the formula again, and what is known of it. */
static void print_comments(destination *out, const benchmark *made) {
    static const char *const statuses[] = {[PANCAKE_NOT_KNOWN] = "unknown",
                                           [PANCAKE_SATISFIABLE] = "satisfiable",
                                           [PANCAKE_UNSATISFIABLE] = "unsatisfiable"};
    print(out,
          "c pancake-reduce generate %s --variables %" PRIu32 " --clauses %" PRIu32
          " --seed %" PRIu64 "\n",
          made->asked->family, made->sizes.variables, made->sizes.clauses, made->seed);
    print(out, "c status: %s\n", statuses[made->instance.status]);
    print(out, "c breakpoints: %" PRIu32 "\n", made->sizes.breakpoints);
    print(out, "c optimal: ");
    print_formula_optimum(out, made);
    print(out, "\n");
}

static pancake_status write_stack(const benchmark *made, uint64_t stacks_before,
                                  pancake_output output, pancake_message *error) {
    const request *asked = made->asked;
    pancake_style style = asked->style;
    style.index = stacks_before;
    if (!has_formula(asked))
        return pancake_list_write(made->stack, style, output, error);
    return pancake_reduce_write(made->instance.formula, asked->recipe.layout, style, output, error);
}

static pancake_status write_flips(const benchmark *made, pancake_output output,
                                  pancake_message *error) {
    if (!has_formula(made->asked))
        return pancake_list_write(made->flips, (pancake_style){0}, output, error);
    const pancake_instance *instance = &made->instance;
    const pancake_model *model = instance->status == PANCAKE_SATISFIABLE ? &instance->model : NULL;
    return pancake_certify_write(instance->formula, made->asked->recipe.layout, model, output,
                                 error);
}

exit_code write_benchmark(const benchmark *made, file_kind kind, uint64_t stacks_before,
                          destination *out) {
    pancake_message error;
    pancake_status status;
    if (kind == FORMULA_FILE) {
        print_comments(out, made);
        status = pancake_formula_write(made->instance.formula, output_to(out), &error);
    } else if (kind == STACK_FILE) {
        status = write_stack(made, stacks_before, output_to(out), &error);
    } else {
        status = write_flips(made, output_to(out), &error);
    }
    return report_writing(out, status, NULL, &error);
}

/* Every family has the same columns, so that manifests can be joined. */
void print_manifest_header(destination *out) {
    print(out, "name\tfamily\tseed\tvariables\tclauses\tpancakes\tbreakpoints\toptimal\tlayout\n");
}

void print_manifest_row(destination *out, const benchmark *made) {
    char name[NAME_SIZE];
    name_benchmark(made, made->seed, name);
    print(out, "%s\t%s\t%" PRIu64 "\t", name, made->asked->family, made->seed);
    if (!has_formula(made->asked)) {
        print(out, "NA\tNA\t%zu\t%zu\t", made->stack.count, pancake_breakpoints(made->stack));
        if (has_sorting(made->asked))
            print(out, "%zu\tNA\n", made->flips.count);
        else
            print(out, "unknown\tNA\n");
        return;
    }
    const pancake_sizes *sizes = &made->sizes;
    print(out, "%" PRIu32 "\t%" PRIu32 "\t%" PRIu32 "\t%" PRIu32 "\t", sizes->variables,
          sizes->clauses, sizes->pancakes, sizes->breakpoints);
    print_formula_optimum(out, made);
    bool is_compact = made->asked->recipe.layout == PANCAKE_LAYOUT_COMPACT;
    print(out, "\t%s\n", is_compact ? "compact" : "paper");
}
