; Counts the primes below 8,192 into cell 41,
; as often as the switches say.
        .LOC 40
ROUNDS: 0
RESULT: 0
TABLE:  10000
LIMIT:  30000
ONE:    1
TWO:    2
        .LOC 100
        READS 0
        STA 0,ROUNDS
ROUND:  LDA 2,TABLE
        LDA 1,LIMIT
        SUB 0,0
        STA 0,RESULT
CLEAR:  STA 0,0,2
        INC 2,2
        SUBZ# 1,2,SNC
        JMP CLEAR
        LDA 3,TWO
TRY:    LDA 2,TABLE
        ADD 3,2
        SUBZ# 1,2,SZC
        JMP DONE
        LDA 0,0,2
        MOV# 0,0,SZR
        JMP ONWARD
        ISZ RESULT
        LDA 0,ONE
STRIKE: ADD 3,2
        SUBZ# 1,2,SZC
        JMP ONWARD
        STA 0,0,2
        JMP STRIKE
ONWARD: INC 3,3
        JMP TRY
DONE:   DSZ ROUNDS
        JMP ROUND
        HALT
        .END 100
