#!/bin/sh
# The help, the man page and the three completions name the same commands with the same options.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"
export man="$root/docs/pancake-reduce.1" completion="$root/src/packaging/pancake-reduce"

commands=$(pancake-reduce --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p' | xargs)
prints 12 "echo $commands | count_words"
for command in $commands; do
    prints "*Example:*pancake-reduce *" "pancake-reduce $command --help"
    prints '' "pancake-reduce $command --help | awk 'length > 80'"
    pancake-reduce "$command" --help | sed -n "/^Options:/,/^\$/s/^  ....--\([a-z-]*\).*/$command \1/p"
done >listed
sort listed >pairs

# Each reader prints lines of COMMAND OPTION, with "all" for every command.
agrees() {
    awk -v all="$commands" '$1 != "all"; $1 == "all" {
        for (i = split(all, each, " "); i; i--) print each[i], $2 }' | sort | diff pairs -
}

from_man() {
    tr -d '\134' <"$man" | awk '
        /^\.S[hs]/ { section = $0; command = "all" }
        section ~ /SYNOPSIS/ && /^\.(Op )?Cm/ { command = $NF }
        section ~ /SYNOPSIS|every command/ && !/^\.Bl/ {
            for (i = 2; i <= NF; i++) if ($i ~ /^-./) print command, substr($i, 2)
        }'
}

from_cases() {
    tr -d ')"=' <"$1" | awk '/takes--|common--/ {
        command = /common--/ ? "all" : $1
        gsub(/(takes|common)--/, "--")
        for (i = 1; i <= NF; i++) if ($i ~ /^--/) print command, substr($i, 3)
    }'
}

from_fish() {
    tr -d "'" <"$completion.fish" | awk '/^\$c .*-l / {
        for (at = 1; $at != "-l"; at++) continue
        if ($2 != "-n") print "all", $(at + 1)
        for (i = 4; $2 == "-n" && i < at; i++) print $i, $(at + 1)
    }'
}

prints '' 'from_man | agrees'
prints '' 'from_cases "$completion.bash" | agrees'
prints '' 'from_cases "$completion.zsh" | agrees'
prints '' 'from_fish | agrees'

# shellcheck disable=SC2013 # they are single words
for option in $(cut -d ' ' -f 2 pairs | sort -u); do
    succeeds "tr -d '\\134' <\"\$man\" | grep '^\\.It .*Fl -$option'"
    succeeds "grep -e '--$option' '$root/docs/commands.md'"
done
gadgets=$(pancake-reduce gadget | cut -d ' ' -f 1 | xargs)
families=$(pancake-reduce generate --help | sed -n 's/^  \([a-z]*\)  .*/\1/p' | xargs)
formats=$(pancake-reduce --help | sed -n 's/.*of stacks: //p' | sed 's/,//g; s/ or / /')
prints 20 "echo $gadgets $families $formats | count_words"
for shell in bash zsh fish; do
    for words in "$commands" "$gadgets" "$families" "$formats"; do
        succeeds "grep \"[(\\\"']${words}[)\\\"']\" \"\$completion.$shell\""
    done
done
