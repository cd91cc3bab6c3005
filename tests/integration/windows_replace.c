/* Usage: windows_replace ERROR TEMPORARY FILE
 * Calls rename_file on a Windows where TEMPORARY cannot be moved. ReplaceFileW fails with ERROR,
 * and leaves the files as its manual says that it does then. */
#include "cli/platform/files.h"

#include <stdlib.h>
#include <windows.h>

static DWORD failure;
static const wchar_t *temporary;

static BOOL WINAPI replace(LPCWSTR old, LPCWSTR replacement, LPCWSTR backup, DWORD flags,
                           LPVOID unused, LPVOID also_unused) {
    (void)flags, (void)unused, (void)also_unused;
    temporary = replacement;
    if (failure == ERROR_UNABLE_TO_MOVE_REPLACEMENT && !backup)
        DeleteFileW(old);
    if (failure == ERROR_UNABLE_TO_MOVE_REPLACEMENT_2)
        MoveFileW(old, backup ? backup : L"some other name");
    SetLastError(failure);
    return FALSE;
}

static BOOL WINAPI move(LPCWSTR from, LPCWSTR to, DWORD flags) {
    (void)flags;
    SetLastError(ERROR_SHARING_VIOLATION);
    return wcscmp(from, temporary) != 0 && MoveFileW(from, to);
}

/* A program reaches the system's functions through these pointers. */
__typeof__(replace) *__imp_ReplaceFileW = replace; /* NOLINT: the linker's name */
__typeof__(move) *__imp_MoveFileExW = move;        /* NOLINT: the linker's name */

int main(int argc, char **argv) {
    if (argc != 4)
        return 2;
    failure = strtoul(argv[1], NULL, 10);
    return rename_file(argv[2], argv[3]) ? 0 : 1;
}
