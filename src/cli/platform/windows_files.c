/* files.h for Windows. */
#include "cli/platform/files.h"
#include "cli/platform/windows_common.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <string.h>

typedef wchar_t wide_path[LONGEST_PATH];

static bool widen(const char *path, wide_path wide) {
    return succeeded(MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, LONGEST_PATH));
}

/* The colon counts because C:name means `name` in the current folder of drive C. */
bool is_separator(char character) {
    return character == '\\' || character == '/' || character == ':';
}

static DWORD attributes_of(const char *path) {
    wide_path wide;
    return widen(path, wide) ? GetFileAttributesW(wide) : INVALID_FILE_ATTRIBUTES;
}

bool is_folder(const char *path) {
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

/* On Windows, rename_file copies the permissions. */
int create_replacement(const char *path, const char *old) {
    (void)old;
    return create_file(path);
}

int open_for_writing(const char *path) {
    return descriptor_for(open_handle(path, GENERIC_WRITE, OPEN_ALWAYS));
}

/* is_terminal needs a handle with read access. CON cannot be opened with it, but CONOUT$ can. */
int open_device(const char *path) {
    if (_stricmp(path, "CON") == 0 || _stricmp(path, "CONOUT$") == 0)
        return descriptor_for(open_handle("CONOUT$", GENERIC_READ | GENERIC_WRITE, OPEN_EXISTING));
    return descriptor_for(open_handle(path, GENERIC_WRITE, OPEN_EXISTING));
}

/* ReplaceFileW keeps the permissions of the old file, but is not atomic. If it fails midway, the
 * old file survives only if it was given a backup name. */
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
    /* MoveFileExW is for a new file, and for a file system that does not support ReplaceFileW. */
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

/* Which names are devices, such as NUL or sub\nul.txt, depends on the version of Windows, so this
 * asks Windows for the full path. A device's starts with \\.\ and, unlike \\.\C:\file, has no
 * colon. */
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
    if (!put_in_path(found->file, 0, path))
        return false;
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
