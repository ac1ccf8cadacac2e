; Prints texts from a table, which it walks with a cell that counts by itself.
START:  LDA 0,STACK
        MTSP 0
        LDA 0,FIRST
        STA 0,20
LOOP:   LDA 2,@CHAIN
        MOV# 2,2,SNR
        HALT
        STRING
        JMP LOOP
CHAIN:  @LINK
LINK:   @20
STACK:  1B3
FIRST:  TABLE-1
TABLE:  ODD*2
        EVEN*2
        ODD*2+3
        0
ODD:    .TXT /Monday;/
EVEN:   .TXT *<40><"T+40>uesday,<40><40>*
        .END START
