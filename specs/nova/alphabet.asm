; Prints the alphabet from the printer's interrupts.
; The main program counts its turns in AC3.
        .LOC 1
        SERVE
        .LOC 100
        LDA 0,LETTER
        DOAS 0,TTO
        INTEN
IDLE:   INC 3,3
        JMP IDLE
SERVE:  INTA 2
        DSZ LEFT
        JMP MORE
        HALT
MORE:   INC 0,0
        DOAS 0,TTO
        INTEN
        JMP @0
LETTER: 101             ; A
LEFT:   32
        .END 100
