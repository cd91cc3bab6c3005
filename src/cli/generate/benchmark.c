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

short_text name_benchmark(const benchmark *like, uint64_t seed) {
    const request *asked = like->asked;
    if (has_formula(asked))
        return pancake_short_text("%s-v%" PRIu32 "-c%" PRIu32 "-s%" PRIu64, asked->family,
                                  like->sizes.variables, like->sizes.clauses, seed);
    if (has_sorting(asked))
        return pancake_short_text("%s-n%" PRIu32 "-w%" PRIu32 "-s%" PRIu64, asked->family,
                                  like->size, like->waste, seed);
    return pancake_short_text("%s-n%" PRIu32 "-s%" PRIu64, asked->family, like->size, seed);
}

static short_text optimum_of(const benchmark *made) {
    const pancake_satisfiability status = made->instance.status;
    if (!has_formula(made->asked) && has_sorting(made->asked))
        return pancake_short_text("%zu", made->flips.count);
    if (!has_formula(made->asked) || status == PANCAKE_NOT_KNOWN)
        return pancake_short_text("unknown");
    const uint32_t waste = status == PANCAKE_UNSATISFIABLE ? 1 : 0;
    return pancake_short_text("%" PRIu32, made->sizes.breakpoints + waste);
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
    print(out, "c optimal: %s\n", optimum_of(made).text);
}

static pancake_status write_file(const benchmark *made, file_kind kind, pancake_style style,
                                 pancake_output output, pancake_message *error) {
    const pancake_instance *instance = &made->instance;
    const pancake_layout layout = made->asked->recipe.layout;
    if (!has_formula(made->asked) && kind == STACK_FILE)
        return pancake_list_write(made->stack, style, output, error);
    if (!has_formula(made->asked))
        return pancake_list_write(made->flips, (pancake_style){0}, output, error);
    if (kind == FORMULA_FILE)
        return pancake_formula_write(instance->formula, output, error);
    if (kind == STACK_FILE)
        return pancake_reduce_write(instance->formula, layout, style, output, error);
    const pancake_model *model = instance->status == PANCAKE_SATISFIABLE ? &instance->model : NULL;
    return pancake_certify_write(instance->formula, layout, model, output, error);
}

exit_code write_benchmark(const benchmark *made, file_kind kind, uint64_t stacks_before,
                          destination *out) {
    pancake_style style = made->asked->style;
    style.index = stacks_before;
    if (kind == FORMULA_FILE)
        print_comments(out, made);
    pancake_message error;
    pancake_status status = write_file(made, kind, style, output_to(out), &error);
    return report_writing(out, status, NULL, &error);
}

/* Every family has the same columns, so that manifests can be joined. */
void print_manifest_header(destination *out) {
    print(out, "name\tfamily\tseed\tvariables\tclauses\tpancakes\tbreakpoints\toptimal\tlayout\n");
}

void print_manifest_row(destination *out, const benchmark *made) {
    const pancake_sizes *sizes = &made->sizes;
    const char *layout = made->asked->recipe.layout == PANCAKE_LAYOUT_COMPACT ? "compact" : "paper";
    print(out, "%s\t%s\t%" PRIu64 "\t", name_benchmark(made, made->seed).text, made->asked->family,
          made->seed);
    if (has_formula(made->asked))
        print(out, "%" PRIu32 "\t%" PRIu32 "\t%" PRIu32 "\t%" PRIu32, sizes->variables,
              sizes->clauses, sizes->pancakes, sizes->breakpoints);
    else
        print(out, "NA\tNA\t%zu\t%zu", made->stack.count, pancake_breakpoints(made->stack));
    print(out, "\t%s\t%s\n", optimum_of(made).text, has_formula(made->asked) ? layout : "NA");
}
