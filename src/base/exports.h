/* The Makefile includes this before each source of the library, and hides every symbol by default.
 * So the shared library exports what the public headers declare, and nothing else. */
#pragma GCC visibility push(default)
#include <pancake/pancake.h>
#pragma GCC visibility pop
