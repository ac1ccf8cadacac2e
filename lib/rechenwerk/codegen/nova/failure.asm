
; THE END OF A RUN

        .ZREL
.FAIL:  FAIL
.STOP:  STOP
        .NREL

; ---- Rings the bell, names the line, and types the text that follows
; the call, with AC0 and AC1 for its # signs.
;
; Each module has a table: the table before, the module's number, the
; address and the number of each line, and 0.

FAIL:   STA 3,REASON
        STA 0,FACTS+2
        STA 1,FACTS+3
        LDA 2,@LASTTABLE
FAIL1:  LDA 0,1,2
        STA 0,FACTS
        MOV 2,3
        LDA 1,BACK
FAIL2:  LDA 0,2,3
        MOV# 0,0,SZR
        SUBZ# 1,0,SZC   ; does the line begin before the failure?
        JMP FAIL3
        LDA 0,3,3
        STA 0,FACTS+1
        INC 3,3
        INC 3,3
        JMP FAIL2
FAIL3:  SUB# 2,3,SZR
        JMP FAIL4
        LDA 2,0,2
        MOV# 2,2,SZR
        JMP FAIL1
FAIL4:  LDA 0,BEGUN
        MOV# 0,0,SZR
        JSR @.SKIP
        LDA 0,PLACEAT
        JSR SAY
        LDA 0,REASON
        JSR SAY
STOP:   LDA 0,BEGUN
        MOV# 0,0,SZR
        JSR @.SKIP
        HALT
        JMP .-1
LASTTABLE: START-3
REASON: 0
FACTS:  0               ; the module, the line, AC0 and AC1
        0
        .BLK 2
FACTAT: FACTS
PLACEAT: .+1
        .TXT /<7>MODULE %, LINE %: /

; ---- Types the text at AC0. Each # is the next fact as a number with a
; sign, and each % as one without.

SAY:    STA 3,SAY9
        MOVZL 0,0
        STA 0,BYTEAT
SAY1:   LDA 2,BYTEAT
        ISZ BYTEAT
        MOVZR 2,2
        LDA 0,0,2
        MOV# 0,0,SZC
        MOVS 0,0
        LDA 1,BYTE
        AND 1,0,SNR
        JMP @SAY9
        LDA 1,@FACTAT
        LDA 2,SIGNED
        SUB# 0,2,SNR
        JMP SAY2
        LDA 2,UNSIGNED
        SUB# 0,2,SNR
        JMP SAY3
        JSR @.TYPE
        JMP SAY1
SAY2:   JSR @.WHOLE
        JMP SAY4
SAY3:   SUB 0,0
        JSR @.AMOUNT
SAY4:   SUB 0,0
        STA 0,WIDTH
        STA 0,PLACES
        JSR @.NUMBER
        ISZ FACTAT
        JMP SAY1
SAY9:   0
BYTEAT: 0
BYTE:   255
SIGNED: "#
UNSIGNED: "%

; ---- The frames. The assembler objects unless there is room.

DATA:   .BLK ROOM+LINKS+1
        .END START
