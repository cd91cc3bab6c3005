/* The four families of formulas. The order of the random draws decides what each seed gives, so it
 * must not change. A test pins it. */
#include "cnf/assignment.h"

#include "base/random.h"

#include <pancake/generate.h>

typedef struct {
    pancake_instance *made;
    uint32_t variables, clauses;
    uint64_t random;
    pancake_message *error;
} generator;

enum { ALL_THREE = 7 }; /* a bitmask with a bit for each literal of a clause */

/* Bit i of `negated` negates variables[i]. */
static pancake_status add_triple(generator *g, const uint32_t variables[3], uint32_t negated) {
    int32_t clause[3];
    for (int i = 0; i < 3; i++)
        clause[i] = negated >> i & 1 ? -(int32_t)variables[i] : (int32_t)variables[i];
    return pancake_formula_add_clause(g->made->formula, clause, 3, g->error);
}

/* Draws three different variables, by rejection sampling. */
static void draw_variables(generator *g, uint32_t drawn[3]) {
    for (int count = 0; count < 3;) {
        uint32_t variable = 1 + random_below(&g->random, g->variables);
        bool is_new = true;
        for (int i = 0; i < count; i++)
            is_new = is_new && variable != drawn[i];
        if (is_new)
            drawn[count++] = variable;
    }
}

/* Draws a bitmask of the false literals, by Barthel et al.'s distribution with p0 = 0.08. With
 * these weights for one, two and three true literals, half of all literals are true, so counting
 * signs reveals nothing. Each weight is a multiple of 3, so the draw can also pick a literal. */
static uint32_t draw_false_literals(generator *g) {
    enum { ONE_TRUE = 87, TWO_TRUE = 51, THREE_TRUE = 12 };
    uint32_t draw = random_below(&g->random, ONE_TRUE + TWO_TRUE + THREE_TRUE);
    uint32_t picked = 1U << draw % 3;
    if (draw < ONE_TRUE)
        return ALL_THREE ^ picked;
    return draw < ONE_TRUE + TWO_TRUE ? picked : 0;
}

static pancake_status planted(generator *g) {
    TRY(pancake_model_new(g->variables, &g->made->model, g->error));
    bool *hidden = g->made->model.values;
    for (uint32_t i = 0; i < g->variables; i++)
        hidden[i] = random_below(&g->random, 2);
    for (uint32_t i = 0; i < g->clauses; i++) {
        uint32_t variables[3];
        draw_variables(g, variables);
        uint32_t negated = draw_false_literals(g);
        /* A false literal negates a true variable, and leaves a false one as it is. */
        for (int j = 0; j < 3; j++)
            if (!hidden[variables[j] - 1])
                negated ^= 1U << j;
        TRY(add_triple(g, variables, negated));
    }
    g->made->status = PANCAKE_SATISFIABLE;
    return PANCAKE_OK;
}

static pancake_status uniform(generator *g) {
    for (uint32_t i = 0; i < g->clauses; i++) {
        uint32_t variables[3];
        draw_variables(g, variables);
        TRY(add_triple(g, variables, random_below(&g->random, ALL_THREE + 1)));
    }
    if (g->clauses > 0)
        return PANCAKE_OK;
    g->made->status = PANCAKE_SATISFIABLE;
    return pancake_model_new(g->variables, &g->made->model, g->error);
}

/* The configuration model of a random 3-regular graph: shuffles the two ends of every edge. Vertex
 * v gets the edges at indices 3v, 3v + 1 and 3v + 2. */
static void deal_edges(generator *g, pancake_list ends) {
    for (uint32_t i = 0; i < ends.count; i++)
        shuffle_in(&g->random, ends.values, i, i / 2 + 1);
}

/* False if the graph has a loop or a double edge, as about six in seven have. `first_vertex` is
 * scratch space for the vertex at which each edge was first seen. */
static bool is_simple_graph(pancake_list ends, uint32_t *first_vertex) {
    const uint32_t unseen = UINT32_MAX;
    for (size_t edge = 0; edge < ends.count / 2; edge++)
        first_vertex[edge] = unseen;
    for (uint32_t i = 0; i < ends.count; i++) {
        uint32_t vertex = i / 3;
        uint32_t *neighbour = &first_vertex[ends.values[i] - 1];
        if (*neighbour == vertex)
            return false;
        for (uint32_t earlier = 3 * vertex; earlier < i; earlier++)
            if (first_vertex[ends.values[earlier] - 1] == *neighbour)
                return false;
        if (*neighbour == unseen)
            *neighbour = vertex;
    }
    return true;
}

