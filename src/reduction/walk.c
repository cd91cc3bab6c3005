/* A route needs only the sizes of its blocks, and those follow from one fact: between moves, the
 * stack keeps the order of Definition 8. From the top, with ' for a gadget that has made its
 * choice:
 *
 *                         triggers      bodies                    docks           locks
 *     at the start        nu.. gamma..  V..      Gamma..          D.. Delta..     L..
 *     after ASSIGN             gamma..  V'..     Gamma..          D.. Delta..     L..
 *     after SELECT                      V'..     Gamma'..         D.. Delta..     L..
 *     after FINISH_VARIABLE                      Gamma'..      sorted Delta..     L..
 *     after FINISH_CLAUSE                                      sorted sorted      sorted
 *
 * Each stage takes its gadgets in order. A choice moves the gadget's trigger into its body, and
 * finishing moves the body into its docks. On the way, keys and tests move into their locks and
 * stay there; these are called sunken. So the distance to a body is counted from the top. That to a
 * dock or lock is counted from the bottom, with a Fenwick tree of each lock's sunken pancakes. */
#include "reduction/walk.h"

#include "base/fenwick.h"
#include "base/heap.h"
#include "cnf/assignment.h"

#include <assert.h>

typedef struct {
    const blueprint *plan;
    choices chosen;
    flip_listener *listener;
    void *context;
    bool stopped;
    routes routes;

    uint32_t l, k, n;               /* how many variables, clauses and pancakes */
    uint32_t V, Gamma, D, Delta, L; /* the length of one of each in S_phi, V without its keys */
    uint32_t sunken;                /* keys and tests that have gone into locks */
    fenwick_tree sunken_by_lock;
} walker;

static void follow(walker *w, move turn, const route *path, block_sizes sizes);

static void emit(walker *w, flip made) {
    /* Turning one pancake over is no flip. Only the stack that loses_a_breakpoint asks for it. */
    if (made.length > 1 && !w->stopped)
        w->stopped = !w->listener(w->context, &made);
}

/* Where things are */

static uint32_t pancakes_above_lock(const walker *w, uint32_t lock) {
    uint32_t locks_from_here = 3 * w->k - lock;
    uint32_t sunken_from_here = w->sunken - fenwick_sum_before(&w->sunken_by_lock, lock);
    return w->n - locks_from_here * w->L - sunken_from_here;
}

/* For a clause that has not finished. Nor have the later ones, so their docks are empty too. */
static uint32_t pancakes_above_clause_docks(const walker *w, uint32_t clause) {
    return pancakes_above_lock(w, 0) - (w->k - clause) * w->Delta;
}

/* Likewise for a variable. No clause finishes before the variables have. */
static uint32_t pancakes_above_variable_dock(const walker *w, uint32_t variable) {
    return pancakes_above_clause_docks(w, 0) - (w->l - variable) * w->D;
}

/* V' has gained its trigger, and kept the keys that the choice did not use: those of N after true,
 * and those of P after false. */
static uint32_t chosen_variable_length(const walker *w, const block_sizes *keys, int way) {
    return w->V + 1 + keys->of[SLOT(way == WAY_TRUE ? KEYS_N : KEYS_P)];
}

/* Gamma' has gained its trigger and lost one test. */
static uint32_t chosen_clause_length(const walker *w) {
    return w->Gamma;
}

/* Which way to go */

static int way_of_variable(const walker *w, uint32_t variable) {
    return is_true(w->chosen.values, (int32_t)variable + 1) ? WAY_TRUE : WAY_FALSE;
}

/* If neither of the first two literals is true, the third is taken without a check. */
static int way_of_clause(const walker *w, uint32_t clause) {
    if (w->chosen.way != FIRST_TRUE_LITERAL)
        return w->chosen.way;
    for (int way = 0; way < 2; way++)
        if (is_true(w->chosen.values, nth_literal(&w->plan->cnf, 3 * clause + (uint32_t)way)))
            return way;
    return 2;
}

