/* The page's data, which lecture/logic/data.js describes. The gadgets go as tables, so that the
 * page's script repeats none of their numbers. The formula goes as it was given: the script makes
 * the 3-CNF and the stack itself, since the reader may change the formula. */
#include "explain/page.h"

#include "explain/actions.h"

/* JSON. The text holds no "<", so it can stand inside HTML. */

typedef struct {
    writer *out;
    bool needs_comma; /* before the next value */
} json;

/* The text is UTF-8. */
static void write_quoted(writer *out, const char *text) {
    pancake_write_text(out, "\"");
    for (; *text; text++) {
        const unsigned char byte = (unsigned char)*text;
        if (byte < ' ' || strchr("\"\\<>&", byte))
            pancake_print(out, "\\u%04x", (unsigned)byte);
        else
            pancake_write_bytes(out, text, 1);
    }
    pancake_write_text(out, "\"");
}

/* Here and below, a member of an object has a key, and any other value has NULL. */
static void begin_value(json *to, const char *key) {
    if (to->needs_comma)
        pancake_write_text(to->out, ",");
    to->needs_comma = true;
    if (key) {
        write_quoted(to->out, key);
        pancake_write_text(to->out, ":");
    }
}

static void open_bracket(json *to, const char *key, const char *bracket) {
    begin_value(to, key);
    pancake_write_text(to->out, bracket);
    to->needs_comma = false;
}

static void close_bracket(json *to, const char *bracket) {
    pancake_write_text(to->out, bracket);
    to->needs_comma = true;
}

static void write_string(json *to, const char *key, const char *text) {
    begin_value(to, key);
    write_quoted(to->out, text);
}

static void write_integer(json *to, int64_t number) {
    begin_value(to, NULL);
    pancake_print(to->out, "%" PRId64, number);
}

/* The gadgets */

/* In a layout's numbers, or for NULL in the paper's. */
static void write_sequence(json *to, const char *key, const sequence *terms,
                           const numbering *numbers) {
    open_bracket(to, key, "[");
    for (int i = 0; i < terms->length; i++) {
        const term item = terms->terms[i];
        if (upright(item) >= FIRST_BLOCK)
            write_string(to, NULL, pancake_block_name(item).text);
        else if (!numbers)
            write_integer(to, item);
        else if (is_kept(numbers, item))
            write_integer(to, renumbered(numbers, item));
    }
    close_bracket(to, "]");
}

/* The small gadgets that the first chapters play with, in the paper's numbers. */
static void write_samples(json *to) {
    enum { DOCK_P = 2, DOCK_Q = DOCK_P + FORK_SIZE }; /* a dock that starts at 1, for a fork */
    const sequence used_fork = pancake_fork(DOCK_P).F_way1, dock = pancake_dock(DOCK_P, DOCK_Q).D;
    open_bracket(to, "samples", "{");
    write_sequence(to, "usedFork", &used_fork, NULL);
    write_sequence(to, "dock", &dock, NULL);
    const pancake_gadget_kind kinds[] = {PANCAKE_LOCK, PANCAKE_HOOK, PANCAKE_FORK};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        sheet gadget;
        pancake_sheet(kinds[i], &gadget);
        for (const part *each = gadget.parts; each < gadget.parts + gadget.part_count; each++)
            write_sequence(to, each->sequence.name, &each->sequence, NULL);
    }
    close_bracket(to, "}");
}

/* The three sequences are what each gadget of this kind adds to the stack. */
static void write_gadget(json *to, pancake_gadget_kind kind, pancake_layout layout,
                         const sequence *trigger, const sequence *body, const sequence *dock) {
    const numbering numbers = pancake_numbering(kind, layout);
    sheet gadget;
    pancake_sheet(kind, &gadget);
    open_bracket(to, gadget.name, "{");
    open_bracket(to, "roles", "[");
    for (term offset = 1; offset <= last_kept(&numbers); offset++)
        if (is_kept(&numbers, offset))
            write_string(to, NULL, pancake_role(&gadget, offset));
    close_bracket(to, "]");
    open_bracket(to, "subscripts", "[");
    for (term offset = 1; offset <= last_kept(&numbers); offset++)
        if (is_kept(&numbers, offset))
            write_integer(to, pancake_part_of(&gadget, offset)->subscript);
    close_bracket(to, "]");
    write_sequence(to, "trigger", trigger, &numbers);
    write_sequence(to, "body", body, &numbers);
    write_sequence(to, "dock", dock, &numbers);
    close_bracket(to, "}");
}

static void write_gadgets(json *to, const char *key, pancake_layout layout) {
    const variable_gadget x = pancake_variable(0);
    const clause_gadget c = pancake_clause(0);
    const sequence L = pancake_lock(0).L, none = {0};
    open_bracket(to, key, "{");
    write_gadget(to, PANCAKE_VARIABLE, layout, &x.nu, &x.V, &x.D);
    write_gadget(to, PANCAKE_CLAUSE, layout, &c.gamma, &c.Gamma, &c.Delta);
    write_gadget(to, PANCAKE_LOCK, layout, &none, &L, &none);
    close_bracket(to, "}");
}

static void write_step(json *to, const char *name, int direction) {
    open_bracket(to, NULL, "[");
    write_string(to, NULL, name);
    write_integer(to, direction);
    close_bracket(to, "]");
}

