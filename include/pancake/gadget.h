/* The seven gadgets of the paper's section 3, with the paper's numbers. */
#ifndef PANCAKE_GADGET_H
#define PANCAKE_GADGET_H

#include <pancake/base.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum pancake_gadget_kind {
    PANCAKE_DOCK,     /* Dock(p, q):         D */
    PANCAKE_LOCK,     /* Lock(p):            key test L L^o */
    PANCAKE_HOOK,     /* Hook(p):            take put G H G' H' G'' H'' */
    PANCAKE_FORK,     /* Fork(p):            E F F^1 F^2 */
    PANCAKE_LITERALS, /* Literals(p, m):     keys tests Lambda */
    PANCAKE_VARIABLE, /* Variable(P, N, p):  nu V D V^1 V^2 */
    PANCAKE_CLAUSE    /* Clause(a, b, c, p): gamma Gamma Delta Gamma^1 Gamma^2 Gamma^3 */
} pancake_gadget_kind;

/* A gadget and its parameters. Fields that its kind does not have are ignored. */
typedef struct pancake_gadget {
    pancake_gadget_kind kind;
    uint32_t p;
    uint32_t q;        /* dock: 2 <= p < q < p + 2^29 */
    uint32_t m;        /* literals: how many locks */
    uint32_t p_lambda; /* variable, clause: the p of the literals gadget that has their locks */
    pancake_list P, N; /* variable: the locks that true and false open, numbered from 1 */
    uint32_t a, b, c;  /* clause: the locks that it tests, numbered from 1 */
} pancake_gadget;

/* One of the gadget's sequences, by the name that stands beside its kind above.
 *
 * The lock numbers are not checked against each other. Definition 7 wants a, b and c to differ; if
 * they do not, that lock's test stands in the sequence more than once, so it fits in no stack. A
 * lock that is twice in P and N repeats its key likewise. */
pancake_status pancake_gadget_sequence(const pancake_gadget *gadget, const char *name,
                                       pancake_list *values, pancake_message *error);

#ifdef __cplusplus
}
#endif

#endif
