/* Lists the flips that sort S_phi, without building the stack. It follows the proof of the paper's
 * theorem, and keeps only the lengths of the stack's parts. */
#ifndef REDUCTION_WALK_H
#define REDUCTION_WALK_H

#include "gadgets/route.h"
#include "reduction/blueprint.h"

typedef enum { ASSIGN, SELECT, FINISH_VARIABLE, FINISH_CLAUSE, RESCUE } stage;

enum { WAY_TRUE, WAY_FALSE };

/* One gadget's turn. A variable goes WAY_TRUE or WAY_FALSE, and a clause way 0, 1 or 2, for its
 * literal a, b or c. */
typedef struct {
    stage stage;
    uint32_t index;
    int way;
} move;

typedef struct {
    uint32_t length;
    move move;
    uint32_t lock;    /* the lock being opened or tested, or NO_LOCK */
    const step *step; /* in the numbers of that lock, or else of the move's gadget */
} flip;

enum { FIRST_TRUE_LITERAL = -1 };

typedef struct {
    assignment values; /* of the l variables of the 3-CNF */
    int way;           /* through every clause, or FIRST_TRUE_LITERAL */
    bool rescue;       /* waste a flip, after which every literal passes */
} choices;

/* Returns false to stop the walk. */
typedef bool flip_listener(void *context, const flip *made);

/* It does not check the choices: past a false literal, the flips are no longer efficient. */
pancake_status pancake_walk(const blueprint *plan, choices chosen, flip_listener *listener,
                            void *context, pancake_message *error);

/* The choices of a certificate: the given values, extended to the 3-CNF, or for NULL all false and
 * the rescue. Values that falsify a clause are chosen too, but give PANCAKE_NO. It frees `given`.
 * Free `chosen->values` whatever the status. */
pancake_status pancake_choose(const pancake_formula *formula, assignment *given, choices *chosen,
                              pancake_message *error);

/* The sizes of a variable's two blocks of keys. The other blocks are left at 0. */
static inline block_sizes key_sizes(const blueprint *plan, uint32_t variable) {
    return (block_sizes){.of[SLOT(KEYS_P)] = (uint32_t)locks_of(plan, variable, KEYS_P).count,
                         .of[SLOT(KEYS_N)] = (uint32_t)locks_of(plan, variable, KEYS_N).count};
}

#endif
