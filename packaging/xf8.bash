# Completion for xf8 in bash. The commands and options come from the program's own help.
_xf8() {
    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} command=asm choices=
    local names
    names="asm help $(xf8 --help 2>/dev/null | sed -nE '/^Other commands/,/^$/s/^  xf8 ([a-z0-9]+).*/\1/p' | tr '\n' ' ')"
    if ((COMP_CWORD > 1)) && [[ " $names " == *" ${COMP_WORDS[1]} "* ]]; then command=${COMP_WORDS[1]}; fi

    case $previous in
        -f | --format | --from) choices='formulator fairbug bnpf hex srec bin' ;;
        --dialect) choices='x8 dasm fairchild as' ;;
        --machine) choices='bare channel-f 3870' ;;
        --messages) choices='gnu classic json' ;;
        help) choices=$names ;;
        *)
            if [[ $word == -* ]]; then
                choices=$(xf8 "$command" --help 2>/dev/null | sed -nE 's/^  (-[A-Za-z]+, )?(--[a-z0-9-]+).*/\2/p')
            elif ((COMP_CWORD == 1)); then
                choices="$names"
            fi
            ;;
    esac

    # With no reply, the shell completes file names.
    # shellcheck disable=SC2207
    COMPREPLY=($(compgen -W "$choices" -- "$word"))
    if ((COMP_CWORD == 1 && ${#COMPREPLY[@]} > 0)) && [[ $word != -* ]]; then
        local file
        while IFS= read -r file; do COMPREPLY+=("$file"); done < <(compgen -f -- "$word")
    fi
}

complete -o default -o filenames -F _xf8 xf8
