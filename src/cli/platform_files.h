/* Files and folders by name. Names are UTF-8 on every system, and a failure sets errno. */
#ifndef CLI_PLATFORM_FILES_H
#define CLI_PLATFORM_FILES_H

#include <stdbool.h>

/* Makes the folder and any parents that it lacks. True if it is there afterwards. */
bool make_folders(const char *path);

/* Replaces `to` if it exists. */
bool rename_file(const char *from, const char *to);

bool remove_file(const char *path);

#endif
