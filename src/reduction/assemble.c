/* Assembles S_phi as in Definition 8, into an array or as text.
 *
 * Each of the stack's seven parts repeats one sequence, such as V, for every gadget of one kind.
 * That sequence is renumbered for the layout once, and cut where keys or tests go in. Writing a
 * gadget then only adds its p to each offset. */
#include "reduction/blueprint.h"

#include "stack/write.h"

#include <assert.h>

_Static_assert((int)SEQUENCE_CAPACITY <= (int)LONGEST_WRITTEN_RUN,
               "any sequence must fit in one run");

/* A run is a stretch of one gadget's own pancakes. */
typedef struct {
    size_t length;
    uint8_t offsets[SEQUENCE_CAPACITY]; /* from the gadget's smallest pancake */
} run;

enum { MOST_BLOCKS = 3 }; /* a clause's tests */

/* A sequence in the layout's numbers, cut at its blocks: run, block, run, ..., run. */
typedef struct {
    int block_count;
    term blocks[MOST_BLOCKS];
    run runs[MOST_BLOCKS + 1];
} pattern;

static uint8_t offset_of(const numbering *numbers, term pancake) {
    return (uint8_t)(renumbered(numbers, pancake) - 1);
}

static pattern pattern_of(const part_plan *gadgets) {
    pattern made = {0};
    for (int i = 0; i < gadgets->definition.length; i++) {
        term item = gadgets->definition.terms[i];
        if (!is_pancake(item)) {
            assert(made.block_count < MOST_BLOCKS);
            made.blocks[made.block_count++] = item;
        } else if (is_kept(gadgets->numbers, item)) {
            run *latest = &made.runs[made.block_count];
            latest->offsets[latest->length++] = offset_of(gadgets->numbers, item);
        }
    }
    return made;
}

/* Where the pancakes go: to a writer if there is one, or else into an array. */
typedef struct {
    writer *out;
    uint32_t *values;
} sink;

static HOT_INLINE void put_pancake(sink *to, uint32_t value) {
    if (to->out)
        write_number(to->out, value);
    else
        *to->values++ = value;
}

static HOT_INLINE void put_run(sink *to, uint32_t smallest, const run *pancakes) {
    if (to->out)
        write_run(to->out, smallest, pancakes->offsets, pancakes->length);
    else
        for (size_t i = 0; i < pancakes->length; i++)
            *to->values++ = smallest + pancakes->offsets[i];
}

static inline bool has_failed(const sink *to) {
    return to->out && to->out->failed;
}

/* The three loops below write nearly every byte of a reduction. One loop for all the parts would be
 * a fifth slower. `origin` is the stack's smallest pancake: 1, or 0. */

static void put_plain_part(sink *restrict to, const part_plan *gadgets, uint32_t origin) {
    const pattern shape = pattern_of(gadgets);
    const uint32_t count = gadgets->count, size = gadgets->numbers->size;
    assert(shape.block_count == 0);
    uint32_t smallest = origin + gadgets->p;
    for (uint32_t i = 0; i < count && !has_failed(to); i++, smallest += size)
        put_run(to, smallest, &shape.runs[0]);
}

static void put_part_with_keys(sink *restrict to, const part_plan *gadgets, uint32_t origin,
                               const blueprint *plan) {
    const pattern shape = pattern_of(gadgets);
    const uint32_t count = gadgets->count, size = gadgets->numbers->size;
    const uint32_t key = offset_of(&plan->lock, pancake_lock(0).key.terms[0]);
    const uint32_t first_key = origin + lock_p(plan, 0) + key, lock_size = plan->lock.size;
    uint32_t smallest = origin + gadgets->p;
    for (uint32_t variable = 0; variable < count && !has_failed(to); variable++, smallest += size) {
        for (int block = 0; block < shape.block_count; block++) {
            put_run(to, smallest, &shape.runs[block]);
            const pancake_list locks = locks_of(plan, variable, shape.blocks[block]);
            for (size_t i = 0; i < locks.count; i++)
                put_pancake(to, first_key + locks.values[i] * lock_size);
        }
        put_run(to, smallest, &shape.runs[shape.block_count]);
    }
}

static void put_part_with_tests(sink *restrict to, const part_plan *gadgets, uint32_t origin,
                                const blueprint *plan) {
    const pattern shape = pattern_of(gadgets);
    const uint32_t count = gadgets->count, size = gadgets->numbers->size;
    const uint32_t test = offset_of(&plan->lock, pancake_lock(0).test.terms[0]);
    const uint32_t first_test = origin + lock_p(plan, 0) + test, lock_size = plan->lock.size;
    assert(shape.block_count == MOST_BLOCKS);
    uint32_t smallest = origin + gadgets->p;
    for (uint32_t clause = 0; clause < count && !has_failed(to); clause++, smallest += size) {
        for (int block = 0; block < MOST_BLOCKS; block++) {
            put_run(to, smallest, &shape.runs[block]);
            put_pancake(to, first_test + tested_lock(clause, shape.blocks[block]) * lock_size);
        }
        put_run(to, smallest, &shape.runs[MOST_BLOCKS]);
    }
}

static void put_part(sink *to, const part_plan *gadgets, uint32_t origin, const blueprint *plan) {
    if (gadgets->part == PART_VARIABLE_BODIES)
        put_part_with_keys(to, gadgets, origin, plan);
    else if (gadgets->part == PART_CLAUSE_BODIES)
        put_part_with_tests(to, gadgets, origin, plan);
    else
        put_plain_part(to, gadgets, origin);
}

static void put_stack(sink *to, uint32_t origin, const blueprint *plan) {
    for (int which = 0; which < STACK_PARTS; which++) {
        const part_plan gadgets = pancake_plan_part(plan, (stack_part)which);
        put_part(to, &gadgets, origin, plan);
    }
}

pancake_status pancake_assemble(const blueprint *plan, pancake_list *stack,
                                pancake_message *error) {
    TRY(pancake_list_new(plan->sizes.pancakes, stack, error));
    sink to = {.values = stack->values};
    put_stack(&to, 1, plan);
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
    sink to = {0};
    pancake_status status = pancake_begin_stack(style, plan.sizes.pancakes, output, &to.out, error);
    if (status == PANCAKE_OK) {
        put_stack(&to, style.zero_based ? 0 : 1, &plan);
        status = pancake_end_stack(style, plan.sizes.pancakes, to.out, error);
    }
    pancake_blueprint_free(&plan);
    return status;
}
