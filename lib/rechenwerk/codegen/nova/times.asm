
; LONG NUMBERS, FOR DURATIONS AND CLOCKS

        .ZREL
HIGH:   0               ; the accumulator for them
LOW:    0
.LADD:  LADD
.LSUB:  LSUB
.LNEG:  LNEG
.LMPY:  LMPY
.LDIV:  LDIV
.LCMP:  LCMP
.WRAP:  WRAP
.WIDEN: WIDEN
.SHORTEN: SHORTEN
        .NREL

; ---- Adds or subtracts the long number at AC1

LADD:   STA 3,BACK
        JSR MORE
        JMP @.LEAVE
LSUB:   STA 3,BACK
        JSR LESS
        JMP @.LEAVE

LESS:   MOV 1,2
        LDA 1,1,2
        LDA 2,0,2
        LDA 0,LOW
        COM 2,2
        SUBZ 1,0
        JMP MORE1
MORE:   MOV 1,2
        LDA 1,1,2
        LDA 2,0,2
        LDA 0,LOW
        ADDZ 1,0
MORE1:  STA 0,LOW
        STA 3,MORE9
        SUBCL 1,1       ; the carry as a number
        LDA 0,HIGH
        ADDOR 0,0
        MOVL 2,3
        ADD 2,0
        ADD 1,0,SZC
        JMP @TOOLONG
        ADDOR 0,0
        STA 0,HIGH
        JMP @MORE9
MORE9:  0
TOOLONG: LDIV2

; ---- Puts the accumulator aside and clears it. AC1 points at the copy.

ASIDE:  LDA 0,HIGH
        STA 0,COPIED
        LDA 0,LOW
        STA 0,COPIED+1
        SUB 0,0
        STA 0,HIGH
        STA 0,LOW
        LDA 1,COPYAT
        JMP 0,3
COPYAT: COPIED
COPIED: .BLK 2
SPARE:  .BLK 2          ; for the program's own use

LNEG:   STA 3,BACK
        JSR ASIDE
        JSR LESS
        JMP @.LEAVE

; ---- Multiplies by AC1, going through its bits from the left

LMPY:   STA 3,BACK
        STA 1,KEPT
        MOVL# 1,1,SNC
        JMP LMPY1
        NEG 1,1
        STA 1,KEPT
        JSR ASIDE
        JSR LESS
LMPY1:  JSR ASIDE
        LDA 0,LMPY8
        STA 0,LMPY9
LMPY2:  LDA 1,HIGHAT
        JSR MORE
        LDA 1,COPYAT
        LDA 0,KEPT
        MOVZL 0,0
        STA 0,KEPT
        MOV# 0,0,SZC
        JSR MORE
        DSZ LMPY9
        JMP LMPY2
        JMP @.LEAVE
LMPY8:  16
LMPY9:  0
HIGHAT: HIGH

; ---- Takes whole days off or on, until a time of day is left

WRAP:   STA 3,BACK
WRAP1:  LDA 1,DAYAT
        JSR LESS
        LDA 0,HIGH
        MOVL# 0,0,SNC
        JMP WRAP1
WRAP2:  LDA 1,DAYAT
        JSR MORE
        LDA 0,HIGH
        MOVL# 0,0,SZC
        JMP WRAP2
        JMP @.LEAVE
DAYAT:  .+1
        1               ; 86400 seconds
        86400-65536

; ---- Compares with the long number at AC1

LCMP:   STA 3,BACK
        MOV 1,2
        LDA 0,HIGH
        LDA 1,0,2
        JSR @.CMP
        MOV# 0,0,SZR
        JMP @.LEAVE
        LDA 0,LOW
        LDA 1,1,2
        JSR @.ORDER
        JMP @.LEAVE

; ---- From AC0 to a long number, and back

WIDEN:  STA 0,LOW
        MOVL# 0,0,SZC
        ADC 0,0,SKP
        SUB 0,0
        STA 0,HIGH
        JMP 0,3

SHORTEN: STA 3,BACK
        LDA 0,LOW
        LDA 1,HIGH
        MOVL# 0,0,SZC
        COM 1,1
        MOV# 1,1,SZR
        JMP @.TOOBIG
        JMP @BACK

; ---- Divides by AC1

LDIV:   STA 3,BACK
        MOV# 1,1,SNR
        JMP @.BYZERO
        STA 1,KEPT
        LDA 0,HIGH
        LDA 1,LOW
        JSR @.AMOUNT
        LDA 2,KEPT
        MOVL# 2,2,SNC
        JMP .+3
        NEG 2,2
        ISZ MINUSES
        JSR @.SPLIT
        LDA 0,UPPER
        LDA 1,LOWER
        LDA 2,MINUSES
        MOVR# 2,2,SZC
        JMP LDIV3
        MOVL# 0,0,SZC
        JMP LDIV2
LDIV1:  STA 0,HIGH
        STA 1,LOW
        JMP @.LEAVE
LDIV3:  NEG 1,1,SNR
        NEG 0,0,SKP
        COM 0,0
        JMP LDIV1
LDIV2:  JSR @.FAIL
        .TXT /OVERFLOW: THE DURATION IS LONGER THAN 59,652 HOURS/
