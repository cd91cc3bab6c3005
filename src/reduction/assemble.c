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

/* One part of S_phi: the same sequence of each of `count` gadgets, the first of which is at p. */
typedef struct {
    sequence definition;
    const numbering *numbers;
    uint32_t p, count;
} row;

static row row_of(const blueprint *plan, stack_part which) {
    const uint32_t l = plan->cnf.variables, k = plan->cnf.clauses;
    switch (which) {
    case PART_VARIABLE_TRIGGERS:
        return (row){pancake_variable(0).nu, &plan->variable, variable_p(plan, 0), l};
    case PART_CLAUSE_TRIGGERS:
        return (row){pancake_clause(0).gamma, &plan->clause, clause_p(plan, 0), k};
    case PART_VARIABLE_BODIES:
        return (row){pancake_variable(0).V, &plan->variable, variable_p(plan, 0), l};
    case PART_CLAUSE_BODIES:
        return (row){pancake_clause(0).Gamma, &plan->clause, clause_p(plan, 0), k};
    case PART_VARIABLE_DOCKS:
        return (row){pancake_variable(0).D, &plan->variable, variable_p(plan, 0), l};
    case PART_CLAUSE_DOCKS:
        return (row){pancake_clause(0).Delta, &plan->clause, clause_p(plan, 0), k};
    default:
        assert(which == PART_LOCKS);
        return (row){pancake_lock(0).L, &plan->lock, lock_p(plan, 0), 3 * k};
    }
}

static void put_row(assembler *to, const row *gadgets) {
    const pattern shape = pattern_of(&gadgets->definition, gadgets->numbers);
    uint32_t p = gadgets->p;
    for (uint32_t i = 0; i < gadgets->count && !(to->out && to->out->failed); i++) {
        const uint8_t *offsets = shape.offsets;
        for (int run = 0; run <= shape.block_count; offsets += shape.run_lengths[run++]) {
            put_run(to, p, offsets, shape.run_lengths[run]);
            if (run < shape.block_count)
                put_block(to, shape.blocks[run], i);
        }
        p += gadgets->numbers->size;
    }
}

static assembler assembler_for(const blueprint *plan, uint32_t origin) {
    const lock_gadget lock = pancake_lock(0);
    return (assembler){
        .plan = plan,
        .origin = origin,
        .key = (uint8_t)(renumbered(&plan->lock, lock.key.terms[0]) - 1),
        .test = (uint8_t)(renumbered(&plan->lock, lock.test.terms[0]) - 1),
    };
}

static void put_stack(assembler *to) {
    for (int which = 0; which < STACK_PARTS; which++) {
        const row gadgets = row_of(to->plan, (stack_part)which);
        put_row(to, &gadgets);
    }
}

/* How many pancakes the row has. Each lock has one key, and only the variables' bodies hold any. */
static uint32_t row_length(const blueprint *plan, stack_part which, const row *gadgets) {
    uint32_t keys = which == PART_VARIABLE_BODIES ? keys_before(plan, gadgets->count) : 0;
    return gadgets->count * pancake_kept_length(gadgets->numbers, &gadgets->definition) + keys;
}

uint32_t pancake_part_length(const blueprint *plan, stack_part which) {
    const row gadgets = row_of(plan, which);
    return row_length(plan, which, &gadgets);
}

pancake_status pancake_assemble_part(const blueprint *plan, stack_part which, uint32_t most,
                                     pancake_list *top, pancake_message *error) {
    row gadgets = row_of(plan, which);
    /* Each gadget has at least one pancake in the part, so this many gadgets are enough. */
    if (gadgets.count > most)
        gadgets.count = most;
    TRY(pancake_list_new(row_length(plan, which, &gadgets), top, error));
    assembler to = assembler_for(plan, 1);
    to.values = top->values;
    put_row(&to, &gadgets);
    assert(to.values == top->values + top->count);
    if (top->count > most)
        top->count = most;
    return PANCAKE_OK;
}

pancake_status pancake_assemble(const blueprint *plan, pancake_list *stack,
                                pancake_message *error) {
    TRY(pancake_list_new(plan->sizes.pancakes, stack, error));
    assembler to = assembler_for(plan, 1);
    to.values = stack->values;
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
    assembler to = assembler_for(&plan, !style.zero_based);
    pancake_status status = pancake_begin_stack(style, plan.sizes.pancakes, output, &to.out, error);
    if (status == PANCAKE_OK) {
        put_stack(&to);
        status = pancake_end_stack(style, plan.sizes.pancakes, to.out, error);
    }
    pancake_blueprint_free(&plan);
    return status;
}
