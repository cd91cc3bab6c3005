/* The finite cases of the proof that the compact layout is as hard as the paper's, from the
 * library's own gadgets and drop table. The words and the names of the checks are those of
 * docs/proofs.md. */
#include "support.h"

#include "gadgets/route.h"

/* A row has its gadget's offsets raised by 1, to make room for a stand-in below the smallest. */
enum { BEFORE = 1, SMALLEST = 2 };

/* What the gadget's smallest pancake lies under in S_phi. */
typedef enum { NOTHING_SMALLER, A_KEPT_ONE, A_DROPPED_ONE, SURROUNDINGS } surroundings;

typedef struct {
    pancake_gadget_kind kind;
    term largest;
    bool dropped[CLAUSE_SIZE + 3]; /* by pancake of a row */
    surroundings around;
    unsigned rows; /* that were checked */
} subject;

static subject subject_of(pancake_gadget_kind kind) {
    const numbering paper = pancake_numbering(kind, PANCAKE_LAYOUT_PAPER);
    const numbering compact = pancake_numbering(kind, PANCAKE_LAYOUT_COMPACT);
    subject made = {kind, .largest = (term)paper.size + 1};
    for (term offset = 1; offset <= (term)paper.size; offset++)
        made.dropped[offset + 1] = !is_kept(&compact, offset);
    return made;
}

/* The part of the gadget that lies in line with the others at the bottom of S_phi. */
static sequence base_of(pancake_gadget_kind kind) {
    if (kind == PANCAKE_LOCK)
        return pancake_lock(0).L;
    return kind == PANCAKE_VARIABLE ? pancake_variable(0).D : pancake_clause(0).Delta;
}

/* One side of a property, with the gadget's dock in its place and a stand-in at either seam. */
static sequence row_of(const subject *gadget, sequence side) {
    if (gadget->kind != PANCAKE_LOCK)
        side = STACK(side, base_of(gadget->kind), BLOCK(BLOCK_Z));
    sequence row = {.name = ""};
    for (int i = 0; i < side.length; i++) {
        term item = is_pancake(side.terms[i]) ? side.terms[i] + 1 : side.terms[i];
        if (item == SMALLEST && gadget->around != NOTHING_SMALLER)
            row = STACK(row, BLOCK(BEFORE));
        row = STACK(row, BLOCK(item));
        if (item == gadget->largest)
            row = STACK(row, BLOCK(item + 1));
    }
    return row;
}

/* A cluster goes by the one pancake of it that is kept, its largest. */
static term cluster_of(const subject *gadget, term pancake) {
    while (gadget->dropped[pancake])
        pancake++;
    return pancake;
}

static bool in_next_cluster(const subject *gadget, term pancake, term other) {
    term larger = pancake > other ? pancake : other, smaller = pancake + other - larger;
    term above = cluster_of(gadget, smaller) + 1;
    return above <= larger && cluster_of(gadget, above) == cluster_of(gadget, larger);
}

static bool in_border_cluster(const subject *gadget, term pancake) {
    return cluster_of(gadget, pancake) <= cluster_of(gadget, SMALLEST) ||
           cluster_of(gadget, pancake) >= gadget->largest;
}

static bool starts_soundly(const subject *gadget, const sequence *start) {
    const sequence base = base_of(gadget->kind);
    sequence row = {.name = ""};
    for (int i = 0; i < start->length; i++)
        if (start->terms[i] != KEYS_P && start->terms[i] != KEYS_N) /* either may be empty */
            row = STACK(row, BLOCK(start->terms[i]));

    /* The seams: the base runs from the gadget's smallest pancake to its largest. */
    bool sound =
        base.terms[0] + 1 == SMALLEST && base.terms[base.length - 1] + 1 == gadget->largest;
    for (int i = 0; i < row.length; i++) {
        term item = row.terms[i], below = i + 1 < row.length ? row.terms[i + 1] : BLOCK_Z;
        if (!is_pancake(item) || item == BEFORE || item > gadget->largest)
            continue;
        if (gadget->dropped[item])
            sound &= below == item + 1 || (i > 0 && row.terms[i - 1] == item + 1);
        if (in_border_cluster(gadget, item))
            sound &= pancake_find_term(&base, item - 1) >= 0;
        if (is_pancake(below) && !are_consecutive(item, below))
            sound &= !in_next_cluster(gadget, item, below);
    }
    return sound;
}

/* Check A, on each of the gadget's pancakes as S_phi has them. */
static bool passes_check_a(const subject *gadget) {
    const variable_gadget x = pancake_variable(0);
    const clause_gadget c = pancake_clause(0);
    const lock_gadget lock = pancake_lock(0);
    const sequence X = BLOCK(BLOCK_X), Y = BLOCK(BLOCK_Y);
    sequence start = STACK(lock.key, X, lock.test, X, lock.L, Y);
    if (gadget->kind == PANCAKE_VARIABLE)
        start = STACK(x.nu, X, x.V, Y);
    if (gadget->kind == PANCAKE_CLAUSE)
        start = STACK(c.gamma, X, c.Gamma, Y);
    start = row_of(gadget, start);
    return starts_soundly(gadget, &start);
}

static bool is_safe(const subject *gadget, const sequence *row) {
    term top = row->terms[0];
    if (!is_pancake(top) || in_border_cluster(gadget, top))
        return false;
    /* Within a cluster there is no breakpoint, so this meets only uppermost pancakes. */
    for (int i = 1; i < row->length; i++) {
        term under = row->terms[i];
        bool may_cut = is_pancake(under) && !are_consecutive(row->terms[i - 1], under);
        if (may_cut && in_next_cluster(gadget, top, under) && !are_consecutive(top, under))
            return false;
    }
    return true;
}

