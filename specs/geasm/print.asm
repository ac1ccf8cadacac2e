; Subroutines for the programs beside this file, reached through page zero.
        .ZREL
.PUTC:  PUTC
.PUTS:  PUTS
.PUTN:  PUTN
BYTE:   377
TEN:    10.
ZERO:   "0
BLANK:  40
        .DUSR CHAR=JSR @.PUTC
        .DUSR STRING=JSR @.PUTS
        .DUSR NUMBER=JSR @.PUTN

        .NREL
; Prints the character in AC0.
PUTC:   DOAS 0,TTO
        SKPDN TTO
        JMP .-1
        JMP 0,3

; Prints the text that starts at the byte address in AC2.
PUTS:   SAV
NEXT:   MOVZR 2,3
        LDA 1,0,3
        MOV 1,1,SZC             ; an odd address is the left byte
        MOVS 1,1
        LDA 0,BYTE
        AND 1,0,SNR
        RET
        CHAR
        INC 2,2
        JMP NEXT

; Prints AC1 in decimal, the leading digits by recursion.
PUTN:   SAV
        SUB 0,0
        LDA 2,TEN
        DIV
        MOV# 1,1,SZR
        NUMBER
        LDA 1,ZERO
        ADD 1,0
        CHAR
        RET
