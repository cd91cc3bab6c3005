# True if the command on the line is one of the arguments. With none on the line, that is reduce.
function __pancake_reduce_is
    for word in (commandline -opc)
        if contains -- $word (__pancake_reduce_commands)
            contains -- $word $argv
            return
        end
    end
    contains -- reduce $argv; or contains -- none $argv
end

function __pancake_reduce_commands
    string split ' ' 'reduce recover info certify decode breakpoints verify solve score generate gadget explain'
end

set -l c complete -c pancake-reduce
$c -n '__pancake_reduce_is none' -a '(__pancake_reduce_commands)'
$c -n '__pancake_reduce_is generate' -f -a 'tangled scrambled shuffled planted random tseitin contradiction'
$c -n '__pancake_reduce_is gadget' -f -a 'dock lock hook fork literals variable clause'

$c -s o -l output -rF -d 'Write to a file'
$c -s q -l quiet -d 'No warnings, notes or progress'
$c -s h -l help -d 'Show help'
$c -l version -d 'Show the version'

$c -n '__pancake_reduce_is reduce info certify decode explain' -l strict -d 'Refuse sloppy DIMACS'
$c -n '__pancake_reduce_is reduce info certify decode explain' -l relaxed -d 'Only warn of more faults'
$c -n '__pancake_reduce_is reduce info certify decode generate gadget explain' -l compact -d 'Fewer pancakes'
$c -n '__pancake_reduce_is reduce recover breakpoints verify solve score generate' -l format -x -a 'plain lines sized indexed json csv' -d 'Format of stacks'
$c -n '__pancake_reduce_is reduce recover breakpoints verify solve score generate' -l zero-based -d 'Number pancakes from 0'
$c -n '__pancake_reduce_is reduce' -l emit -x -a 'dimacs 3cnf map' -d 'Print the formula or the map instead'
$c -n '__pancake_reduce_is info verify score' -l json -d 'Print one JSON object'
$c -n '__pancake_reduce_is info score' -l each -d 'A row for each formula or stack'
$c -n '__pancake_reduce_is score' -l against -rF -d 'Reference sortings'
$c -n '__pancake_reduce_is certify' -l upper-bound -d 'The d_b + 1 flips'
$c -n '__pancake_reduce_is verify solve' -l efficient -d 'Exactly d_b flips'
$c -n '__pancake_reduce_is verify explain' -l trace -d 'Show every flip'
$c -n '__pancake_reduce_is explain' -l html -d 'Write a web page'
$c -n '__pancake_reduce_is gadget explain' -l ascii -d 'Only ASCII'
$c -n '__pancake_reduce_is solve' -l time-limit -x -d 'Seconds for each stack'
$c -n '__pancake_reduce_is solve' -l node-limit -x -d 'Nodes for each stack'
$c -n '__pancake_reduce_is solve' -l anytime -d 'The best sorting found at a limit'
$c -n '__pancake_reduce_is solve' -l jobs -s j -x -d 'How many stacks at once'
$c -n '__pancake_reduce_is solve' -l stats -d 'Show nodes and seconds'
$c -n '__pancake_reduce_is solve' -l report -rF -d 'Write a row for each stack'
$c -n '__pancake_reduce_is generate' -l variables -x -d 'How many variables'
$c -n '__pancake_reduce_is generate' -l clauses -x -d 'How many clauses'
$c -n '__pancake_reduce_is generate' -l pancakes -x -d 'How many pancakes'
$c -n '__pancake_reduce_is generate' -l waste -x -d 'Flips above d_b'
$c -n '__pancake_reduce_is generate' -l seed -x -d 'The first seed'
$c -n '__pancake_reduce_is generate' -l count -x -d 'How many instances'
$c -n '__pancake_reduce_is generate' -l output-dir -x -a '(__fish_complete_directories)' -d 'Folder for a suite'
