; Finds Fibonacci's number 20 by recursion on the stack, into cell 41,
; as often as the switches say.
        .LOC 40
ROUNDS: 0
RESULT: 0
STACK:  1000
WHICH:  24
        .LOC 100
        READS 0
        STA 0,ROUNDS
        LDA 0,STACK
        MTSP 0
ROUND:  LDA 0,WHICH
        JSR FIB
        STA 0,RESULT
        DSZ ROUNDS
        JMP ROUND
        HALT
FIB:    SAV
        MOVZR# 0,0,SNR  ; 0 and 1 are their own numbers
        RET
        NEG 0,0
        COM 0,0         ; less one
        MOV 0,1
        JSR FIB
        PSHA 0
        NEG 1,0
        COM 0,0
        JSR FIB
        POPA 1
        ADD 1,0
        STA 0,-4,3      ; where RET finds AC0
        RET
        .END 100
