/* system.h and files.h for Windows.
 *
 * The program's text is UTF-8 throughout. Windows takes names and console text in full only as
 * UTF-16, which it calls wide. */
#include "base/text.h"
#include "cli/platform/files.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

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

/* Takes what a Windows function returned, and sets errno if it failed. */
static bool succeeded(BOOL result) {
    if (!result)
        errno = errno_for(GetLastError());
    return result;
}

/* Returns the bytes that the text takes with its closing zero. With no room it only measures. */
static int narrow(const wchar_t *wide, char *text, int room) {
    return WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, room, NULL, NULL);
}

static HANDLE handle_of(int descriptor) {
    return (HANDLE)_get_osfhandle(descriptor); /* NOLINT(performance-no-int-to-ptr): its purpose */
}

/* Ctrl-C */

/* The handler of Ctrl-C runs on a thread of its own while the program goes on. Whatever must not be
 * interrupted holds this lock, which the handler takes and never gives back. */
static SRWLOCK interruption = SRWLOCK_INIT;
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

/* Windows tells which way a descriptor is open only when it is used. */
bool is_open_for_writing(int descriptor) {
    return descriptor != STANDARD_INPUT && handle_of(descriptor) != INVALID_HANDLE_VALUE;
}

/* How many bytes go out in one call at most. */
enum { LARGEST_WRITE = 1 << 20, LARGEST_CONSOLE_WRITE = 4096 };

/* How many of the bytes remain without a last UTF-8 character that is cut short. */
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

bool write_all(int descriptor, const char *bytes, size_t size) {
    const UINT closed_pipe_status = 141; /* what shells elsewhere report for SIGPIPE */
    HANDLE handle = handle_of(descriptor);
    if (is_terminal(descriptor))
        return write_to_console(handle, bytes, size);

    DWORD most = LARGEST_WRITE;
    while (size > 0) {
        DWORD offered = size < most ? (DWORD)size : most;
        DWORD written;
        BOOL result = WriteFile(handle, bytes, offered, &written, NULL);
        if (!result && pipe_has_no_reader(GetLastError()) && !is_interrupted())
            end_at_once(closed_pipe_status);
        if (!succeeded(result))
            return false;
        if (written == 0) {
            /* A non-blocking pipe is full, or smaller than what it was offered. */
            most = (most + 1) / 2;
            Sleep(1);
        }
        bytes += written;
        size -= written;
    }
    return true;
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

/* Files */

typedef wchar_t wide_path[LONGEST_PATH];

static bool widen(const char *path, wide_path wide) {
    return succeeded(MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, LONGEST_PATH));
}

/* The colon of C:name parts a drive's current folder from a name in it. */
bool is_separator(char character) {
    return character == '\\' || character == '/' || character == ':';
}

static DWORD attributes_of(const char *path) {
    wide_path wide;
    return widen(path, wide) ? GetFileAttributesW(wide) : INVALID_FILE_ATTRIBUTES;
}

static bool is_folder(const char *path) {
    DWORD attributes = attributes_of(path);
    return attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY);
}

bool path_exists(const char *path) {
    return attributes_of(path) != INVALID_FILE_ATTRIBUTES;
}

bool make_folder(const char *path) {
    wide_path wide;
    if (widen(path, wide) && succeeded(CreateDirectoryW(wide, NULL)))
        return true;
    if (errno == EEXIST)
        errno = ENOTDIR;
    return is_folder(path);
}

FILE *open_for_reading(const char *path) {
    wide_path wide;
    if (is_folder(path)) {
        errno = EISDIR;
        return NULL;
    }
    return widen(path, wide) ? unbuffered(_wfopen(wide, L"rb")) : NULL;
}

/* Without FILE_SHARE_DELETE, the handler of Ctrl-C could not remove a file that is still open. */
static HANDLE open_handle(const char *path, DWORD access, DWORD creation) {
    const DWORD sharing = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
    wide_path wide;
    if (!widen(path, wide))
        return INVALID_HANDLE_VALUE;
    HANDLE handle = CreateFileW(wide, access, sharing, NULL, creation, FILE_ATTRIBUTE_NORMAL, NULL);
    succeeded(handle != INVALID_HANDLE_VALUE);
    return handle;
}

static int descriptor_for(HANDLE handle) {
    return handle == INVALID_HANDLE_VALUE ? NO_DESCRIPTOR
                                          : _open_osfhandle((intptr_t)handle, _O_WRONLY);
}

int create_file(const char *path) {
    AcquireSRWLockExclusive(&interruption);
    HANDLE handle = open_handle(path, GENERIC_WRITE, CREATE_NEW);
    ReleaseSRWLockExclusive(&interruption);
    return descriptor_for(handle);
}

/* Here it is rename_file that carries the permissions over. */
int create_replacement(const char *path, const char *old) {
    (void)old;
    return create_file(path);
}

int overwrite_file(const char *path) {
    return descriptor_for(open_handle(path, GENERIC_WRITE, CREATE_ALWAYS));
}

/* A console is known for one only through a handle that may read, and CON cannot be opened so. */
int open_device(const char *path) {
    if (_stricmp(path, "CON") == 0 || _stricmp(path, "CONOUT$") == 0)
        return descriptor_for(open_handle("CONOUT$", GENERIC_READ | GENERIC_WRITE, OPEN_EXISTING));
    return descriptor_for(open_handle(path, GENERIC_WRITE, OPEN_EXISTING));
}

