/* The seven gadgets. Each is defined in the file of its name, in the paper's own letters. A gadget
 * at p uses the pancakes p + 1 to p + SIZE.
 *
 *     G', G''          G_prime, G_double_prime   what a hook's G turns into
 *     F^1, Gamma^3     F_way1, Gamma_way3        what is left after that way through a choice
 *     G_2, E_1         hook2.G, fork1.E          of the second hook, of the first fork */
#ifndef GADGETS_GADGETS_H
#define GADGETS_GADGETS_H

#include "gadgets/sheet.h"

/* A dock has no size of its own, so its sheet takes a small example. */
enum { EXAMPLE_DOCK_SIZE = 9 };

enum { LOCK_SIZE = 12, HOOK_SIZE = 12, FORK_SIZE = 15, VARIABLE_SIZE = 31, CLAUSE_SIZE = 62 };

typedef struct {
    sequence D;
} dock_gadget;

typedef struct {
    sequence key, test, L, L_open;
} lock_gadget;

typedef struct {
    term p;
    sequence take, put, G, H, G_prime, H_prime, G_double_prime, H_double_prime;
} hook_gadget;

typedef struct {
    term p;
    sequence E, F, F_way1, F_way2;
} fork_gadget;

typedef struct {
    sequence keys, tests, Lambda;
} literals_gadget;

typedef struct {
    hook_gadget hook;
    fork_gadget fork;
    dock_gadget dock;
    sequence nu, V, D, V_way1, V_way2;
} variable_gadget;

typedef struct {
    fork_gadget fork1, fork2;
    hook_gadget hook1, hook2;
    dock_gadget dock1, dock2;
    sequence gamma, Gamma, Delta, Gamma_way1, Gamma_way2, Gamma_way3;
} clause_gadget;

dock_gadget pancake_dock(term p, term q);
lock_gadget pancake_lock(term p);
hook_gadget pancake_hook(term p);
fork_gadget pancake_fork(term p);

/* m must be small enough for a sequence to hold all the locks. */
literals_gadget pancake_literals(term p, int m);

/* Their keys and tests belong to the literals gadget, and appear as blocks. */
variable_gadget pancake_variable(term p);
clause_gadget pancake_clause(term p);

/* Each adds a small gadget's sequences to a sheet. */
void pancake_add_lock(sheet *facts, const lock_gadget *lock, int subscript);
void pancake_add_hook(sheet *facts, const hook_gadget *hook, int subscript);
void pancake_add_fork(sheet *facts, const fork_gadget *fork, int subscript);

void pancake_dock_sheet(sheet *facts);
void pancake_lock_sheet(sheet *facts);
void pancake_hook_sheet(sheet *facts);
void pancake_fork_sheet(sheet *facts);
void pancake_literals_sheet(sheet *facts);
void pancake_variable_sheet(sheet *facts);
void pancake_clause_sheet(sheet *facts);

/* Indices into a sheet's properties. A variable or clause has one finishing property for each way
 * through it, at GADGET_FINISHES + way. */
enum { LOCK_OPENS, LOCK_PASSES };
enum { GADGET_CHOOSES, GADGET_FINISHES };

#endif
