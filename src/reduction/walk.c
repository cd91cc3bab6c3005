/* A route needs only the size of its blocks. Those follow from one fact: the stack keeps the order
 * of Definition 8 between moves, and nothing sinks past the next gadget in line except keys and
 * tests, which stay in their locks. */
#include "reduction/walk.h"

#include "base/heap.h"

typedef struct {
    const blueprint *plan;
    choices chosen;
    flip_listener *listener;
    void *context;
    bool stopped;
    routes routes;

    uint32_t V, Gamma, D, Delta, L; /* their lengths in S_phi, V without its keys */
    uint32_t absorbed;              /* keys and tests that have gone into locks */
    uint32_t *absorbed_from;        /* a Fenwick tree: how many of them at or past each lock */
} walker;

static void follow(walker *w, move turn, const route *path, block_sizes sizes);

static void emit(walker *w, flip made) {
    /* Turning one pancake over is no flip. Only the stack that loses_a_breakpoint asks for it. */
    if (made.length > 1 && !w->stopped)
        w->stopped = !w->listener(w->context, &made);
}

static void use_lock(walker *w, move turn, const route *path, uint32_t lock) {
    uint32_t count = 3 * w->plan->cnf.clauses, node = count - lock;
    uint32_t depth = w->plan->sizes.pancakes - node * w->L;
    for (uint32_t i = node; i > 0; i &= i - 1)
        depth -= w->absorbed_from[i];
    for (uint32_t i = node; i <= count; i += i & (0 - i))
        w->absorbed_from[i]++;
    w->absorbed++;

    const block_sizes sizes = {.of[SLOT(BLOCK_X)] = depth - 1};
    for (const step *at = path->steps; at < path->steps + path->length; at++)
        emit(w, (flip){step_length(at, &sizes), turn, lock, at});
}

static int way_of_variable(const walker *w, uint32_t variable) {
    return !is_true(w->chosen.model, (int32_t)variable + 1);
}

static int way_of_clause(const walker *w, uint32_t clause) {
    int way = w->chosen.way;
    if (way != FIRST_TRUE_LITERAL)
        return way;
    for (way = 0; way < 2; way++)
        if (is_true(w->chosen.model, nth_literal(&w->plan->cnf, 3 * clause + (uint32_t)way)))
            break;
    return way;
}

/* How many pancakes lie above the docks that follow so many variables' and clauses' docks. */
static uint32_t above_docks(const walker *w, uint32_t variables, uint32_t clauses) {
    uint32_t l = w->plan->cnf.variables, k = w->plan->cnf.clauses;
    uint32_t below = (l - variables) * w->D + (k - clauses) * w->Delta + 3 * k * w->L + w->absorbed;
    return w->plan->sizes.pancakes - below;
}

/* V, less the keys that were used on this way through it. */
static uint32_t body_length(const walker *w, const block_sizes *keys, int way) {
    return w->V + keys->of[SLOT(way ? KEYS_P : KEYS_N)];
}

/* Lemma 13. */
static void assign_variables(walker *w) {
    uint32_t l = w->plan->cnf.variables, above = l + w->plan->cnf.clauses;
    for (uint32_t i = 0; i < l && !w->stopped; i++) {
        int way = way_of_variable(w, i);
        block_sizes sizes = key_sizes(w->plan, i);
        sizes.of[SLOT(BLOCK_X)] = above - 1;
        follow(w, (move){ASSIGN, i, way}, &w->routes.assign[way], sizes);
        above += body_length(w, &sizes, way);
    }
}

/* Lemma 16. `above` pancakes lie above the first clause's Gamma. */
static void select_literals(walker *w, uint32_t first, uint32_t above) {
    for (uint32_t i = first; i < w->plan->cnf.clauses && !w->stopped; i++) {
        int way = way_of_clause(w, i);
        follow(w, (move){SELECT, i, way}, &w->routes.select[way],
               (block_sizes){.of[SLOT(BLOCK_X)] = above - 1});
        above += w->Gamma - 1;
    }
}

/* Lemma 17, first half. V' has also gained nu. */
static void finish_variables(walker *w) {
    for (uint32_t i = 0; i < w->plan->cnf.variables && !w->stopped; i++) {
        int way = way_of_variable(w, i);
        block_sizes sizes = key_sizes(w->plan, i);
        uint32_t body = body_length(w, &sizes, way) + 1;
        sizes.of[SLOT(BLOCK_X)] = above_docks(w, i, 0) - body;
        follow(w, (move){FINISH_VARIABLE, i, way}, &w->routes.finish_variable[way], sizes);
    }
}

