/* What windows.c shares with the other files for Windows.
 *
 * The program's text is UTF-8 throughout. Windows takes names and console text in full only as
 * UTF-16, which it calls wide. */
#ifndef CLI_PLATFORM_WINDOWS_COMMON_H
#define CLI_PLATFORM_WINDOWS_COMMON_H

#include <stdbool.h>
#include <windows.h>

/* The handler of Ctrl-C runs on a thread of its own while the program goes on. Whatever must not be
 * interrupted holds this lock, which the handler takes and never gives back. */
extern SRWLOCK interruption;

/* Takes what a Windows function returned, and sets errno if it failed. */
bool succeeded(BOOL result);

/* Returns the bytes that the text takes with its closing zero. With no room it only measures. */
int narrow(const wchar_t *wide, char *text, int room);

HANDLE handle_of(int descriptor);

#endif
