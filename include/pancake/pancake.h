/* libpancake: from a CNF formula to the pancake stack S_phi of Bulteau, Fertin and Rusu,
 * "Pancake Flipping Is Hard", and back. This header includes all the others.
 *
 * What holds for every function:
 *
 * - It keeps no global state, never prints and never exits. Threads may share whatever is passed
 *   as const.
 * - If it returns a pancake_status, it takes a pancake_message last, which may be NULL. With any
 *   status but PANCAKE_OK and PANCAKE_END, the message says why.
 * - It overwrites its result without reading it. After a failure the result is empty, and safe to
 *   free.
 * - Zero is the default for every field of a struct of options. Start from {0} in C, and from {} in
 *   C++, which takes no 0 for an enum.
 * - An enum must have one of its named values.
 *
 * A program compiled for one release runs with any later libpancake.so.1:
 *
 * - A struct whose fields are shown here is allocated by callers, so it is frozen: no field is
 *   added, moved or changed. New options and new results come as new functions.
 * - An opaque struct, which callers only point to, may change in any way.
 * - An enum gains values only at its end. Treat an unknown status as a failure.
 * - A function keeps its name, its parameters and its meaning. */
#ifndef PANCAKE_PANCAKE_H
#define PANCAKE_PANCAKE_H

#include <pancake/base.h>
#include <pancake/bound.h>
#include <pancake/certificate.h>
#include <pancake/explain.h>
#include <pancake/formula.h>
#include <pancake/gadget.h>
#include <pancake/generate.h>
#include <pancake/model.h>
#include <pancake/reduction.h>
#include <pancake/solve.h>
#include <pancake/stack.h>

/* The bytes of call stack that a thread needs for any function here, whatever the input. Add what
 * its own code and callbacks use. Measured with GCC and Clang at -O2 on x86-64. */
#define PANCAKE_THREAD_STACK_SIZE (96 * 1024)

#endif
