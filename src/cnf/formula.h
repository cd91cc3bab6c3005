/* A formula as it was given, and a running count of its size after conversion to 3-CNF. */
#ifndef CNF_FORMULA_H
#define CNF_FORMULA_H

#include "base/list.h"
#include "base/short_text.h"
#include "base/text.h"
#include "gadgets/size.h"

#include <pancake/formula.h>

typedef struct {
    uint32_t variable;
    size_t start; /* the name's offset in the table's text */
} variable_name;

/* The names of variables. It is sparse, so a huge variable number costs nothing. */
typedef struct {
    growing_text text; /* strings, one after another */
    variable_name *entries;
    size_t count, capacity;
} name_table;

struct pancake_formula {
    int32_t *literals; /* each clause closed by 0 */
    size_t length, capacity;
    uint32_t variables, clauses;
    uint64_t fresh_variables, triples; /* the 3-CNF's extra variables, and its clauses */
    name_table names;
};

/* Leaves a formula without variables or clauses. */
void pancake_formula_clear(pancake_formula *formula);

/* Gives the variable the string at `start` of the table's text. */
pancake_status pancake_add_name(name_table *names, uint32_t variable, size_t start,
                                pancake_message *error);

/* Call it once all names are added. It sorts them by variable, keeps the first name of each, and
 * drops those of variables that the formula lacks. */
void pancake_settle_names(name_table *names, uint32_t variables);

void pancake_free_names(name_table *names);

static inline uint32_t variable_of(int32_t literal) {
    return literal < 0 ? 0 - (uint32_t)literal : (uint32_t)literal;
}

static inline size_t clause_width(const int32_t *clause) {
    size_t width = 0;
    while (clause[width])
        width++;
    return width;
}

/* How many variables conversion to 3-CNF adds for a clause. A wide clause becomes a chain of
 * triples, each linked to the next by a fresh variable. The empty clause becomes two triples, one
 * of a fresh variable and one of its negation. */
static inline size_t fresh_variables_for(size_t width) {
    if (width == 0)
        return 1;
    return width > 3 ? width - 3 : 0;
}

static inline size_t triples_for(size_t width) {
    return fresh_variables_for(width) + 1;
}

/* A reader builds a clause in place: it appends the literals and a 0, and calls count_clause. */
static inline pancake_status append_literal(pancake_formula *formula, int32_t literal,
                                            pancake_message *error) {
    TRY(ENSURE_INDEX(formula->literals, formula->capacity, formula->length, error));
    formula->literals[formula->length++] = literal;
    return PANCAKE_OK;
}

static inline void count_clause(pancake_formula *formula, size_t width) {
    formula->clauses++;
    formula->fresh_variables += fresh_variables_for(width);
    formula->triples += triples_for(width);
}

/* Both readers warn through this, and use the next to refuse a clause under --strict. */
static inline void pass_warning(const pancake_read_options *options, place where,
                                const char *text) {
    pancake_message warning;
    pancake_say(&warning, where, "%s", text);
    if (options->warn)
        options->warn(options->context, &warning);
}

static inline pancake_status refuse_width(size_t width, place clause, pancake_message *error) {
    return REFUSE(error, clause, "this clause has %zu literal%s, but --strict demands exactly 3",
                  width, plural(width));
}

#endif
