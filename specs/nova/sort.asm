; Draws 256 numbers by x := 25173 x + 13849 and sorts them,
; as often as the switches say. Cell 41 sums the 128th of each round.
        .LOC 40
ROUNDS: 0
RESULT: 0
SEED:   0
FACTOR: 61125
ADDEND: 33031
SIZE:   400
LEFT:   0
GUARD:  777             ; a zero stands before the table
MIDDLE: 1177
        .LOC 100
        READS 0
        STA 0,ROUNDS
ROUND:  LDA 0,GUARD
        STA 0,20
        LDA 0,SIZE
        STA 0,LEFT
DRAW:   LDA 0,ADDEND
        LDA 1,SEED
        LDA 2,FACTOR
        MUL
        STA 1,SEED
        STA 1,@20
        JSR INSERT
        DSZ LEFT
        JMP DRAW
        LDA 0,@MIDDLE
        LDA 1,RESULT
        ADD 0,1
        STA 1,RESULT
        DSZ ROUNDS
        JMP ROUND
        HALT
INSERT: LDA 2,20
SINK:   LDA 0,-1,2
        SUBZ# 0,1,SZC
        JMP 0,3
        STA 0,0,2
        STA 1,-1,2
        NEG 2,2
        COM 2,2
        JMP SINK
        .END 100
