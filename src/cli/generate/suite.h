/* Many benchmarks as a folder, with a manifest for their answer key. */
#ifndef CLI_GENERATE_SUITE_H
#define CLI_GENERATE_SUITE_H

#include "cli/generate/repeats.h"

/* An error leaves none of the suite's files; a signal leaves them without a manifest. */
exit_code write_suite(const request *asked, const char *folder, repeat_watch *watch);

#endif
