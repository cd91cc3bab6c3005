#compdef pancake-reduce

local -a names=(reduce recover info certify decode breakpoints verify solve score generate gadget explain)
local common="--output --quiet --help --version"
local -a before=(${words[2,CURRENT-1]}) specs
local command=${${before:*names}[1]} takes option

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

for option in ${=takes} ${=common}; do
    case $option in
    --format) specs+=("$option=:format:(plain lines sized indexed json csv)") ;;
    --emit) specs+=("$option=:form:(dimacs 3cnf map)") ;;
    --output) specs+=({-o+,$option=}":file:_files") ;;
    --against | --report) specs+=("$option=:file:_files") ;;
    --jobs) specs+=({-j+,$option=}":number: ") ;;
    --output-dir) specs+=("$option=:folder:_files -/") ;;
    --*-limit | --variables | --clauses | --pancakes | --waste | --seed | --count) specs+=("$option=:number: ") ;;
    *) specs+=($option) ;;
    esac
done

case $command in
generate) specs+=("*:family:(tangled scrambled shuffled planted random tseitin contradiction)") ;;
gadget) specs+=("*:gadget:(dock lock hook fork literals variable clause)") ;;
"") specs+=("*: :{_alternative 'commands:command:($names)' 'files:formula:_files'}") ;;
*) specs+=("*:file:_files") ;;
esac

_arguments -S $specs
