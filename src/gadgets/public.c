/* pancake_gadget_sequence: takes a sequence from a sheet, adds p, and expands its blocks. */
#include "base/list.h"
#include "gadgets/gadgets.h"

#include <string.h>

typedef struct {
    const pancake_gadget *gadget;
    growing_list made;
    pancake_message *error;
} builder;

static pancake_status add_at(builder *out, uint64_t p, const sequence *offsets) {
    for (int i = 0; i < offsets->length; i++) {
        uint64_t value = p + (uint64_t)offsets->terms[i];
        if (value > PANCAKE_MAX_PANCAKES)
            return FAIL(out->error, PANCAKE_TOO_LARGE,
                        "pancake %" PRIu64 " is past the limit of %" PRIu32, value,
                        PANCAKE_MAX_PANCAKES);
        TRY(list_append(&out->made, (uint32_t)value, out->error));
    }
    return PANCAKE_OK;
}

/* The p of the lock that follows so many others in Literals(p, m). */
static uint64_t past_locks(uint32_t p, uint32_t locks) {
    return p + (uint64_t)LOCK_SIZE * locks;
}

static pancake_status add_from_lock(builder *out, uint32_t lock, const sequence *offsets) {
    if (lock == 0)
        return REFUSE(out->error, NOWHERE, "locks are numbered from 1");
    return add_at(out, past_locks(out->gadget->p_lambda, lock - 1), offsets);
}

static pancake_status add_term(builder *out, term item) {
    const pancake_gadget *gadget = out->gadget;
    const lock_gadget lock = pancake_lock(0);
    if (is_pancake(item))
        return add_at(out, gadget->p, &BLOCK(item));
    if (is_test(item)) {
        const uint32_t tested[] = {gadget->a, gadget->b, gadget->c};
        return add_from_lock(out, tested[item - TEST_A], &lock.test);
    }
    pancake_list locks = upright(item) == KEYS_P ? gadget->P : gadget->N;
    bool is_reversed = item < 0;
    for (size_t i = 0; i < locks.count; i++) {
        size_t index = is_reversed ? locks.count - 1 - i : i;
        TRY(add_from_lock(out, locks.values[index], &lock.key));
    }
    return PANCAKE_OK;
}

static pancake_status add_dock(builder *out) {
    uint32_t p = out->gadget->p, q = out->gadget->q;
    if (p < 2 || q <= p || q - p >= UINT32_C(1) << 29)
        return REFUSE(out->error, NOWHERE, "a dock needs 2 <= p < q < p + 2^29");
    /* p and q may not fit in a term. So this takes a small dock, and shifts its first two pancakes
     * to p and its last two to q. */
    enum { SMALL_P = 2, SMALL_Q = 3 };
    const sequence small = pancake_dock(SMALL_P, SMALL_Q).D;
    for (int i = 0; i < small.length; i++) {
        uint32_t shift = small.terms[i] > SMALL_Q ? q - SMALL_Q : p - SMALL_P;
        TRY(add_at(out, shift, &BLOCK(small.terms[i])));
    }
    return PANCAKE_OK;
}

/* `two_locks` is the sequence for m = 2, so its first half is what every lock adds. */
static pancake_status add_literals(builder *out, sequence two_locks) {
    const pancake_gadget *gadget = out->gadget;
    if (past_locks(gadget->p, gadget->m) > PANCAKE_MAX_PANCAKES)
        return FAIL(out->error, PANCAKE_TOO_LARGE, "%" PRIu32 " locks are too many", gadget->m);
    two_locks.length /= 2;
    for (uint32_t i = 0; i < gadget->m; i++)
        TRY(add_at(out, past_locks(gadget->p, i), &two_locks));
    return PANCAKE_OK;
}

static pancake_status add_named(builder *out, const char *name) {
    pancake_gadget_kind kind = out->gadget->kind;
    if ((unsigned)kind >= GADGET_KINDS)
        return REFUSE(out->error, NOWHERE, "there is no gadget of kind %u", (unsigned)kind);
    sheet facts;
    pancake_sheet(kind, &facts);
    for (const part *at = facts.parts; at < facts.parts + facts.part_count; at++) {
        if (at->owner != kind || strcmp(at->sequence.name, name) != 0)
            continue;
        if (kind == PANCAKE_DOCK)
            return add_dock(out);
        if (kind == PANCAKE_LITERALS)
            return add_literals(out, at->sequence);
        for (int i = 0; i < at->sequence.length; i++)
            TRY(add_term(out, at->sequence.terms[i]));
        return PANCAKE_OK;
    }
    return REFUSE(out->error, NOWHERE, "the %s gadget has no sequence of that name", facts.name);
}

pancake_status pancake_gadget_sequence(const pancake_gadget *gadget, const char *name,
                                       pancake_list *values, pancake_message *error) {
    builder out = {.gadget = gadget, .error = error};
    pancake_status status = add_named(&out, name);
    if (status != PANCAKE_OK)
        pancake_list_free(&out.made.list);
    *values = out.made.list;
    return status;
}
