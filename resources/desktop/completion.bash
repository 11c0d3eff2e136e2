# shellcheck shell=bash
# Completion for allot and allot-cli. Commands and options come from their own --help.

_allot_complete() {
    local program=$1 current=$2 previous=$3 verb='' words='' index
    for ((index = 1; index < COMP_CWORD; index++)); do
        [[ -n $verb || ${COMP_WORDS[index]} == -* || ${COMP_WORDS[index - 1]} == --db ]] ||
            verb=${COMP_WORDS[index]}
    done

    if [[ $program != *allot-cli ]]; then
        [[ $current == -* ]] && words='--db --help --version'
    elif [[ $current == -* ]]; then
        words=$("$program" ${verb:+"$verb"} --help 2>/dev/null | sed -nE 's/^  (--[a-z-]+).*/\1/p')
    elif [[ -z $verb && $previous != --db ]]; then
        words=$("$program" --help 2>/dev/null | sed -nE 's/^  ([a-z][a-z-]*).*/\1/p')
    elif [[ $previous == export ]]; then
        words='allocations attention availability backorders batches delays dispatched dispatches history lines
            movements news orders products purchases recall shipments shortages stock stocktakes'
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _allot_complete allot allot-cli
