# Completion of rechenwerk for bash 4 and later, as printed by: rechenwerk completion bash

# Sets offer to the kind of thing that may stand at a place, and its words. Fails if there is none.
_rechenwerk_offer() {
  case $1 in
@OFFERS@
    *) return 1 ;;
  esac
}

_rechenwerk() {
  local call=rechenwerk typed=$2 previous=$3 word offer
  local before=("${COMP_WORDS[@]:1:COMP_CWORD-1}")
  for word in "${before[@]}"; do
    _rechenwerk_offer "$call" && [[ ${offer[0]} == commands ]] && call+=" $word"
  done
  # Bash makes three words of --option=value.
  [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}

  if [[ " ${before[*]} " == *' -- '* ]]; then
    _rechenwerk_offer "$call"
  elif [[ $previous == -?* ]] && _rechenwerk_offer "$call $previous"; then
    :
  elif [[ $typed == -* ]]; then
    _rechenwerk_offer "$call -"
  else
    _rechenwerk_offer "$call"
  fi || return 0

  case ${offer[0]} in
    files) compopt -o default ;;
    folders) compopt -o dirnames ;;
    *) mapfile -t COMPREPLY < <(compgen -W "${offer[*]:1}" -- "$typed") ;;
  esac
}

complete -F _rechenwerk rechenwerk