/* A flip is given by the consecutive size that the top pancake lands on. Unlike its length, that
 * is the same in every stack and in both layouts. */
static void write_flip(json *to, action purpose, const step *next) {
    int direction = next->target > next->head ? 1 : -1;
    write_step(to, pancake_action_words[purpose].name, is_wasted(next) ? 0 : direction);
}

static void write_lock_route(json *to, const char *key, const route *path, action purpose) {
    open_bracket(to, key, "[");
    for (int i = 0; i < path->length; i++)
        write_flip(to, purpose, &path->steps[i]);
    close_bracket(to, "]");
}

static void write_route(json *to, const sheet *gadget, const route *path) {
    action_tracker tracker = {0};
    open_bracket(to, NULL, "[");
    for (int i = 0; i < path->length; i++) {
        const step *next = &path->steps[i];
        if (!belongs_elsewhere(next->head)) {
            write_flip(to, pancake_next_action(&tracker, gadget, next), next);
        } else {
            interrupt_action(&tracker);
            write_step(to, pancake_block_name(next->head).text, next->head < 0 ? -1 : 1);
        }
    }
    close_bracket(to, "]");
}

static void write_ways(json *to, const char *key, pancake_gadget_kind kind, const route *ways,
                       size_t count) {
    sheet gadget;
    pancake_sheet(kind, &gadget);
    open_bracket(to, key, "[");
    for (size_t way = 0; way < count; way++)
        write_route(to, &gadget, &ways[way]);
    close_bracket(to, "]");
}

static void write_routes(json *to, pancake_layout layout) {
    routes known;
    pancake_find_routes(layout, &known);
    open_bracket(to, "routes", "{");
    write_lock_route(to, "open", &known.open, OPENING);
    write_lock_route(to, "test", &known.test, TESTING);
    write_ways(to, "assign", PANCAKE_VARIABLE, known.assign, COUNT_OF(known.assign));
    write_ways(to, "select", PANCAKE_CLAUSE, known.select, COUNT_OF(known.select));
    write_ways(to, "finishVariable", PANCAKE_VARIABLE, known.finish_variable,
               COUNT_OF(known.finish_variable));
    write_ways(to, "finishClause", PANCAKE_CLAUSE, known.finish_clause,
               COUNT_OF(known.finish_clause));
    write_ways(to, "rescue", PANCAKE_CLAUSE, &known.rescue, 1);
    close_bracket(to, "}");
}

static void write_captions(json *to) {
    open_bracket(to, "captions", "{");
    for (action each = 0; each < ACTION_KINDS; each++)
        write_string(to, pancake_action_words[each].name, pancake_action_words[each].caption);
    close_bracket(to, "}");
}

/* The formula, and what is known of it */

/* "" stands for a variable without a name. */
static void write_formula(json *to, const pancake_formula *formula) {
    open_bracket(to, "formula", "{");
    open_bracket(to, "names", "[");
    for (uint32_t variable = 1; variable <= formula->variables; variable++) {
        const char *name = pancake_formula_name(formula, variable);
        write_string(to, NULL, name ? name : "");
    }
    close_bracket(to, "]");
    open_bracket(to, "clauses", "[");
    for (size_t at = 0; at < formula->length; at++) {
        open_bracket(to, NULL, "[");
        for (; formula->literals[at]; at++)
            write_integer(to, formula->literals[at]);
        close_bracket(to, "]");
    }
    close_bracket(to, "]");
    close_bracket(to, "}");
}

static void write_answer(json *to, const subject *topic) {
    static const char *const statuses[] = {[SATISFIABLE] = "satisfiable",
                                           [SATISFIABLE_AGAINST_CLAIM] = "satisfiable",
                                           [UNSATISFIABLE] = "unsatisfiable",
                                           [SAID_UNSATISFIABLE] = "saidUnsatisfiable"};
    open_bracket(to, "answer", "{");
    write_string(to, "status", statuses[topic->status]);
    open_bracket(to, "values", "[");
    for (uint32_t i = 0; i < topic->formula->variables; i++) {
        begin_value(to, NULL);
        pancake_write_text(to->out,
                           is_true(topic->chosen.values, (int32_t)i + 1) ? "true" : "false");
    }
    close_bracket(to, "]");
    close_bracket(to, "}");
}

void pancake_write_page(const subject *topic, const char *title, writer *out) {
    const sequence open_lock = pancake_lock(0).L_open;
    json to = {.out = out};
    pancake_write_text(out, (const char *)pancake_page_before_data);
    open_bracket(&to, NULL, "{");
    write_string(&to, "title", title);
    write_formula(&to, topic->formula);
    write_answer(&to, topic);
    write_samples(&to);
    write_gadgets(&to, "gadgets", topic->plan.layout);
    write_gadgets(&to, "paperGadgets", PANCAKE_LAYOUT_PAPER);
    write_sequence(&to, "openLock", &open_lock, &topic->plan.lock);
    write_routes(&to, topic->plan.layout);
    write_captions(&to);
    close_bracket(&to, "}");
    pancake_write_text(out, (const char *)pancake_page_after_data);
    pancake_write_text(out, "\n");
}