static bool tree_is_safe(subject *gadget, const property *claim, sequence row) {
    for (int i = 0; i < claim->outcome_count; i++) {
        const sequence outcome = row_of(gadget, claim->outcomes[i]);
        if (pancake_same_sequence(&row, &outcome))
            return true;
    }
    /* What happens while a key or a test is on top is a case of the lock. */
    if (belongs_elsewhere(row.terms[0]))
        return tree_is_safe(gadget, claim, pancake_popped(row));
    gadget->rows++;
    bool safe = is_safe(gadget, &row);
    int lengths[2];
    for (int i = 0, count = pancake_efficient_cuts(&row, lengths); i < count && safe; i++)
        safe = tree_is_safe(gadget, claim, pancake_flipped(row, lengths[i]));
    return safe;
}

/* Check B, on Properties 5a to 5c, 9a or 10. */
static bool passes_check_b(subject *gadget) {
    sheet facts;
    pancake_sheet(gadget->kind, &facts);
    int count = gadget->kind == PANCAKE_LOCK ? facts.property_count : GADGET_CHOOSES + 1;
    for (const property *claim = facts.properties; claim < facts.properties + count; claim++)
        if (!tree_is_safe(gadget, claim, row_of(gadget, claim->from)))
            return false;
    return true;
}

static bool passes(subject *gadget, bool both_checks) {
    for (gadget->around = 0; gadget->around < SURROUNDINGS; gadget->around++) {
        gadget->dropped[BEFORE] = gadget->around == A_DROPPED_ONE;
        if (!passes_check_a(gadget) || (both_checks && !passes_check_b(gadget)))
            return false;
    }
    return true;
}

static const pancake_gadget_kind kinds[] = {PANCAKE_VARIABLE, PANCAKE_CLAUSE, PANCAKE_LOCK};

TEST(every_case_holds_for_the_real_table) {
    static const unsigned rows_in_trees[] = {12, 26, 9};
    for (size_t i = 0; i < LENGTH(kinds); i++) {
        subject gadget = subject_of(kinds[i]);
        assert_true(passes(&gadget, true));
        assert_int_equal(gadget.rows, SURROUNDINGS * rows_in_trees[i]);
    }
}

/* Check A leaves the keys out, so they must part no cluster. */
TEST(keys_go_where_there_is_a_breakpoint_already) {
    const sequence V = pancake_variable(0).V;
    const int P = pancake_find_term(&V, KEYS_P), N = pancake_find_term(&V, KEYS_N);
    assert_true(V.terms[P - 1] == 17 && V.terms[P + 1] == 9);
    assert_true(V.terms[N - 1] == 9 && V.terms[N + 1] == 24);
}

/* How many stacks efficient flips can reach, counting each once for each way. */
static uint64_t tree_size(pancake_list stack) {
    uint32_t lengths[2];
    uint64_t size = 1;
    for (size_t i = 0, count = pancake_efficient_flips(stack, lengths); i < count; i++) {
        pancake_flip(stack, lengths[i]);
        size += tree_size(stack);
        pancake_flip(stack, lengths[i]);
    }
    return size;
}

/* Whether a real unsatisfiable formula's tree grows when the table has `changed` in it. Either way
 * the tree must hold no sorting. */
static bool gains_flips(const subject *changed) {
    enum { VARIABLES = 2, CLAUSES = 3 };
    static const int copies[] = {VARIABLES, CLAUSES, 3 * CLAUSES};
    pancake_formula *formula = formula_of("p cnf 2 3\n1 1 1 0\n-1 2 2 0\n-1 -2 -2 0\n");
    pancake_list paper = stack_of(formula, PANCAKE_LAYOUT_PAPER), shrunk = copy_of(paper);
    pancake_list ranks = copy_of(paper);
    uint32_t *rank = ranks.values, kept = 0;
    for (size_t i = 0; i < LENGTH(kinds); i++) {
        const subject gadget = kinds[i] == changed->kind ? *changed : subject_of(kinds[i]);
        for (int copy = 0; copy < copies[i]; copy++)
            for (term pancake = SMALLEST; pancake <= gadget.largest; pancake++)
                *rank++ = gadget.dropped[pancake] ? 0 : ++kept;
    }
    shrunk.count = 0;
    for (size_t i = 0; i < paper.count; i++)
        if (ranks.values[paper.values[i] - 1])
            shrunk.values[shrunk.count++] = ranks.values[paper.values[i] - 1];

    bool gains = tree_size(shrunk) != tree_size(paper);
    const pancake_solve_options efficient = {.efficient = true};
    pancake_list flips;
    assert_int_equal(pancake_solve(shrunk, &efficient, &flips, NULL, NULL), PANCAKE_NO);
    pancake_list_free(&ranks);
    pancake_list_free(&shrunk);
    pancake_list_free(&paper);
    pancake_formula_free(formula);
    return gains;
}

/* Each table that drops one pancake more. Those that get past check A all fail check B: with each,
 * a real stack gains flips that the paper's lacks, if only to dead ends. */
TEST(the_proof_allows_no_further_drop) {
    unsigned past_check_a = 0;
    for (size_t i = 0; i < LENGTH(kinds); i++) {
        const subject real = subject_of(kinds[i]);
        assert_false(gains_flips(&real));
        for (term extra = SMALLEST; extra <= real.largest; extra++) {
            subject changed = real;
            changed.dropped[extra] = true;
            if (real.dropped[extra] || !passes(&changed, false))
                continue;
            past_check_a++;
            assert_false(passes(&changed, true));
            assert_true(gains_flips(&changed));
        }
    }
    assert_int_equal(past_check_a, 15);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_case_holds_for_the_real_table),
        cmocka_unit_test(keys_go_where_there_is_a_breakpoint_already),
        cmocka_unit_test(the_proof_allows_no_further_drop),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
