# Completion for xf8 in fish. The commands and options come from the program's own help.
set -l commands asm (xf8 --help 2>/dev/null | sed -nE '/^Other commands/,/^$/s/^  xf8 ([a-z0-9]+).*/\1/p')

function __xf8_options -V commands
    set -l command (commandline -opc)[2]
    contains -- "$command" $commands; or set command asm
    xf8 $command --help 2>/dev/null | string replace -rf '^  (?:-\w+, )?(--[\w-]+).*?  +(.*)' '$1\t$2'
end

complete -c xf8 -n __fish_is_first_arg -a "$commands help"
complete -c xf8 -n 'string match -q -- "-*" (commandline -ct)' -a '(__xf8_options)'
complete -c xf8 -s f -l format -l from -x -a 'formulator fairbug bnpf hex srec bin'
complete -c xf8 -l dialect -x -a 'x8 dasm fairchild as'
complete -c xf8 -l machine -x -a 'bare channel-f 3870'
complete -c xf8 -l messages -x -a 'gnu classic json'
