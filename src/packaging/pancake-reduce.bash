# shellcheck shell=bash

_pancake_reduce() {
    local commands="reduce recover info certify decode breakpoints verify solve score generate gadget explain"
    local common="--output --quiet --help --version"
    local current=$2 previous=$3 command="" word takes offer=()
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ -z $command && " $commands " == *" $word "* ]] && command=$word
    done
    case $command in
    recover) takes="--format --zero-based" ;;
    info) takes="--strict --relaxed --compact --json --each" ;;
    certify) takes="--strict --relaxed --compact --upper-bound" ;;
    decode) takes="--strict --relaxed --compact" ;;
    breakpoints) takes="--format --zero-based" ;;
    verify) takes="--format --zero-based --json --efficient --trace" ;;
    solve) takes="--format --zero-based --efficient --time-limit --node-limit --anytime --jobs --stats --report" ;;
    score) takes="--format --zero-based --json --each --against" ;;
    generate) takes="--compact --format --zero-based --variables --clauses --pancakes --waste --seed --count --output-dir" ;;
    gadget) takes="--compact --ascii" ;;
    explain) takes="--strict --relaxed --compact --trace --html --ascii" ;;
    reduce | "") takes="--strict --relaxed --compact --format --zero-based --emit" ;;
    esac

    case $previous:$current:$command in
    --format:*) offer=(-W "plain lines sized indexed json csv") ;;
    --emit:*) offer=(-W "dimacs 3cnf map") ;;
    --output-dir:*) offer=(-d) ;;
    -o:* | --output:* | --against:* | --report:*) offer=(-f) ;;
    -j:* | --jobs:* | --*-limit:* | --variables:* | --clauses:* | --pancakes:* | --waste:* | --seed:* | --count:*) offer=(-W "") ;;
    *:-*:*) offer=(-W "$takes $common") ;;
    *:generate) offer=(-W "tangled scrambled shuffled planted random tseitin contradiction") ;;
    *:gadget) offer=(-W "dock lock hook fork literals variable clause") ;;
    *:) offer=(-f -W "$commands") ;;
    *) offer=(-f) ;;
    esac
    COMPREPLY=()
    while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen "${offer[@]}" -- "$current")
}

complete -o filenames -F _pancake_reduce pancake-reduce