/* The stages */

/* Property 8: <key or test, X, lock>. */
static void use_lock(walker *w, move turn, const route *path, uint32_t lock) {
    const block_sizes sizes = {.of[SLOT(BLOCK_X)] = pancakes_above_lock(w, lock) - 1};
    for (const step *at = path->steps; at < path->steps + path->length; at++)
        emit(w, (flip){step_length(at, &sizes), turn, lock, at});
    fenwick_add_one(&w->sunken_by_lock, lock);
    w->sunken++;
}

/* Lemma 13: <nu, X, V> for each variable. */
static void assign_variables(walker *w) {
    uint32_t above_body = w->l + w->k; /* the triggers */
    for (uint32_t i = 0; i < w->l && !w->stopped; i++) {
        int way = way_of_variable(w, i);
        block_sizes sizes = key_sizes(w->plan, i);
        sizes.of[SLOT(BLOCK_X)] = above_body - 1; /* all but its own trigger */
        follow(w, (move){ASSIGN, i, way}, &w->routes.assign[way], sizes);
        above_body = sizes.of[SLOT(BLOCK_X)] + chosen_variable_length(w, &sizes, way);
    }
}

/* Lemma 16: <gamma, X, Gamma> for each clause from `first` on. */
static void select_literals(walker *w, uint32_t first, uint32_t above_first_body) {
    uint32_t above_body = above_first_body;
    for (uint32_t i = first; i < w->k && !w->stopped; i++) {
        int way = way_of_clause(w, i);
        const block_sizes sizes = {.of[SLOT(BLOCK_X)] = above_body - 1}; /* as for a variable */
        follow(w, (move){SELECT, i, way}, &w->routes.select[way], sizes);
        above_body = sizes.of[SLOT(BLOCK_X)] + chosen_clause_length(w);
    }
}

/* Lemma 17, first half: <V', X, D> for each variable. */
static void finish_variables(walker *w) {
    for (uint32_t i = 0; i < w->l && !w->stopped; i++) {
        int way = way_of_variable(w, i);
        block_sizes sizes = key_sizes(w->plan, i);
        uint32_t body = chosen_variable_length(w, &sizes, way);
        sizes.of[SLOT(BLOCK_X)] = pancakes_above_variable_dock(w, i) - body;
        follow(w, (move){FINISH_VARIABLE, i, way}, &w->routes.finish_variable[way], sizes);
    }
}

/* Lemma 17, second half: <Gamma', Y, Delta> for each clause from `first` on. */
static void finish_clauses(walker *w, uint32_t first) {
    for (uint32_t i = first; i < w->k && !w->stopped; i++) {
        int way = way_of_clause(w, i);
        uint32_t between = pancakes_above_clause_docks(w, i) - chosen_clause_length(w);
        const block_sizes sizes = {.of[SLOT(BLOCK_Y)] = between};
        follow(w, (move){FINISH_CLAUSE, i, way}, &w->routes.finish_clause[way], sizes);
    }
}

/* Makes the flips by which other gadgets remove their block from the top. */
static void hand_over(walker *w, move turn, term block, uint32_t above_y) {
    if (is_test(block)) {
        use_lock(w, turn, &w->routes.test, tested_lock(turn.index, block));
    } else if (block == VARIABLE_BODIES) {
        assert(turn.stage == RESCUE);
        finish_variables(w);
    } else if (block == OTHER_TRIGGERS) {
        assert(turn.stage == RESCUE);
        select_literals(w, 1, above_y); /* Y starts with the second clause's body */
    } else {
        assert(upright(block) == KEYS_P || upright(block) == KEYS_N);
        pancake_list locks = locks_of(w->plan, turn.index, block);
        bool upside_down = block != upright(block);
        for (size_t i = 0; i < locks.count; i++)
            use_lock(w, turn, &w->routes.open, locks.values[upside_down ? locks.count - 1 - i : i]);
    }
}

