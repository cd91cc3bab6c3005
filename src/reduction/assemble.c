/* Definition 8: S_phi, written gadget by gadget into an array or as text. */
#include "reduction/blueprint.h"

#include "stack/format.h"

#include <assert.h>

static_assert((int)SEQUENCE_CAPACITY <= (int)LONGEST_RUN, "any sequence must fit in one run");

/* A sequence in the layout's numbers, cut at its blocks: run, block, run, ..., run. */
typedef struct {
    int block_count;
    term blocks[3];
    size_t run_lengths[4];
    uint8_t offsets[SEQUENCE_CAPACITY]; /* from the gadget's first pancake, run after run */
} pattern;

typedef struct {
    const blueprint *plan;
    uint32_t origin;   /* the smallest pancake: 1, or 0 */
    uint8_t key, test; /* their offsets in a lock */
    uint32_t *values;  /* where the next pancake goes, unless there is a writer */
    writer *out;
} assembler;

static pattern pattern_of(const sequence *definition, const numbering *numbers) {
    pattern made = {0};
    for (int i = 0, kept = 0; i < definition->length; i++) {
        term item = definition->terms[i];
        if (!is_pancake(item)) {
            made.blocks[made.block_count++] = item;
        } else if (is_kept(numbers, item)) {
            made.offsets[kept++] = (uint8_t)(renumbered(numbers, item) - 1);
            made.run_lengths[made.block_count]++;
        }
    }
    return made;
}

static inline void put_run(assembler *to, uint32_t p, const uint8_t *offsets, size_t count) {
    if (to->out)
        write_run(to->out, to->origin + p, offsets, count);
    else
        for (size_t i = 0; i < count; i++)
            *to->values++ = to->origin + p + offsets[i];
}

static inline void put_from_lock(assembler *to, uint32_t lock, uint8_t offset) {
    uint32_t value = to->origin + lock_p(to->plan, lock) + offset;
    if (to->out)
        pancake_write_number(to->out, value);
    else
        *to->values++ = value;
}

static inline void put_block(assembler *to, term block, uint32_t owner) {
    if (is_test(block)) {
        put_from_lock(to, tested_lock(owner, block), to->test);
        return;
    }
    pancake_list locks = locks_of(to->plan, owner, block);
    for (size_t i = 0; i < locks.count; i++)
        put_from_lock(to, locks.values[i], to->key);
}

/* One part of each of `count` gadgets, the first of which is at p. */
static void put_each(assembler *to, const sequence *definition, const numbering *numbers,
                     uint32_t p, uint32_t count) {
    const pattern shape = pattern_of(definition, numbers);
    for (uint32_t i = 0; i < count && !(to->out && to->out->failed); i++, p += numbers->size) {
        const uint8_t *offsets = shape.offsets;
        for (int run = 0; run <= shape.block_count; offsets += shape.run_lengths[run++]) {
            put_run(to, p, offsets, shape.run_lengths[run]);
            if (run < shape.block_count)
                put_block(to, shape.blocks[run], i);
        }
    }
}

static void put_stack(assembler *to) {
    const blueprint *plan = to->plan;
    const variable_gadget variable = pancake_variable(0);
    const clause_gadget clause = pancake_clause(0);
    const lock_gadget lock = pancake_lock(0);
    const uint32_t l = plan->cnf.variables, k = plan->cnf.clauses, clauses = clause_p(plan, 0);
    to->key = (uint8_t)(renumbered(&plan->lock, lock.key.terms[0]) - 1);
    to->test = (uint8_t)(renumbered(&plan->lock, lock.test.terms[0]) - 1);

    put_each(to, &variable.nu, &plan->variable, 0, l);
    put_each(to, &clause.gamma, &plan->clause, clauses, k);
    put_each(to, &variable.V, &plan->variable, 0, l);
    put_each(to, &clause.Gamma, &plan->clause, clauses, k);
    put_each(to, &variable.D, &plan->variable, 0, l);
    put_each(to, &clause.Delta, &plan->clause, clauses, k);
    put_each(to, &lock.L, &plan->lock, lock_p(plan, 0), 3 * k);
}

pancake_status pancake_assemble(const blueprint *plan, pancake_list *stack,
                                pancake_message *error) {
    TRY(pancake_list_new(plan->sizes.pancakes, stack, error));
    assembler to = {.plan = plan, .origin = 1, .values = stack->values};
    put_stack(&to);
    assert(to.values == stack->values + stack->count);
    return PANCAKE_OK;
}

pancake_status pancake_reduce(const pancake_formula *formula, pancake_layout layout,
                              pancake_list *stack, pancake_message *error) {
    blueprint plan;
    *stack = (pancake_list){0};
    TRY(pancake_blueprint_new(formula, layout, &plan, error));
    pancake_status status = pancake_assemble(&plan, stack, error);
    pancake_blueprint_free(&plan);
    return status;
}

pancake_status pancake_reduce_write(const pancake_formula *formula, pancake_layout layout,
                                    pancake_style style, pancake_output output,
                                    pancake_message *error) {
    blueprint plan;
    TRY(pancake_blueprint_new(formula, layout, &plan, error));
    assembler to = {.plan = &plan, .origin = !style.zero_based};
    pancake_status status = pancake_begin_stack(style, plan.sizes.pancakes, output, &to.out, error);
    if (status == PANCAKE_OK) {
        put_stack(&to);
        status = pancake_end_stack(style, plan.sizes.pancakes, to.out, error);
    }
    pancake_blueprint_free(&plan);
    return status;
}
