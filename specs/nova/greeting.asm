; Prints a text by polling, through an auto-incrementing cell.
        .LOC 20
POINT:  TEXT-1
        .LOC 100
NEXT:   LDA 0,@POINT
        MOV# 0,0,SNR
        HALT
        DOAS 0,TTO
        SKPDN TTO
        JMP .-1
        JMP NEXT
TEXT:   110             ; H
        311             ; I, with a parity bit
        15
        12
        0
        .END 100
