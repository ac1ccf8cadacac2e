# Completion of rechenwerk for fish, as printed by: rechenwerk completion fish

# Prints the kind of thing that may stand at a place, and its words. Fails if there is none.
function __rechenwerk_offer
    switch $argv[1]
@OFFERS@
        case '*'; return 1
    end
end

function __rechenwerk
    set -l call rechenwerk
    set -l before (commandline -opc)
    set -l typed (commandline -ct)
    set -l previous $before[-1]
    set -l offer
    for word in $before[2..]
        set offer (__rechenwerk_offer $call); and test $offer[1] = commands; and set call "$call $word"
    end
    # What follows the = of --option=value or N=FILE is completed alone.
    string match -q -- '-*=*' "$typed"; and set previous (string split -f1 -- = $typed)
    set -l kept (string match -r -- '^.*=' "$typed")

    if contains -- -- $before
        set offer (__rechenwerk_offer $call)
    else if string match -qr -- '^-.' $previous; and set offer (__rechenwerk_offer "$call $previous")
        set typed (string replace -r -- '^.*=' '' "$typed")
    else if string match -q -- '-*' "$typed"
        set offer (__rechenwerk_offer "$call -")
    else
        set offer (__rechenwerk_offer $call)
    end

    # For a command that it does not know, fish offers files.
    switch "$offer[1]"
        case files
            printf '%s\n' "$kept"(complete -C "__rechenwerk_unknown $typed")
        case folders
            printf '%s\n' "$kept"(complete -C "__rechenwerk_unknown $typed" | string match -- '*/')
        case '*'
            printf '%s\n' "$kept"$offer[2..]
    end
end

complete --command rechenwerk --no-files --arguments '(__rechenwerk)'
