/* system.h for Linux, macOS and the BSDs. */
#define _GNU_SOURCE /* NOLINT: the C library's name for asking for POSIX and its extensions */

#include "base/compiler.h"
#include "cli/platform/files.h"
#include "cli/platform/unpack.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <time.h>
#include <unistd.h>

/* Signals */

/* The catchable signals that end a process by default, apart from the real-time ones. The first
 * list reports a crash or asks for a core dump, so those signals are never deferred. */
static const int crash_signals[] = {
    SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGQUIT, SIGSEGV, SIGSYS, SIGTRAP,
#ifdef SIGEMT
    SIGEMT,
#endif
};
static const int interrupting_signals[] = {
    SIGALRM,   SIGHUP, SIGINT, SIGPIPE, SIGPROF, SIGTERM, SIGUSR1, SIGUSR2, SIGVTALRM, SIGXCPU,
#ifdef __linux__
    SIGPOLL,   SIGPWR,
#endif
#ifdef SIGSTKFLT
    SIGSTKFLT,
#endif
};

static atomic_bool is_deferring;
static atomic_int deferred_signal;
static const char *_Atomic file_to_remove;

void remove_when_interrupted(const char *path) {
    file_to_remove = path;
}

/* Ends the program as the signal would have, so that the parent sees which one it was. */
static void end_by_signal(int number) {
    const char *path = file_to_remove;
    if (path)
        unlink(path);
    stop_unpacking();

    sigset_t this_signal;
    sigemptyset(&this_signal);
    sigaddset(&this_signal, number);
    signal(number, SIG_DFL);
    pthread_sigmask(SIG_UNBLOCK, &this_signal, NULL);
    raise(number);

    /* Process 1 of a container survives that. Shells report a signal as 128 plus its number. */
    _exit(128 + number);
}

/* Without SA_RESTART, so that a call that is waiting fails with EINTR. */
static void set_handler(int number, void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler};
    sigfillset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

/* Runs once a second after a deferred signal. The alarm also interrupts any read that began just
 * after that signal. */
static void count_down(int number) {
    static atomic_int seconds_left = SECONDS_TO_FINISH;
    (void)number;
    if (--seconds_left == 0)
        end_if_interrupted();
    alarm(1);
}

/* A second signal changes nothing, because timeout(1), for one, sends each twice. */
static void interrupt(int number) {
    if (!is_deferring)
        end_by_signal(number);
    int none = 0;
    if (atomic_compare_exchange_strong(&deferred_signal, &none, number)) {
        set_handler(SIGALRM, count_down);
        alarm(1);
    }
}

void defer_interruptions(void) {
    is_deferring = true;
}

bool is_interrupted(void) {
    return deferred_signal != 0;
}

void end_if_interrupted(void) {
    if (is_interrupted())
        end_by_signal(deferred_signal);
}

/* Leaves alone a signal that is ignored, as under nohup, or that a profiler or sanitizer
 * handles. */
static void catch_signal(int number, void (*handler)(int)) {
    struct sigaction action;
    if (sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_DFL)
        set_handler(number, handler);
}

static void catch_ending_signals(void) {
    for (size_t i = 0; i < COUNT_OF(crash_signals); i++)
        catch_signal(crash_signals[i], end_by_signal);
    for (size_t i = 0; i < COUNT_OF(interrupting_signals); i++)
        catch_signal(interrupting_signals[i], interrupt);
#ifdef SIGRTMIN
    for (int number = SIGRTMIN; number <= SIGRTMAX; number++)
        catch_signal(number, interrupt);
#endif
    signal(SIGXFSZ, SIG_IGN); /* a limit on file size becomes a failed write, with a message */
}

/* The process */

/* Keeps a file from getting the number of a closed standard descriptor. `open` takes the lowest
 * free number, so /dev/null fills the gap. It is opened in the opposite direction, so using it
 * still fails. */
static void fill_if_closed(int descriptor, int wrong_way) {
    if (fcntl(descriptor, F_GETFD) < 0)
        open("/dev/null", wrong_way);
}