/* ReplaceFileW keeps the permissions of the old file, but takes several steps and may fail between
 * them. Unless it has a name under which to set the old file aside, that is then gone. */
static bool replace_file(const wchar_t *from, const wchar_t *to) {
    wchar_t aside[LONGEST_PATH + sizeof ".old"];
    wcscat(wcscpy(aside, from), L".old");
    if (ReplaceFileW(to, from, aside, REPLACEFILE_IGNORE_MERGE_ERRORS, NULL, NULL)) {
        DeleteFileW(aside);
        return true;
    }
    if (GetLastError() == ERROR_UNABLE_TO_MOVE_REPLACEMENT_2)
        MoveFileExW(aside, to, 0);
    return false;
}

bool rename_file(const char *from, const char *to) {
    wide_path wide_from, wide_to;
    if (!widen(from, wide_from) || !widen(to, wide_to))
        return false;
    if (is_folder(to)) {
        errno = EISDIR;
        return false;
    }
    /* The second way is for a new file, and for a file system that lacks the first. */
    AcquireSRWLockExclusive(&interruption);
    bool renamed = replace_file(wide_from, wide_to) ||
                   succeeded(MoveFileExW(wide_from, wide_to, MOVEFILE_REPLACE_EXISTING));
    ReleaseSRWLockExclusive(&interruption);
    return renamed;
}

bool remove_file(const char *path) {
    wide_path wide;
    return widen(path, wide) && succeeded(DeleteFileW(wide));
}

/* Finding a target */

/* Which names are devices, such as NUL or sub\nul.txt, depends on the version of Windows, so it is
 * asked for the full path. A device's starts with \\.\ and, unlike \\.\C:\file, names no drive. */
static bool is_device(const char *path) {
    wide_path wide, full;
    DWORD length = widen(path, wide) ? GetFullPathNameW(wide, LONGEST_PATH, full, NULL) : 0;
    if (length == 0 || length >= LONGEST_PATH)
        return false;
    return wcsncmp(full, L"\\\\.\\", 4) == 0 && !wcschr(full, L':');
}

static bool identify_file(const char *path, BY_HANDLE_FILE_INFORMATION *facts) {
    int descriptor = named_descriptor(path);
    if (is_device(path))
        return false;
    HANDLE handle =
        descriptor == NO_DESCRIPTOR ? open_handle(path, 0, OPEN_EXISTING) : handle_of(descriptor);
    bool is_file =
        GetFileType(handle) == FILE_TYPE_DISK && GetFileInformationByHandle(handle, facts);
    if (descriptor == NO_DESCRIPTOR)
        CloseHandle(handle);
    return is_file;
}

bool is_same_file(const char *one, const char *other) {
    BY_HANDLE_FILE_INFORMATION a, b;
    return identify_file(one, &a) && identify_file(other, &b) &&
           a.dwVolumeSerialNumber == b.dwVolumeSerialNumber &&
           a.nFileIndexHigh == b.nFileIndexHigh && a.nFileIndexLow == b.nFileIndexLow;
}

/* Leaves the path as it is unless it is a link to a file. */
static void follow_link(char path[LONGEST_PATH]) {
    if (!(attributes_of(path) & FILE_ATTRIBUTE_REPARSE_POINT))
        return;
    HANDLE handle = open_handle(path, 0, OPEN_EXISTING);
    if (handle == INVALID_HANDLE_VALUE)
        return;
    wide_path final;
    DWORD length = GetFinalPathNameByHandleW(handle, final, LONGEST_PATH, FILE_NAME_NORMALIZED);
    CloseHandle(handle);
    if (length > 0 && length < LONGEST_PATH && narrow(final, NULL, 0) <= LONGEST_PATH)
        narrow(final, path, LONGEST_PATH);
}

bool find_target(const char *path, target *found) {
    found->descriptor = named_descriptor(path);
    if (found->descriptor != NO_DESCRIPTOR) {
        found->kind = TARGET_DESCRIPTOR;
        return true;
    }
    if (is_device(path)) {
        found->kind = TARGET_DEVICE;
        return true;
    }
    found->kind = TARGET_FILE;
    if (snprintf(found->file, LONGEST_PATH, "%s", path) >= LONGEST_PATH) {
        errno = ENAMETOOLONG;
        return false;
    }
    DWORD attributes = attributes_of(path);
    if (!succeeded(attributes != INVALID_FILE_ATTRIBUTES))
        return errno == ENOENT && path[0] != '\0';
    if (attributes & (FILE_ATTRIBUTE_DIRECTORY | FILE_ATTRIBUTE_READONLY)) {
        errno = attributes & FILE_ATTRIBUTE_DIRECTORY ? EISDIR : EACCES;
        return false;
    }
    follow_link(found->file);
    return true;
}

/* No tool is run, so the library refuses a compressed file. */
FILE *start_unpacking(FILE *file, const char **tool) {
    *tool = NULL;
    return file;
}

unpacking_result finish_unpacking(FILE *stream) {
    fclose(stream);
    return UNPACKED;
}
