#!/bin/sh
# Usage: deps.sh check|install FILE COMPILER [FLAG...]
# Finds a cmocka with which a program builds and runs, and writes two lines to FILE: the flags to
# compile with it, and those to link. If there is none, says how to get one, or installs it.
set -u
mode=$1 file=$2
shift 2
scratch=$(mktemp -d) || exit
trap 'rm -rf "$scratch"' EXIT
printf '#include <%s.h>\n' setjmp stdarg stddef stdint cmocka >"$scratch/probe.c"
echo 'int main(void) { assert_true(1); }' >>"$scratch/probe.c"

has() { command -v "$1" >/dev/null; }

# Each of these three sets the flags, as shell text. -isystem keeps the header's own warnings quiet,
# and -rpath tells a program where to load the library from.
by_default() { compile_flags='' link_flags=-lcmocka; }

under_prefix() {
    [ -n "$1" ] && [ -f "$1/include/cmocka.h" ] || return
    prefix=$(printf '%s\n' "$1" | sed 's|[^A-Za-z0-9_/.-]|\\&|g')
    compile_flags="-isystem $prefix/include"
    link_flags="-L$prefix/lib -Wl,-rpath,$prefix/lib -lcmocka"
}

by_pkg_config() {
    pkg-config --exists cmocka 2>/dev/null || return
    compile_flags=$(pkg-config --cflags cmocka | sed -E 's/(^| )-I/\1-isystem /g')
    # It would leave out a folder of LIBRARY_PATH, which the linker searches but the loader does not.
    folders=$(PKG_CONFIG_ALLOW_SYSTEM_LIBS=1 pkg-config --libs-only-L cmocka)
    rpaths=$(printf '%s\n' "$folders" | sed -E 's/(^| )-L/\1-Wl,-rpath,/g')
    link_flags="$rpaths $(pkg-config --libs cmocka)"
}

# flags_work COMPILER [FLAG...]
flags_work() {
    eval '"$@"' "$compile_flags" '-o "$scratch/probe" "$scratch/probe.c"' "$link_flags" &&
        ${EMULATOR:-} "$scratch/probe"
} 2>/dev/null

# The compilers of macOS and the BSDs do not search where their package managers install.
find_cmocka() {
    { under_prefix "${CONDA_PREFIX:-}" && flags_work "$@"; } ||
        { by_pkg_config && flags_work "$@"; } ||
        { by_default && flags_work "$@"; } ||
        { has brew && under_prefix "$(brew --prefix)" && flags_work "$@"; } ||
        { under_prefix "${LOCALBASE:-/usr/local}" && flags_work "$@"; }
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else has sudo && sudo "$@"; fi
}

install_as_root() {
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
    else
        has pkg && as_root pkg install -y cmocka
    fi
}

install_cmocka() { install_as_root || { has brew && brew install cmocka; }; }

advise() {
    echo 'The tests need cmocka, and there is none that a program can be built and run with.'
    [ "$mode" = install ] || echo "  'make deps' installs it, with root or with Homebrew."
    cat <<END
  Its package is libcmocka-dev (Debian, Ubuntu), libcmocka-devel (Fedora, SUSE),
  cmocka-dev (Alpine) or cmocka (Arch, Homebrew, FreeBSD).
  Without root, run 'conda install -c conda-forge cmocka' in an active environment, or
  install it from source in a folder DIR and set PKG_CONFIG_PATH=DIR/lib/pkgconfig.
  'make test-program' tests the program, and needs no cmocka.
END
}

if ! find_cmocka "$@" && ! { [ "$mode" = install ] && install_cmocka && find_cmocka "$@"; }; then
    advise >&2
    exit 1
fi

# Writing the same flags again would have make compile every suite again.
printf '%s\n' "$compile_flags" "$link_flags" >"$scratch/flags"
cmp -s "$scratch/flags" "$file" || cp "$scratch/flags" "$file"
