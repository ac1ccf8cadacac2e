; Prints every key that is typed, by polling.
        .LOC 100
NEXT:   SKPDN TTI
        JMP .-1
        DIAS 0,TTI
        DOAS 0,TTO
        SKPDN TTO
        JMP .-1
        JMP NEXT
        .END 100
