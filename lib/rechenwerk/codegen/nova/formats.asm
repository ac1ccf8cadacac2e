
; PUT
;
; The data of a statement lie on the stack in runs. A run is: the kind,
; the length of one datum, the number of words, and those words.

FIXED=0
BITS=1
CHARS=2
CLOCK=3
PERIOD=4

        .ZREL
.PUT:   PUT
.DATUM: DATUM
.DATA:  RUN
.DONE:  DONE
.FIELD: FIELD
.SPACE: SPACE
.SKIP:  NEWLINE
.GROUP: GROUP
.AGAIN: AGAIN
.REWIND: REWIND
MARK:   0               ; where the newest PUT began, and noted the last
NEXT:   0               ; the datum to be printed
ITEM:   0               ; the place in the format
        .NREL

PUT:    STA 3,BACK
        STA 0,KEPT
        SUBZL 0,0
        JSR @.CLAIM
        LDA 0,MARK
        STA 0,0,2
        STA 2,MARK
        JMP @.RESUME

; ---- Pushes a run with the word in AC1, or with the words at AC1 (kind,
; length, words)

DATUM:  STA 1,SINGLE+1
        LDA 1,SINGLE
RUN:    STA 3,BACK
        STA 0,KEPT
        STA 1,RUN9
        LDA 0,THREE
        LDA 1,BACK
        ADD 0,3
        STA 3,BACK
        JSR @.CLAIM
        JSR @.MOVE
        LDA 0,-1,2
        LDA 1,RUN9
        JSR @.CLAIM
        JSR @.MOVE
        JMP @.RESUME
RUN9:   0
THREE:  3
SINGLE: .+1
        0

; ---- Prints the data (format)

DONE:   STA 3,BACK
        STA 0,KEPT
        LDA 0,MARK
        INC 0,0
        STA 0,NEXT
        STA 0,RUNEND
        SUB 0,0
        STA 0,IDLE
DONE1:  LDA 3,@BACK
        JMP 0,3

; ---- The end of a format. It starts again if data are left, but only
; once without taking any.

REWIND: LDA 2,NEXT
        LDA 0,TOP
        SUB# 0,2,SNR
        JMP FINISH
        LDA 0,IDLE
        ISZ IDLE
        MOV# 0,0,SNR
        JMP DONE1
        JSR @.FAIL
        .TXT /A DATUM IS LEFT OVER: THE FORMAT LIST HAS NO FIELD/

FINISH: LDA 2,MARK
        STA 2,TOP
        LDA 0,0,2
        STA 0,MARK
        ISZ BACK
        JMP @.RESUME
IDLE:   0
RUNEND: 0
KIND:   0

; ---- Prints the next datum, or ends the PUT (kind, width, decimals)

FIELD:  STA 3,ITEM
        LDA 2,NEXT
        LDA 0,TOP
        SUB# 0,2,SNR
        JMP FINISH
        LDA 0,RUNEND
        SUB# 0,2,SZR
        JMP FIELD1
        LDA 0,0,2       ; a new run
        STA 0,KIND
        LDA 0,1,2
        STA 0,LENGTH
        LDA 0,2,2
        LDA 1,THREE
        ADD 1,2
        STA 2,NEXT
        ADD 2,0
        STA 0,RUNEND
FIELD1: SUB 0,0
        STA 0,IDLE
        LDA 0,1,3
        STA 0,WIDTH
        LDA 0,2,3
        STA 0,PLACES
        LDA 0,0,3
        LDA 1,KIND
        SUB# 0,1,SZR
        JMP MISFIT
        JSR FIELD2
        PUTFIXED
        PUTBITS
        PUTCHARS
        PUTCLOCK
        PUTPERIOD
FIELD2: ADD 0,3
        JMP @0,3
MISFIT: JSR @.FAIL
        .TXT /THE FORMAT DOES NOT GO WITH THE TYPE OF THE DATUM/

; ---- The kinds. Each finds its datum at AC2.

PUTFIXED: LDA 1,0,2
        JSR @.WHOLE
        JSR @.NUMBER
        JMP ONEWORD

PUTBITS: LDA 0,0,2
        JSR @.BINARY
ONEWORD: ISZ NEXT
        JMP ONWARD

PUTCHARS: JSR @.LETTERS
        JMP SEVERAL

PUTCLOCK: LDA 0,0,2
        LDA 1,1,2
        JSR @.AMOUNT
        JSR @.NUMBER
        JMP SEVERAL

PUTPERIOD: LDA 0,0,2
        LDA 1,1,2
        JSR @.AMOUNT
        JSR @.TENTHS
SEVERAL: LDA 0,NEXT
        LDA 1,LENGTH
        ADD 1,0
        STA 0,NEXT
ONWARD: LDA 3,ITEM
        JMP 3,3

SPACE:  SUB 0,0
        JMP @.TYPE

; ---- Begins a repetition (count, its end, a word for the counter)

GROUP:  LDA 0,0,3
        STA 0,2,3
        MOV# 0,0,SNR
        JMP @1,3
        JMP 3,3

; ---- Ends one turn of it (its beginning)

AGAIN:  LDA 2,0,3
        DSZ -1,2
        JMP 0,2
        JMP 1,3
