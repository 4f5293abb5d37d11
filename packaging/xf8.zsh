#compdef xf8
# Completion for xf8 in zsh. The commands and options come from the program's own help.
local -a names=(asm help $(xf8 --help 2>/dev/null | sed -nE '/^Other commands/,/^$/s/^  xf8 ([a-z0-9]+).*/\1/p'))
local name=asm
((CURRENT > 2 && $names[(Ie)$words[2]])) && name=$words[2]

case $words[CURRENT-1] in
    -f | --format | --from) compadd formulator fairbug bnpf hex srec bin ;;
    --dialect) compadd x8 dasm fairchild as ;;
    --machine) compadd bare channel-f 3870 ;;
    --messages) compadd gnu classic json ;;
    help) compadd -a names ;;
    *)
        if [[ $PREFIX == -* ]]; then
            compadd -- $(xf8 $name --help 2>/dev/null | sed -nE 's/^  (-[A-Za-z]+, )?(--[a-z0-9-]+).*/\2/p')
        else
            ((CURRENT == 2)) && compadd -a names
            _files
        fi
        ;;
esac
