# shellcheck shell=bash
# Bash completion for cartaudit. It reads the commands, options and choices from --help.
_cartaudit() {
    local current=$2 previous=$3 help words=""
    if ((COMP_CWORD == 1)); then
        words="$("$1" --help | sed -n 's/^  \([a-z]\+\) .*/\1/p') --help --version"
    else
        help=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null)
        if [[ $current == -* ]]; then
            words=$(grep '^  -' <<<"$help" | grep -o -e '--[a-z][a-z-]*')
        elif [[ $previous =~ ^--[a-z-]+$ || $previous == list ]]; then
            words=$(sed -n "s/^  ${previous/#list/TOPIC} TEXT:{\(.*\)}.*/\1/p" <<<"$help" | tr , ' ')
        fi
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _cartaudit cartaudit
