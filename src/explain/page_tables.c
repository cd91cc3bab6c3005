/* The gadgets as tables for the page's script, which therefore repeats none of their numbers.
 * lecture/logic/data.js describes each table. */
#include "explain/page.h"

#include "explain/actions.h"

static const char *block_name(term block) {
    static const char *const names[BLOCK_COUNT] = {
        [SLOT(KEYS_P)] = "keysP",
        [SLOT(KEYS_N)] = "keysN",
        [SLOT(TEST_A)] = "testA",
        [SLOT(TEST_B)] = "testB",
        [SLOT(TEST_C)] = "testC",
        [SLOT(OTHER_TRIGGERS)] = "otherClauses",
        [SLOT(VARIABLE_BODIES)] = "variables",
    };
    return names[SLOT(upright(block))];
}

/* In a layout's numbers, or for NULL in the paper's. */
static void write_sequence(json *to, const char *key, const sequence *terms,
                           const numbering *numbers) {
    pancake_json_key(to, key);
    pancake_json_begin_array(to);
    for (int i = 0; i < terms->length; i++) {
        const term item = terms->terms[i];
        if (upright(item) >= FIRST_BLOCK)
            pancake_json_string(to, block_name(item));
        else if (!numbers)
            pancake_json_number(to, item);
        else if (is_kept(numbers, item))
            pancake_json_number(to, renumbered(numbers, item));
    }
    pancake_json_end_array(to);
}

/* The small gadgets that the first chapters play with, in the paper's numbers. */
static void write_samples(json *to) {
    enum { DOCK_P = 2, DOCK_Q = DOCK_P + FORK_SIZE }; /* a dock that starts at 1, for a fork */
    const lock_gadget lock = pancake_lock(0);
    const fork_gadget fork = pancake_fork(0);
    const hook_gadget hook = pancake_hook(0);
    const dock_gadget dock = pancake_dock(DOCK_P, DOCK_Q);
    const fork_gadget docked = pancake_fork(DOCK_P);
    pancake_json_begin_object(to);
    write_sequence(to, "key", &lock.key, NULL);
    write_sequence(to, "test", &lock.test, NULL);
    write_sequence(to, "closedLock", &lock.L, NULL);
    write_sequence(to, "openLock", &lock.L_open, NULL);
    write_sequence(to, "forkTop", &fork.E, NULL);
    write_sequence(to, "forkBottom", &fork.F, NULL);
    write_sequence(to, "take", &hook.take, NULL);
    write_sequence(to, "put", &hook.put, NULL);
    write_sequence(to, "hookTop", &hook.G, NULL);
    write_sequence(to, "hookBottom", &hook.H, NULL);
    write_sequence(to, "usedFork", &docked.F_way1, NULL);
    write_sequence(to, "dock", &dock.D, NULL);
    pancake_json_end_object(to);
}

static void write_roles(json *to, pancake_gadget_kind kind, const numbering *numbers) {
    sheet gadget;
    pancake_sheet(kind, &gadget);
    pancake_json_key(to, "roles");
    pancake_json_begin_array(to);
    for (term offset = 1; offset <= last_kept(numbers); offset++)
        if (is_kept(numbers, offset))
            pancake_json_string(to, pancake_role(&gadget, offset));
    pancake_json_end_array(to);
    pancake_json_key(to, "subscripts");
    pancake_json_begin_array(to);
    for (term offset = 1; offset <= last_kept(numbers); offset++)
        if (is_kept(numbers, offset))
            pancake_json_number(to, pancake_part_of(&gadget, offset)->subscript);
    pancake_json_end_array(to);
}

/* What one variable, clause or lock adds to the stack. */
typedef struct {
    sequence trigger, body, dock;
} stack_share;

static stack_share share_of_variable(void) {
    const variable_gadget variable = pancake_variable(0);
    return (stack_share){variable.nu, variable.V, variable.D};
}

static stack_share share_of_clause(void) {
    const clause_gadget clause = pancake_clause(0);
    return (stack_share){clause.gamma, clause.Gamma, clause.Delta};
}