/* NOLINTNEXTLINE(readability-non-const-parameter): Windows changes the arguments */
bool platform_start(int *argc, char ***argv) {
    (void)argc;
    (void)argv;
    fill_if_closed(STANDARD_INPUT, O_WRONLY);
    fill_if_closed(STANDARD_OUTPUT, O_RDONLY);
    fill_if_closed(STANDARD_ERROR, O_RDONLY);
    catch_ending_signals();
    return true;
}

double monotonic_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

uint64_t process_number(void) {
    return (uint64_t)getpid();
}

/* Descriptors */

bool is_terminal(int descriptor) {
    return isatty(descriptor);
}

bool enable_colour(int descriptor) {
    return is_terminal(descriptor);
}

bool is_open_for_writing(int descriptor) {
    int flags = fcntl(descriptor, F_GETFL);
    return flags >= 0 && (flags & O_ACCMODE) != O_RDONLY;
}

/* Called after a failed read or write. If the descriptor was only not ready, it waits for `event`
 * and returns true. Clearing O_NONBLOCK would be simpler, but would affect every process that
 * shares the descriptor. */
static bool wait_to_try_again(int descriptor, short event) {
    if (errno != EAGAIN && errno != EINTR)
        return false;
    struct pollfd wanted = {.fd = descriptor, .events = event};
    return poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

size_t write_bytes(int descriptor, const char *bytes, size_t size) {
    size_t done = 0;
    while (done < size) {
        ssize_t written = write(descriptor, bytes + done, size - done);
        if (written >= 0) {
            done += (size_t)written;
        } else if (errno == EPIPE) {
            interrupt(SIGPIPE); /* even if SIGPIPE is ignored or blocked */
            break;
        } else if (!wait_to_try_again(descriptor, POLLOUT)) {
            break;
        }
    }
    return done;
}

bool flush_to_disk(int descriptor) {
#ifdef F_FULLFSYNC
    /* On macOS, fsync leaves the data in the drive's cache. Some file systems lack this call. */
    if (fcntl(descriptor, F_FULLFSYNC) == 0)
        return true;
    if (errno != EINVAL && errno != ENOTSUP && errno != ENOTTY)
        return false;
#endif
    /* It is no error if the file system does not support fsync. */
    return fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP;
}

bool truncate_file(int descriptor, uint64_t size) {
    return ftruncate(descriptor, (off_t)size) == 0;
}

bool close_descriptor(int descriptor) {
    return close(descriptor) == 0;
}

/* Standard input. The library reads through stdio, to which "no data yet" is an error, so
 * non-blocking input needs a stream with a read function of our own. */

static ssize_t read_when_ready(void *unused, char *bytes, size_t size) {
    (void)unused;
    ssize_t count;
    do {
        count = read(STANDARD_INPUT, bytes, size);
    } while (count < 0 && !is_interrupted() && wait_to_try_again(STANDARD_INPUT, POLLIN));
    return count;
}

#if defined(__APPLE__) || defined(__OpenBSD__) || defined(__NetBSD__) || defined(__DragonFly__)
static int read_for_funopen(void *unused, char *bytes, int size) {
    return (int)read_when_ready(unused, bytes, (size_t)size);
}

static FILE *open_waiting_stream(void) {
    return funopen(NULL, read_for_funopen, NULL, NULL, NULL);
}
#else
static FILE *open_waiting_stream(void) {
    return fopencookie(NULL, "r", (cookie_io_functions_t){.read = read_when_ready});
}
#endif

FILE *open_standard_input(void) {
    int flags = fcntl(STANDARD_INPUT, F_GETFL);
    if ((flags & O_ACCMODE) == O_WRONLY) {
        errno = EBADF;
        return NULL;
    }
    /* Any program that shares a terminal can make it non-blocking at any time. */
    if (!(flags & O_NONBLOCK) && !is_terminal(STANDARD_INPUT))
        return unbuffered(fdopen(dup(STANDARD_INPUT), "rb"));

    /* Without a buffer, glibc would read a custom stream one byte at a time. */
    static char buffer[1 << 16];
    FILE *stream = open_waiting_stream();
    if (stream)
        setvbuf(stream, buffer, _IOFBF, sizeof buffer);
    return stream;
}
