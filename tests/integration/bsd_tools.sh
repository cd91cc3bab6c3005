#!/bin/sh
# Usage: bsd_tools.sh FOLDER
# Fills a new folder with the commands that both macOS and FreeBSD have, for use as the whole PATH.
# They are Debian's, made to differ in the ways that those systems' manuals describe.
set -eu
folder=$1
mkdir "$folder"

for tool in ar as basename bzip2 cat cc chmod cksum cmp comm cp cut date dd diff dirname env expr find \
    fold grep gzip head id join ld ln ls make mkdir mkfifo mktemp mv nm od paste ps readlink rm rmdir \
    sed seq sleep sort split tail tee touch tr uniq wc xargs yes; do
    ln -s "$(command -v $tool)" "$folder"
done
for builtin in echo false kill printf test true; do
    ln -s "/usr/bin/$builtin" "$folder"
done
ln -s "$(command -v bash)" "$folder/sh"
ln -s "$(command -v original-awk)" "$folder/awk"

# stand_in TOOL TEXT: makes the tool a script, in which $real is Debian's.
stand_in() {
    rm -f "$folder/$1"
    printf '#!/bin/sh\nreal=%s\n%s\n' "$(command -v "$1")" "$2" >"$folder/$1"
    chmod +x "$folder/$1"
}

# refusing TOOL PATTERN: the tool fails if its arguments, each with a blank on both sides, match.
refusing() {
    stand_in "$1" "case \" \$* \" in $2) echo \"$1: not on BSD: \$*\" >&2; exit 64 ;; esac
exec \$real \"\$@\""
}

stand_in uname 'echo FreeBSD'
stand_in yes 'exec $real "${1-y}"'
stand_in wc '$real "$@" | sed "s/^ */      /"'
for tool in cmp cp cut ln ls mkdir mktemp mv od paste readlink rm tail touch tr; do
    refusing $tool '*" --"[a-z]*'
done
refusing dd '*flag=*'
refusing env '" --"[a-z]*'
refusing find '*" -printf "*'
refusing grep '*" -P "* | *" -"[a-z]"P "*'
refusing head '*" --"[a-z]* | *" -"[cn]" -"*'
refusing sed '" -"[isz]* | " --"[a-z]* | *\\[+?\|sSwW]*'
refusing xargs '" -"[ad]* | " --"[a-z]*'
