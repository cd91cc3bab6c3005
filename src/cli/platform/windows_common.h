/* What windows.c shares with the other files for Windows.
 *
 * The program's text is UTF-8 throughout. Windows supports all of Unicode in names and on the
 * console only through its UTF-16 functions, which it calls wide. */
#ifndef CLI_PLATFORM_WINDOWS_COMMON_H
#define CLI_PLATFORM_WINDOWS_COMMON_H

#include <stdbool.h>
#include <windows.h>

/* The Ctrl-C handler runs on its own thread while the program continues. Code that must not be
 * interrupted holds this lock. The handler takes it before exiting, and never releases it. */
extern SRWLOCK interruption;

/* Takes what a Windows function returned, and sets errno if it failed. */
bool succeeded(BOOL result);

/* Converts UTF-16 to UTF-8, and returns the size with the NUL. If `room` is 0, it only measures. */
int narrow(const wchar_t *wide, char *text, int room);

HANDLE handle_of(int descriptor);

#endif
