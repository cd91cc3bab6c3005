/* The map: a tab-separated table that says, for each pancake of S_phi, what it is part of. */
#include "reduction/pieces.h"

#include "base/writer.h"

/* What the rows of one piece share: their last four cells, from the tab before them to the line's
 * end. The longest is "\tGamma_N\ttest_a\tN\t-N\n", with up to ten digits for each N. */
typedef struct {
    char text[64];
    size_t size;
} shared_cells;

typedef struct {
    const blueprint *plan;
    writer *out;
    uint32_t position; /* of the latest row */
    uint32_t shift;    /* 1 if pancakes are numbered from 0 */
} map_writer;

/* Like put_digits, it returns the end of what it wrote. */
static char *put_text(char *at, const char *text) {
    while (*text)
        *at++ = *text++;
    return at;
}

static char *put_lock_cells(char *at, const blueprint *plan, uint32_t lock) {
    if (lock == NO_LOCK)
        return put_text(at, "NA\tNA");
    const int32_t literal = nth_literal(&plan->cnf, lock);
    at = put_digits(at, clause_of_lock(lock) + 1);
    at = put_text(at, literal < 0 ? "\t-" : "\t");
    return put_digits(at, variable_of(literal));
}

static void describe_piece(const blueprint *plan, const piece *shown, shared_cells *cells) {
    char *at = put_text(cells->text, "\t");
    at = put_text(at, shown->part);
    at = put_text(at, "_");
    at = put_digits(at, shown->gadget + 1);
    at = put_text(at, "\t");
    at = put_text(at, shown->name.text);
    at = put_text(at, "\t");
    at = put_lock_cells(at, plan, shown->lock);
    at = put_text(at, "\n");
    cells->size = (size_t)(at - cells->text);
}

static void write_rows(map_writer *map, const piece *shown) {
    shared_cells cells = {0};
    describe_piece(map->plan, shown, &cells);
    writer *out = map->out;
    for (uint32_t i = 0; i < shown->length; i++) {
        write_number(out, ++map->position);
        /* The buffer has room past its chunk for the rest of the row. A copy of fixed size is
         * faster than one of the exact size. */
        char *at = put_digits(out->at, nth_pancake(shown, i) - map->shift);
        memcpy(at, cells.text, sizeof cells.text);
        out->at = at + cells.size;
    }
}

static bool write_piece(void *context, const piece *visited) {
    map_writer *map = context;
    if (is_block_of_keys(visited)) {
        const pancake_list locks = locks_of(map->plan, visited->gadget, visited->block);
        for (size_t i = 0; i < locks.count; i++) {
            const piece key = key_of_lock(map->plan, visited, locks.values[i]);
            write_rows(map, &key);
        }
    } else {
        write_rows(map, visited);
    }
    return !map->out->failed;
}

pancake_status pancake_map_write(const pancake_formula *formula, pancake_layout layout,
                                 bool zero_based, pancake_output output, pancake_message *error) {
    blueprint plan;
    TRY(pancake_blueprint_new(formula, layout, &plan, error));
    map_writer map = {.plan = &plan, .shift = zero_based ? 1 : 0};
    pancake_status status = pancake_writer_new(output, '\t', &map.out, error);
    if (status == PANCAKE_OK) {
        pancake_write_text(map.out, "position\tpancake\tpart\tpiece\tclause\tliteral\n");
        pancake_visit_stack(&plan, write_piece, &map);
        status = pancake_writer_close(map.out, error);
    }
    pancake_blueprint_free(&plan);
    return status;
}
