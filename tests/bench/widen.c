/* Usage: widen COMMAND [ARGUMENT]...
 * Runs the command with its output pipe as wide as pancake-reduce makes its own, so that a baseline
 * has the same advantage. Only Linux can widen a pipe. */
#define _GNU_SOURCE /* NOLINT: the C library's name, for F_SETPIPE_SZ */

#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

int main(int argc, char **argv) {
    if (argc < 2)
        return 2;
#ifdef F_SETPIPE_SZ
    if (fcntl(STDOUT_FILENO, F_SETPIPE_SZ, 1 << 20) < 0) {
        perror("cannot widen the pipe");
        return 2;
    }
#endif
    execvp(argv[1], argv + 1);
    perror(argv[1]);
    return 2;
}
