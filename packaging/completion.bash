# shellcheck shell=bash
# Completion for lutc. Every word comes from the program's own help and lists.

_lutc_names() {
    lutc list "$1" | grep -v '^ ' | cut -d' ' -f1
}

_lutc_words() {
    local word=$1 previous=$2 command=compile commands
    commands=$(lutc --help | sed -n '/^Commands:/,/^$/s/^  lutc \([a-z][a-z]*\).*/\1/p')
    if ((COMP_CWORD > 1)) && grep -qxF -- "${COMP_WORDS[1]}" <<<"$commands"; then
        command=${COMP_WORDS[1]}
    fi
    case $previous,$word in
    --panel,*) _lutc_names panels ;;
    --chip,*) _lutc_names chips ;;
    --to,*) _lutc_names chips && _lutc_names panels ;;
    --allow,*) _lutc_names checks ;;
    --from,*) _lutc_names inputs ;;
    -f,* | --format,*) _lutc_names formats ;;
    --mode,*) echo bw bwr gray4 ;;
    --dither,*) echo diffusion ordered none ;;
    --turn,*) echo 0 90 180 270 ;;
    description,*) _lutc_names chips && _lutc_names panels ;;
    *,-*) lutc "$command" --help | sed -n 's/^  *\(-[^ ,]*\)\(,\( --[a-z]*\)\)\{0,1\}.*/\1\3/p' ;;
    new,*) _lutc_names waveforms ;;
    list,*) echo chips panels checks formats inputs waveforms description ;;
    *) ((COMP_CWORD > 1)) || echo "$commands" ;;
    esac
}

_lutc() {
    # shellcheck disable=SC2207 # names hold no spaces, and macOS's bash has no mapfile
    COMPREPLY=($(compgen -W "$(_lutc_words "$2" "$3")" -- "$2"))
    if ((COMP_CWORD == 1)); then
        while IFS= read -r file; do COMPREPLY+=("$file"); done < <(compgen -f -- "$2")
    fi
}

complete -o default -o filenames -F _lutc lutc