/* Lemma 17, second half. Gamma' has gained gamma and lost a test, so it is as long as Gamma. */
static void finish_clauses(walker *w, uint32_t first) {
    for (uint32_t i = first; i < w->plan->cnf.clauses && !w->stopped; i++) {
        int way = way_of_clause(w, i);
        uint32_t between = above_docks(w, w->plan->cnf.variables, i) - w->Gamma;
        follow(w, (move){FINISH_CLAUSE, i, way}, &w->routes.finish_clause[way],
               (block_sizes){.of[SLOT(BLOCK_Y)] = between});
    }
}

static void run_errand(walker *w, move turn, term block, uint32_t above_y) {
    if (is_test(block)) {
        use_lock(w, turn, &w->routes.test, tested_lock(turn.index, block));
    } else if (block == VARIABLE_BODIES) {
        finish_variables(w);
    } else if (block == OTHER_TRIGGERS) {
        select_literals(w, 1, above_y);
    } else {
        pancake_list locks = locks_of(w->plan, turn.index, block);
        for (size_t i = 0; i < locks.count; i++)
            use_lock(w, turn, &w->routes.open, locks.values[block < 0 ? locks.count - 1 - i : i]);
    }
}

/* Only the rescue has errands that follow routes of their own, so this nests once at most. */
static void follow(walker *w, move turn, const route *path, block_sizes sizes) {
    for (const step *at = path->steps; at < path->steps + path->length; at++) {
        if (is_pancake(at->head))
            emit(w, (flip){step_length(at, &sizes), turn, NO_LOCK, at});
        else
            run_errand(w, turn, at->head, step_length(at, &sizes));
    }
}

static void sort(walker *w) {
    const blueprint *plan = w->plan;
    uint32_t l = plan->cnf.variables, k = plan->cnf.clauses;
    assign_variables(w);
    uint32_t bodies = above_docks(w, 0, 0) - k * w->Gamma - k;
    bool rescue = w->chosen.rescue && k > 0;
    if (rescue) {
        /* Y matters only once the variables have sorted themselves into it. */
        block_sizes sizes = {.of[SLOT(OTHER_TRIGGERS)] = k - 1,
                             .of[SLOT(VARIABLE_BODIES)] = bodies,
                             .of[SLOT(BLOCK_Y)] = (k - 1) * w->Gamma + l * plan->variable.size};
        follow(w, (move){RESCUE, 0, 0}, &w->routes.rescue, sizes);
    } else {
        select_literals(w, 0, k + bodies);
        finish_variables(w);
    }
    finish_clauses(w, rescue);
}

pancake_status pancake_walk(const blueprint *plan, choices chosen, flip_listener *listener,
                            void *context, pancake_message *error) {
    const variable_gadget variable = pancake_variable(0);
    const clause_gadget clause = pancake_clause(0);
    const lock_gadget lock = pancake_lock(0);
    walker w = {
        .plan = plan,
        .chosen = chosen,
        .listener = listener,
        .context = context,
        .V = pancake_kept_length(&plan->variable, &variable.V),
        .D = pancake_kept_length(&plan->variable, &variable.D),
        .Gamma = pancake_kept_length(&plan->clause, &clause.Gamma),
        .Delta = pancake_kept_length(&plan->clause, &clause.Delta),
        .L = pancake_kept_length(&plan->lock, &lock.L),
        .absorbed_from = pancake_allocate(3 * (size_t)plan->cnf.clauses + 1, sizeof(uint32_t)),
    };
    if (!w.absorbed_from)
        return OUT_OF_MEMORY(error);
    pancake_find_routes(plan->layout, &w.routes);
    sort(&w);
    pancake_release(w.absorbed_from);
    return PANCAKE_OK;
}

pancake_status pancake_choose(const pancake_formula *formula, const pancake_model *model,
                              choices *chosen, pancake_message *error) {
    *chosen = (choices){.way = model ? FIRST_TRUE_LITERAL : 0, .rescue = !model};
    if (model)
        TRY(pancake_check_model(formula, *model, error));
    return pancake_extend_model(formula, model ? *model : (pancake_model){0}, &chosen->model,
                                error);
}
