#include <pancake/base.h>

const char *pancake_version(void) {
    return PANCAKE_VERSION;
}
