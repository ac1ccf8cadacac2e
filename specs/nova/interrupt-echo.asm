; Prints every key from an interrupt handler, while the main program counts.
        .LOC 1
        SERVE
        .LOC 100
        INTEN
IDLE:   ISZ COUNT
        JMP IDLE
        JMP IDLE
SERVE:  DIAC 0,TTI
        DOAS 0,TTO
        SKPDN TTO
        JMP .-1
        NIOC TTO
        INTEN
        JMP @0
COUNT:  0
        .END 100
