/* system.h for Windows. */
#include "base/text.h"
#include "cli/platform/files.h"
#include "cli/platform/windows_common.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

static int errno_for(DWORD error) {
    switch (error) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_DRIVE:
    case ERROR_BAD_NETPATH:
    case ERROR_BAD_NET_NAME:
        return ENOENT;
    case ERROR_ACCESS_DENIED:
    case ERROR_WRITE_PROTECT:
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
        return EACCES;
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS:
        return EEXIST;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL:
        return ENOSPC;
    case ERROR_FILENAME_EXCED_RANGE:
    case ERROR_INSUFFICIENT_BUFFER:
        return ENAMETOOLONG;
    case ERROR_INVALID_NAME:
    case ERROR_BAD_PATHNAME:
        return EINVAL;
    case ERROR_INVALID_HANDLE:
        return EBADF;
    default:
        return EIO;
    }
}

bool succeeded(BOOL result) {
    if (!result)
        errno = errno_for(GetLastError());
    return result;
}

int narrow(const wchar_t *wide, char *text, int room) {
    return WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, room, NULL, NULL);
}

HANDLE handle_of(int descriptor) {
    return (HANDLE)_get_osfhandle(descriptor); /* NOLINT(performance-no-int-to-ptr): its purpose */
}

/* Ctrl-C */

SRWLOCK interruption = SRWLOCK_INIT;
static const char *file_to_remove;
static atomic_bool is_deferring, has_deferred;

void remove_when_interrupted(const char *path) {
    AcquireSRWLockExclusive(&interruption);
    file_to_remove = path;
    ReleaseSRWLockExclusive(&interruption);
}

static _Noreturn void end_at_once(UINT exit_status) {
    AcquireSRWLockExclusive(&interruption);
    if (file_to_remove)
        remove_file(file_to_remove);
    ExitProcess(exit_status);
}

/* Ctrl-Break and the closing of the console come here too. */
static BOOL WINAPI on_control_event(DWORD event) {
    (void)event;
    has_deferred = is_deferring;
    for (int second = 0; has_deferred && second < SECONDS_TO_FINISH; second++) {
        CancelIoEx(handle_of(STANDARD_INPUT), NULL);
        Sleep(1000);
    }
    end_at_once(STATUS_CONTROL_C_EXIT);
}

void defer_interruptions(void) {
    is_deferring = true;
}

bool is_interrupted(void) {
    return has_deferred;
}

void end_if_interrupted(void) {
    if (is_interrupted())
        end_at_once(STATUS_CONTROL_C_EXIT);
}

/* The process */

/* main's own arguments have lost every character that the system's code page lacks. The new ones
 * last as long as the program. */
static bool get_arguments(int *argc, char ***argv) {
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), argc);
    *argv = wide ? calloc((size_t)*argc + 1, sizeof **argv) : NULL;
    bool has_memory = *argv != NULL;
    for (int i = 0; has_memory && i < *argc; i++) {
        int size = narrow(wide[i], NULL, 0);
        (*argv)[i] = malloc((size_t)size);
        has_memory = (*argv)[i] && narrow(wide[i], (*argv)[i], size);
    }
    LocalFree(wide);
    if (!has_memory)
        errno = ENOMEM;
    return has_memory;
}

bool platform_start(int *argc, char ***argv) {
    SetConsoleCtrlHandler(on_control_event, TRUE);
    return get_arguments(argc, argv);
}

double monotonic_seconds(void) {
    LARGE_INTEGER ticks, ticks_per_second;
    QueryPerformanceCounter(&ticks);
    QueryPerformanceFrequency(&ticks_per_second);
    return (double)ticks.QuadPart / (double)ticks_per_second.QuadPart;
}

uint64_t process_number(void) {
    return GetCurrentProcessId();
}

/* Descriptors */

/* _isatty would say yes to NUL as well. */
bool is_terminal(int descriptor) {
    DWORD mode;
    return GetConsoleMode(handle_of(descriptor), &mode);
}

bool enable_colour(int descriptor) {
    HANDLE console = handle_of(descriptor);
    DWORD mode;
    return GetConsoleMode(console, &mode) &&
           SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

/* Windows has no call that reports the access mode, so a wrong one fails at the first write. */
bool is_open_for_writing(int descriptor) {
    return descriptor != STANDARD_INPUT && handle_of(descriptor) != INVALID_HANDLE_VALUE;
}

/* The most bytes that one system call is given. */
enum { LARGEST_WRITE = 1 << 20, LARGEST_CONSOLE_WRITE = 4096 };

/* The size of the text without its last UTF-8 character, if that is incomplete. */
static int whole_characters(const char *bytes, int size) {
    for (int present = 1; present <= 3 && present <= size; present++) {
        unsigned char byte = (unsigned char)bytes[size - present];
        if (continues_character(byte))
            continue;
        int needed = 1 + (byte >= 0xc0) + (byte >= 0xe0) + (byte >= 0xf0);
        return present < needed ? size - present : size;
    }
    return size;
}

/* A character may be split between two calls, so its beginning waits here for the rest. */
static bool write_to_console(HANDLE console, const char *bytes, size_t size) {
    static char waiting[LARGEST_CONSOLE_WRITE];
    static int waiting_size;
    while (size > 0) {
        for (; size > 0 && waiting_size < LARGEST_CONSOLE_WRITE; size--)
            waiting[waiting_size++] = *bytes++;
        int whole = whole_characters(waiting, waiting_size);
        wchar_t wide[LARGEST_CONSOLE_WRITE];
        int length = MultiByteToWideChar(CP_UTF8, 0, waiting, whole, wide, LARGEST_CONSOLE_WRITE);
        waiting_size -= whole;
        memmove(waiting, waiting + whole, (size_t)waiting_size);
        DWORD written;
        if (!succeeded(WriteConsoleW(console, wide, (DWORD)length, &written, NULL)))
            return false;
    }
    return true;
}

static bool pipe_has_no_reader(DWORD error) {
    return error == ERROR_BROKEN_PIPE || error == ERROR_NO_DATA ||
           error == ERROR_PIPE_NOT_CONNECTED;
}

size_t write_bytes(int descriptor, const char *bytes, size_t size) {
    const UINT closed_pipe_status = 141; /* what shells elsewhere report for SIGPIPE */
    HANDLE handle = handle_of(descriptor);
    if (is_terminal(descriptor))
        return write_to_console(handle, bytes, size) ? size : 0;

    DWORD most = LARGEST_WRITE;
    size_t done = 0;
    while (done < size) {
        DWORD offered = size - done < most ? (DWORD)(size - done) : most;
        DWORD written;
        BOOL result = WriteFile(handle, bytes + done, offered, &written, NULL);
        if (!result && pipe_has_no_reader(GetLastError()) && !is_interrupted())
            end_at_once(closed_pipe_status);
        if (!succeeded(result))
            break;
        if (written == 0) {
            /* A non-blocking pipe is full, or smaller than what it was offered. */
            most = (most + 1) / 2;
            Sleep(1);
        }
        done += written;
    }
    return done;
}

bool flush_to_disk(int descriptor) {
    return succeeded(FlushFileBuffers(handle_of(descriptor)));
}

bool truncate_file(int descriptor, uint64_t size) {
    return _chsize_s(descriptor, (int64_t)size) == 0;
}

bool close_descriptor(int descriptor) {
    return _close(descriptor) == 0;
}

FILE *open_standard_input(void) {
    if (_setmode(STANDARD_INPUT, _O_BINARY) < 0)
        return NULL;
    return unbuffered(_fdopen(_dup(STANDARD_INPUT), "rb"));
}
