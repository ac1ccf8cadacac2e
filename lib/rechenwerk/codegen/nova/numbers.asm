
; WHOLE NUMBERS
;
; ADDOR with one register inverts its sign bit. That turns -32768 to
; 32767 into 0 to 65535, whose overflow the carry does show.

        .ZREL
.ADD:   PLUS
.SUB:   MINUS
.NEG:   NEGATE
.MPY:   TIMES
.DIV:   OVER
.EXP:   POWER
.CMP:   COMPARE
.ORDER: ORDER
.CHECK: CHECK
.SCALE: SCALE
.DIVIDE: DIVIDE
.TOOBIG: TOOBIG
.BYZERO: BYZERO
        .NREL

; tag::plus[]
PLUS:   STA 3,BACK
        ADDOR 0,0
        MOVL 1,3        ; a negative operand has to give a carry
        ADD 1,0,SZC
        JMP @.TOOBIG
        ADDOR 0,0
        JMP @BACK
; end::plus[]

NEGATE: MOV 0,1
        SUB 0,0
MINUS:  STA 3,BACK
        ADDOR 0,0
        MOVL 1,3
        SUB 1,0,SNC
        JMP @.TOOBIG
        ADDOR 0,0
        JMP @BACK

; ---- Gives -1, 0 or 1. ORDER does it for numbers without a sign.

COMPARE: ADDOR 0,0
        ADDOR 1,1
ORDER:  SUBZ 1,0,SNR
        JMP 0,3
        MOV# 0,0,SZC
        SUBZL 0,0,SKP
        ADC 0,0
        JMP 0,3

; ---- Fails unless AC0 is from 1 to AC1

CHECK:  MOVL# 1,1,SZC
        JMP CHECK1
        MOV# 0,0,SZR
        SUBZ# 0,1,SNC
        JMP CHECK1
        JMP 0,3
CHECK1: STA 3,BACK
        JSR @.FAIL
        .TXT /THE INDEX # IS NOT WITHIN 1 TO #/

; ---- Multiplies the index register by AC1

SCALE:  STA 3,BACK
        LDA 2,INDEX
        SUB 3,3
SCALE1: MOVZR 1,1,SZC
        ADD 2,3
        MOVZL 2,2
        MOV# 1,1,SZR
        JMP SCALE1
        STA 3,INDEX
        JMP @.LEAVE

; ---- Takes the signs off AC0 and AC1, and notes whether they differed

UNSIGN: SUB 2,2
        MOVL# 0,0,SNC
        JMP .+3
        NEG 0,0
        COM 2,2
        MOVL# 1,1,SNC
        JMP .+3
        NEG 1,1
        COM 2,2
        STA 2,UNLIKE
        JMP 0,3
UNLIKE: 0

; ---- Puts that sign on AC0

SIGN:   LDA 1,UNLIKE
        MOV# 1,1,SZR
        JMP SIGN1
        MOVL# 0,0,SZC
        JMP @.TOOBIG
        JMP 0,3
SIGN1:  NEG 0,0,SZR
        MOVL# 0,0,SZC
        JMP 0,3
        JMP @.TOOBIG

TIMES:  STA 3,BACK
        JSR PRODUCT
        JMP @.LEAVE

PRODUCT: STA 3,PRODUCT9
        JSR UNSIGN
        SUB 2,2
PRODUCT1: MOVZR 1,1,SNC
        JMP .+3
        ADDZ 0,2,SZC
        JMP @.TOOBIG
        MOV# 1,1,SNR
        JMP PRODUCT2
        MOVZL 0,0,SZC
        JMP @.TOOBIG
        JMP PRODUCT1
PRODUCT2: MOV 2,0
        LDA 3,PRODUCT9
        JMP SIGN
PRODUCT9: 0

OVER:   STA 3,BACK
        JSR UNSIGN
        MOV 1,2,SNR
        JMP BYZERO
        MOV 0,1
        SUB 0,0
        JSR DIVIDE
        MOV 1,0
        JSR SIGN
        JMP @.LEAVE

; ---- Divides AC0 and AC1, taken as one number, by AC2, which is at most
; 32768. The quotient is in AC1 and the remainder in AC0.

DIVIDE: STA 3,DIVIDE9
        LDA 3,DIVIDE8
        MOVZL 1,1
DIVIDE1: MOVL 0,0
        SUB# 2,0,SZC
        SUB 2,0
        MOVL 1,1
        INC 3,3,SZR
        JMP DIVIDE1
        JMP @DIVIDE9
DIVIDE8: -16
DIVIDE9: 0

; ---- A negative exponent means a division, which drops the fraction

POWER:  STA 3,BACK
        STA 0,FACTOR
        STA 1,ROUNDS
        SUBZL 3,3
        MOV# 1,1,SNR
        JMP POWER3
        MOVL# 1,1,SZC
        MOV# 0,0,SZR
        JMP .+2
        JMP BYZERO
        INC 0,2
        INC 3,3
        SUBZ# 2,3,SNC   ; is the base -1, 0 or 1?
        JMP POWER1
        MOVR# 1,1,SNC   ; then an even exponent squares it
        JMP POWER4
        JMP @.LEAVE
POWER1: SUB 3,3
        MOVL# 1,1,SZC
        JMP POWER3
        SUBZL 0,0
POWER2: LDA 1,FACTOR
        JSR PRODUCT
        DSZ ROUNDS
        JMP POWER2
        JMP @.LEAVE
POWER3: MOV 3,0
        JMP @.LEAVE
POWER4: MOV 0,1
        JSR PRODUCT
        JMP @.LEAVE
FACTOR: 0
ROUNDS: 0

BYZERO: JSR @.FAIL
        .TXT /DIVISION BY ZERO/
TOOBIG: JSR @.FAIL
        .TXT /OVERFLOW: THE RESULT IS NOT WITHIN -32768 TO 32767/
