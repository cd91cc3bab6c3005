#!/bin/sh
# Usage: deps.sh check|install COMPILER [FLAG...]
# Sees whether a program that uses cmocka builds. If not, says what to install, or installs it.
set -u
mode=$1
shift

has_cmocka() {
    probe=$(mktemp -d) || exit
    printf '#include <%s.h>\n' setjmp stdarg stddef stdint cmocka >"$probe/probe.c"
    echo 'int main(void) { assert_true(1); }' >>"$probe/probe.c"
    "$@" -o "$probe/probe" "$probe/probe.c" -lcmocka 2>/dev/null
    built=$?
    rm -rf "$probe"
    return $built
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

has() { command -v "$1" >/dev/null; }

install_cmocka() {
    if has apt-get; then
        as_root apt-get update && as_root apt-get install -y libcmocka-dev
    elif has dnf; then
        as_root dnf install -y libcmocka-devel
    elif has zypper; then
        as_root zypper install -y libcmocka-devel
    elif has pacman; then
        as_root pacman -S --noconfirm cmocka
    elif has apk; then
        as_root apk add cmocka-dev
    elif has brew; then
        brew install cmocka
    elif has pkg; then
        as_root pkg install -y cmocka
    fi
}

has_cmocka "$@" && exit
[ "$mode" = install ] && install_cmocka && has_cmocka "$@" && exit
echo "The tests need cmocka. Run 'make deps', or install libcmocka-dev (Debian, Ubuntu)," >&2
echo "libcmocka-devel (Fedora, SUSE), cmocka-dev (Alpine) or cmocka (Arch, Homebrew, FreeBSD)." >&2
exit 1