/* Makes the flips of a route. It recurses through hand_over only in the rescue, and only once. */
static void follow(walker *w, move turn, const route *path, block_sizes sizes) {
    for (const step *at = path->steps; at < path->steps + path->length; at++) {
        if (is_pancake(at->head))
            emit(w, (flip){step_length(at, &sizes), turn, NO_LOCK, at});
        else
            hand_over(w, turn, at->head, step_length(at, &sizes));
    }
}

/* The first clause wastes a flip and finishes, and on the way lets the variables finish and the
 * other clauses choose. No flip passes over Y before the variables are sorted, so its size is that
 * of the other clauses' bodies plus all the variables' pancakes. */
static void rescue(walker *w, uint32_t variable_bodies) {
    const uint32_t other_clauses = w->k - 1;
    const block_sizes sizes = {
        .of[SLOT(OTHER_TRIGGERS)] = other_clauses,
        .of[SLOT(VARIABLE_BODIES)] = variable_bodies,
        .of[SLOT(BLOCK_Y)] = other_clauses * w->Gamma + w->l * w->plan->variable.size,
    };
    follow(w, (move){RESCUE, 0, 0}, &w->routes.rescue, sizes);
}

static void sort_stack(walker *w) {
    assign_variables(w);
    if (w->stopped)
        return;
    const uint32_t above_clause_bodies = pancakes_above_variable_dock(w, 0) - w->k * w->Gamma;
    if (w->chosen.rescue && w->k > 0) {
        rescue(w, above_clause_bodies - w->k); /* less the clauses' triggers */
        finish_clauses(w, 1);
    } else {
        select_literals(w, 0, above_clause_bodies);
        finish_variables(w);
        finish_clauses(w, 0);
    }
    /* Each lock has had its key and its test, and the locks start where they belong. */
    assert(w->stopped || w->sunken == 2 * 3 * w->k);
    assert(w->stopped || pancakes_above_lock(w, 0) == lock_p(w->plan, 0));
}

static void measure_stack(walker *w, const blueprint *plan) {
    w->plan = plan;
    w->l = plan->cnf.variables;
    w->k = plan->cnf.clauses;
    w->n = plan->sizes.pancakes;
    w->V = pancake_gadget_share(plan, PART_VARIABLE_BODIES);
    w->Gamma = pancake_gadget_share(plan, PART_CLAUSE_BODIES);
    w->D = pancake_gadget_share(plan, PART_VARIABLE_DOCKS);
    w->Delta = pancake_gadget_share(plan, PART_CLAUSE_DOCKS);
    w->L = pancake_gadget_share(plan, PART_LOCKS);
}

pancake_status pancake_walk(const blueprint *plan, choices chosen, flip_listener *listener,
                            void *context, pancake_message *error) {
    assert(chosen.way >= FIRST_TRUE_LITERAL && chosen.way < 3);
    walker *w; /* its routes are large for a thread's stack */
    TRY(ALLOCATE(w, 1, error));
    w->chosen = chosen;
    w->listener = listener;
    w->context = context;
    measure_stack(w, plan);
    pancake_find_routes(plan->layout, &w->routes);
    pancake_status status = fenwick_new(3 * w->k, &w->sunken_by_lock, error);
    if (status == PANCAKE_OK)
        sort_stack(w);
    pancake_list_free(&w->sunken_by_lock);
    pancake_release(w);
    return status;
}

pancake_status pancake_choose(const pancake_formula *formula, assignment *given, choices *chosen,
                              pancake_message *error) {
    if (!given) {
        *chosen = (choices){.way = 0, .rescue = true};
        return pancake_extend_assignment(formula, (assignment){0}, &chosen->values, error);
    }
    *chosen = (choices){.way = FIRST_TRUE_LITERAL};
    pancake_status status = pancake_extend_assignment(formula, *given, &chosen->values, error);
    if (status == PANCAKE_OK)
        status = pancake_check_assignment(formula, *given, error);
    pancake_assignment_free(given);
    return status;
}
