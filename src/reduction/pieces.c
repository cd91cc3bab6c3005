#include "reduction/pieces.h"

#include <assert.h>

enum { MOST_PIECES = 14 }; /* those of Gamma */

/* The pieces that each gadget has in one part of the stack. */
typedef struct {
    int count;
    piece pieces[MOST_PIECES];
} piece_list;

static piece *add_piece(piece_list *list, const part_plan *gadgets, part_name name) {
    assert(list->count < MOST_PIECES);
    piece *added = &list->pieces[list->count];
    *added = (piece){.part = gadgets->definition.name, .is_first = list->count == 0, .name = name};
    list->count++;
    return added;
}

static void add_pancake(piece *to, const numbering *numbers, term pancake) {
    assert(to->length < COUNT_OF(to->offsets));
    to->offsets[to->length++] = (uint8_t)renumbered(numbers, pancake);
}

static void add_block(piece_list *list, const blueprint *plan, const part_plan *gadgets,
                      term block) {
    const lock_gadget lock = pancake_lock(0);
    const part key = {.sequence = lock.key};
    const part_name name = is_test(block) ? pancake_block_name(block) : pancake_part_name(&key);
    piece *added = add_piece(list, gadgets, name);
    added->block = block;
    add_pancake(added, &plan->lock, is_test(block) ? lock.test.terms[0] : lock.key.terms[0]);
}

/* Cuts the part's sequence wherever the gadget's sheet gives its pancakes another name. */
static void list_pieces(const blueprint *plan, const part_plan *gadgets, piece_list *list) {
    sheet facts;
    pancake_sheet(gadgets->kind, &facts);
    const part *latest = NULL;
    list->count = 0;
    for (int i = 0; i < gadgets->definition.length; i++) {
        const term item = gadgets->definition.terms[i];
        if (!is_pancake(item)) {
            add_block(list, plan, gadgets, item);
            latest = NULL;
        } else if (is_kept(gadgets->numbers, item)) {
            const part *home = pancake_part_of(&facts, item);
            assert(home);
            if (home != latest)
                add_piece(list, gadgets, pancake_part_name(home));
            add_pancake(&list->pieces[list->count - 1], gadgets->numbers, item);
            latest = home;
        }
    }
}

static void move_to_gadget(piece *moved, const blueprint *plan, const part_plan *gadgets,
                           uint32_t gadget) {
    moved->gadget = gadget;
    if (is_test(moved->block)) {
        moved->lock = tested_lock(gadget, moved->block);
        moved->p = lock_p(plan, moved->lock);
    } else {
        moved->lock = gadgets->kind == PANCAKE_LOCK ? gadget : NO_LOCK;
        moved->p = gadgets->p + gadget * gadgets->numbers->size;
    }
}

bool pancake_visit_pieces(const blueprint *plan, stack_part which, piece_visitor *visit,
                          void *context) {
    const part_plan gadgets = pancake_plan_part(plan, which);
    piece_list list;
    list_pieces(plan, &gadgets, &list);
    for (uint32_t gadget = 0; gadget < gadgets.count; gadget++) {
        for (piece *each = list.pieces; each < list.pieces + list.count; each++) {
            move_to_gadget(each, plan, &gadgets, gadget);
            if (!visit(context, each))
                return false;
        }
    }
    return true;
}

bool pancake_visit_stack(const blueprint *plan, piece_visitor *visit, void *context) {
    for (stack_part which = 0; which < STACK_PARTS; which++)
        if (!pancake_visit_pieces(plan, which, visit, context))
            return false;
    return true;
}
