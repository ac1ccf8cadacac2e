#compdef rechenwerk
# Completion of rechenwerk for zsh, as printed by: rechenwerk completion zsh

# Sets offer to the kind of thing that may stand at a place, and its words. Fails if there is none.
_rechenwerk_offer() {
  case $1 in
@OFFERS@
    *) return 1 ;;
  esac
}

_rechenwerk() {
  local call=rechenwerk previous=$words[CURRENT-1] word
  local -a offer before=("${(@)words[2,CURRENT-1]}")
  for word in $before; do
    _rechenwerk_offer $call && [[ $offer[1] == commands ]] && call+=" $word"
  done
  # What follows the = of --option=value or N=FILE is completed alone.
  [[ $PREFIX == -*=* ]] && previous=${PREFIX%%=*}
  [[ $previous == -?* ]] && compset -P '*='

  if (( $before[(Ie)--] )); then
    _rechenwerk_offer $call
  elif [[ $previous == -?* ]] && _rechenwerk_offer "$call $previous"; then
    :
  elif [[ $PREFIX == -* ]]; then
    _rechenwerk_offer "$call -"
  else
    _rechenwerk_offer $call
  fi || return

  case $offer[1] in
    files) _files ;;
    folders) _files -/ ;;
    *) compadd -- $offer[2,-1] ;;
  esac
}

# From $fpath this file is the function's body; read with source, it only defines the function.
if [[ $funcstack[1] == _rechenwerk ]]; then
  _rechenwerk
else
  compdef _rechenwerk rechenwerk
fi