/* Each edge is a variable. One vertex requires an odd number of true edges and the rest an even
 * number. That is unsatisfiable, since every edge counts at two vertices. A clause rules out the
 * assignment that makes true just the variables that it negates. */
static pancake_status add_parities(generator *g, pancake_list ends) {
    for (size_t at = 0; at < ends.count; at += 3) {
        bool wants_odd = at == 0;
        for (uint32_t negated = 0; negated <= ALL_THREE; negated++) {
            uint32_t how_many = (negated & 1) + (negated >> 1 & 1) + (negated >> 2);
            bool is_odd = how_many % 2 == 1;
            if (is_odd != wants_odd)
                TRY(add_triple(g, ends.values + at, negated));
        }
    }
    g->made->status = PANCAKE_UNSATISFIABLE;
    return PANCAKE_OK;
}

static pancake_status tseitin(generator *g) {
    /* Each edge takes two entries for its ends, and one for is_simple_graph. */
    pancake_list room;
    TRY(pancake_list_new(3 * (uint64_t)g->variables, &room, g->error));
    pancake_list ends = {room.values, 2 * (size_t)g->variables};
    do
        deal_edges(g, ends);
    while (!is_simple_graph(ends, room.values + ends.count));
    pancake_status status = add_parities(g, ends);
    pancake_list_free(&room);
    return status;
}

static pancake_status contradiction(generator *g) {
    const uint32_t first[3] = {1, 1, 1};
    g->made->status = PANCAKE_UNSATISFIABLE;
    TRY(add_triple(g, first, 0));
    return add_triple(g, first, ALL_THREE);
}

static pancake_status check_tseitin(uint64_t l, pancake_message *error) {
    if (l < 6)
        return REFUSE(error, NOWHERE, "tseitin needs a multiple of 3 variables; the least is 6");
    if (l % 3 == 0)
        return PANCAKE_OK;
    return REFUSE(error, NOWHERE,
                  "tseitin needs a multiple of 3 variables; the nearest to %" PRIu64 " are %" PRIu64
                  " and %" PRIu64,
                  l, l - l % 3, l - l % 3 + 3);
}

static pancake_status count_clauses(const pancake_recipe *recipe, uint64_t *k,
                                    pancake_message *error) {
    uint64_t l = recipe->variables;
    if (recipe->family == PANCAKE_PLANTED || recipe->family == PANCAKE_RANDOM) {
        /* The ratio of clauses to variables at which each family is hardest, times 1000. */
        uint64_t per_thousand = recipe->family == PANCAKE_PLANTED ? 4300 : 4267;
        *k = recipe->has_clauses ? recipe->clauses : (per_thousand * l + 500) / 1000;
        return l >= 3
                   ? PANCAKE_OK
                   : REFUSE(error, NOWHERE, "a clause needs 3 different variables, so at least 3");
    }
    if (recipe->family == PANCAKE_TSEITIN)
        TRY(check_tseitin(l, error));
    else if (recipe->family != PANCAKE_CONTRADICTION)
        return REFUSE(error, NOWHERE, "there is no family %u", (unsigned)recipe->family);
    else if (l == 0)
        return REFUSE(error, NOWHERE, "a contradiction needs at least 1 variable");
    /* A graph of l edges has 2l / 3 vertices, with four clauses each. */
    *k = recipe->family == PANCAKE_TSEITIN ? 8 * l / 3 : 2;
    if (recipe->has_clauses && recipe->clauses != *k)
        return REFUSE(error, NOWHERE,
                      "with %" PRIu64 " variable%s this family has %" PRIu64
                      " clauses and no other number",
                      l, plural(l), *k);
    return PANCAKE_OK;
}

pancake_status pancake_generate(const pancake_recipe *recipe, pancake_instance *instance,
                                pancake_message *error) {
    static pancake_status (*const families[])(generator *) = {[PANCAKE_PLANTED] = planted,
                                                              [PANCAKE_RANDOM] = uniform,
                                                              [PANCAKE_TSEITIN] = tseitin,
                                                              [PANCAKE_CONTRADICTION] =
                                                                  contradiction};
    uint64_t clauses;
    *instance = (pancake_instance){0};
    TRY(count_clauses(recipe, &clauses, error));
    TRY(pancake_check_size(recipe->layout, recipe->variables, clauses, NOWHERE, error));
    TRY(pancake_formula_new(recipe->variables, &instance->formula, error));

    generator g = {instance, recipe->variables, (uint32_t)clauses, recipe->seed, error};
    pancake_status status = families[recipe->family](&g);
    if (status != PANCAKE_OK) {
        pancake_formula_free(instance->formula);
        pancake_model_free(&instance->model);
        *instance = (pancake_instance){0};
    }
    return status;
}
