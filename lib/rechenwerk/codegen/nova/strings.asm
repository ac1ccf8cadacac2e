
; STRINGS OF BITS

        .ZREL
.SLIDE: SLIDE
.SHIFT: SHIFT
.RBIT:  RBIT
.LBIT:  LBIT
.JOIN:  JOIN
.NARROW: NARROW
.GET:   GET
.GIVE:  GIVE
.BLANKS: BLANKS
.SPREAD: SPREAD
.LCHAR: LCHAR
.MATCH: MATCH
        .NREL

; ---- Shifts AC0 by AC1 places, to the left if that is positive

SLIDE:  MOVL# 1,1,SZC
        JMP SLIDE2
        NEG 1,1,SNR
        JMP 0,3
SLIDE1: MOVZL 0,0,SZR
        INC 1,1,SNR
        JMP 0,3
        JMP SLIDE1
SLIDE2: MOVZR 0,0,SZR
        INC 1,1,SNR
        JMP 0,3
        JMP SLIDE2

; ---- The same within a string (length)

SHIFT:  STA 3,BACK
        JSR SLIDE
        MOV 0,2
        ADC 0,0
        LDA 1,@BACK
        ISZ BACK
        JSR SLIDE
        COM 0,0
        AND 2,0
        JMP @.LEAVE

; ---- Moves AC0 to AC2, and gives the position from AC1 in AC0 and the
; parameter in AC1. Fails unless the position is within that length.

SELECT: MOV 0,2
        MOV 1,0
        LDA 1,@BACK
        ISZ BACK
        MOV# 0,0,SZR
        SUBZ# 0,1,SNC
        JMP .+2
        JMP 0,3
        JSR @.FAIL
        .TXT /THE POSITION # IS NOT WITHIN 1 TO #/

; ---- One bit, counted from the right or the left (length)

RBIT:   STA 3,BACK
        JSR SELECT
        SUBZL 1,1
        SUB 0,1
        JMP LBIT1
LBIT:   STA 3,BACK
        JSR SELECT
        SUB 1,0
        MOV 0,1
LBIT1:  MOV 2,0
        JSR SLIDE
        SUBZL 1,1
        AND 1,0
        JMP @.LEAVE

; ---- Appends the bits in AC1 (their length)

JOIN:   STA 3,BACK
        MOV 1,2
        LDA 1,@BACK
        ISZ BACK
        JSR SLIDE
        ADD 2,0
        JMP @.LEAVE

; ---- Cuts a number to the mask in AC1. What goes must be all 0 or all 1.

NARROW: STA 3,BACK
        COM 1,3
        AND 0,3,SNR
        JMP NARROW1
        ADD 1,3
        COM# 3,3,SZR
        JMP NARROW2
NARROW1: AND 1,0
        JMP @BACK
NARROW2: JSR @.FAIL
        .TXT /OVERFLOW: # DOES NOT FIT INTO THE BIT STRING/

; STRINGS OF CHARACTERS, AND OTHER VALUES OF SEVERAL WORDS

; ---- Saves AC0, and takes two parameters into AC2 and AC0

PAIR:   STA 0,KEPT
        LDA 2,@BACK
        ISZ BACK
        LDA 0,@BACK
        ISZ BACK
        JMP 0,3

; ---- Copies from the address in AC1 (where to, count)

GET:    STA 3,BACK
        JSR PAIR
GET1:   JSR @.MOVE
        JMP @.RESUME

; ---- Copies to the address in AC1 (where from, count)

GIVE:   STA 3,BACK
        JSR PAIR
        MOV 1,3
        MOV 2,1
        MOV 3,2
        JMP GET1

; ---- Repeats the element at AC1 (its words, the words after it)

SPREAD: STA 3,BACK
        JSR PAIR
        ADD 1,2
        JMP GET1

; ---- Writes blanks (where, count)

BLANKS: STA 3,BACK
        JSR PAIR
        JSR @.CLEAR
        JMP @.RESUME

; ---- Moves character AC1 of the text to its front (length)

LCHAR:  STA 3,BACK
        JSR SELECT
        LDA 2,TEXTAT
        ADD 0,2
        LDA 0,-1,2
        STA 0,TEXT
        JMP @.LEAVE

; ---- Compares the text with that at AC1 (length)

MATCH:  STA 3,BACK
        LDA 0,@BACK
        ISZ BACK
        STA 0,KEPT
        MOV 1,3
        LDA 2,TEXTAT
MATCH1: LDA 0,0,2
        LDA 1,0,3
        SUB# 1,0,SZR
        JMP MATCH2
        INC 2,2
        INC 3,3
        DSZ KEPT
        JMP MATCH1
MATCH2: JSR @.ORDER
        JMP @.LEAVE

TEXTAT: TEXT
TEXT:   .BLK 40         ; the accumulator for characters