static void write_gadget(json *to, const char *key, pancake_gadget_kind kind, stack_share share,
                         pancake_layout layout) {
    const numbering numbers = pancake_numbering(kind, layout);
    pancake_json_key(to, key);
    pancake_json_begin_object(to);
    write_roles(to, kind, &numbers);
    write_sequence(to, "trigger", &share.trigger, &numbers);
    write_sequence(to, "body", &share.body, &numbers);
    write_sequence(to, "dock", &share.dock, &numbers);
    pancake_json_end_object(to);
}

static void write_gadgets(json *to, pancake_layout layout) {
    pancake_json_begin_object(to);
    write_gadget(to, "variable", PANCAKE_VARIABLE, share_of_variable(), layout);
    write_gadget(to, "clause", PANCAKE_CLAUSE, share_of_clause(), layout);
    write_gadget(to, "lock", PANCAKE_LOCK, (stack_share){.body = pancake_lock(0).L}, layout);
    pancake_json_end_object(to);
}

static void write_step(json *to, const char *name, int direction) {
    pancake_json_begin_array(to);
    pancake_json_string(to, name);
    pancake_json_number(to, direction);
    pancake_json_end_array(to);
}

/* A flip is given by the consecutive size that the top pancake lands on. Unlike its length, that
 * is the same in every stack and in both layouts. */
static void write_flip(json *to, action purpose, const step *next) {
    int direction = next->target > next->head ? 1 : -1;
    write_step(to, pancake_action_words[purpose].name, is_wasted(next) ? 0 : direction);
}

static void write_lock_route(json *to, const char *key, const route *path, action purpose) {
    pancake_json_key(to, key);
    pancake_json_begin_array(to);
    for (int i = 0; i < path->length; i++)
        write_flip(to, purpose, &path->steps[i]);
    pancake_json_end_array(to);
}

static void write_route(json *to, const sheet *gadget, const route *path) {
    action_tracker tracker = {0};
    pancake_json_begin_array(to);
    for (int i = 0; i < path->length; i++) {
        const step *next = &path->steps[i];
        if (!belongs_elsewhere(next->head)) {
            write_flip(to, pancake_next_action(&tracker, gadget, next), next);
        } else {
            interrupt_action(&tracker);
            write_step(to, block_name(next->head), next->head < 0 ? -1 : 1);
        }
    }
    pancake_json_end_array(to);
}

static void write_ways(json *to, const char *key, pancake_gadget_kind kind, const route *ways,
                       size_t count) {
    sheet gadget;
    pancake_sheet(kind, &gadget);
    pancake_json_key(to, key);
    pancake_json_begin_array(to);
    for (size_t way = 0; way < count; way++)
        write_route(to, &gadget, &ways[way]);
    pancake_json_end_array(to);
}

static void write_routes(json *to, pancake_layout layout) {
    routes known;
    pancake_find_routes(layout, &known);
    pancake_json_begin_object(to);
    write_lock_route(to, "open", &known.open, OPENING);
    write_lock_route(to, "test", &known.test, TESTING);
    write_ways(to, "assign", PANCAKE_VARIABLE, known.assign, COUNT_OF(known.assign));
    write_ways(to, "select", PANCAKE_CLAUSE, known.select, COUNT_OF(known.select));
    write_ways(to, "finishVariable", PANCAKE_VARIABLE, known.finish_variable,
               COUNT_OF(known.finish_variable));
    write_ways(to, "finishClause", PANCAKE_CLAUSE, known.finish_clause,
               COUNT_OF(known.finish_clause));
    write_ways(to, "rescue", PANCAKE_CLAUSE, &known.rescue, 1);
    pancake_json_end_object(to);
}

static void write_captions(json *to) {
    pancake_json_begin_object(to);
    for (action each = 0; each < ACTION_KINDS; each++) {
        pancake_json_key(to, pancake_action_words[each].name);
        pancake_json_string(to, pancake_action_words[each].caption);
    }
    pancake_json_end_object(to);
}

void pancake_write_gadget_tables(json *to, pancake_layout layout) {
    pancake_json_key(to, "samples");
    write_samples(to);
    pancake_json_key(to, "gadgets");
    write_gadgets(to, layout);
    pancake_json_key(to, "paperGadgets");
    write_gadgets(to, PANCAKE_LAYOUT_PAPER);
    pancake_json_key(to, "routes");
    write_routes(to, layout);
    pancake_json_key(to, "captions");
    write_captions(to);
}
