
; THE TELETYPE

        .ZREL
WIDTH:  0               ; of the field; for a number, 0 is as needed
PLACES: 0               ; its decimals
LENGTH: 0               ; of a string
UPPER:  0               ; a long number without its sign
LOWER:  0
MINUSES: 0              ; 1 if it was negative
BEGUN:  0               ; not 0 within a line
.TYPE:  TYPE
.LETTERS: LETTERS
.BINARY: BINARY
.WHOLE: WHOLE
.AMOUNT: AMOUNT
.SPLIT: SPLIT
.NUMBER: NUMBER
.TENTHS: TENTHS
        .NREL

; ---- Types the character in AC0, where 0 is a blank

TYPE:   MOV# 0,0,SNR
        LDA 0,BLANK
        STA 0,BEGUN
SEND:   DOAS 0,TTO
        SKPDN TTO
        JMP .-1
        JMP 0,3
BLANK:  32

NEWLINE: MOV 3,1
        LDA 0,RETURNS
        JSR SEND
        LDA 0,RETURNS+1
        JSR SEND
        SUB 0,0
        STA 0,BEGUN
        MOV 1,3
        JMP 0,3
RETURNS: 13
        10

; ---- Types the character in AC0 as often as AC1 says

MANY:   MOV 3,2
        NEG 1,1,SNR
        JMP 0,2
MANY1:  JSR TYPE
        INC 1,1,SZR
        JMP MANY1
        JMP 0,2

; ---- Types the bits in AC0, or the characters at AC2, at the left of
; the field

BINARY: STA 3,LETTERS9
        LDA 2,DIGITSAT
        LDA 1,LENGTH
        ADD 1,2
        NEG 1,1
BINARY1: NEG 2,2
        COM 2,2         ; one less
        LDA 3,ZERO
        MOVZR 0,0,SZC
        INC 3,3
        STA 3,0,2
        INC 1,1,SZR
        JMP BINARY1
        JMP .+2
LETTERS: STA 3,LETTERS9
        LDA 1,LENGTH
        NEG 1,1
LETTERS1: SUB 0,0
        MOVL# 1,1,SZC
        LDA 0,0,2
        JSR TYPE
        INC 2,2
        INC 1,1
        DSZ WIDTH
        JMP LETTERS1
        JMP @LETTERS9
LETTERS9: 0

; ---- Takes the number in AC1, or the long one in AC0 and AC1, apart

WHOLE:  MOVL# 1,1,SZC
        ADC 0,0,SKP
        SUB 0,0
AMOUNT: SUB 2,2
        MOVL# 0,0,SNC
        JMP AMOUNT1
        INC 2,2
        NEG 1,1,SNR
        NEG 0,0,SKP
        COM 0,0
AMOUNT1: STA 0,UPPER
        STA 1,LOWER
        STA 2,MINUSES
        JMP 0,3

; ---- Divides that amount by AC2, and gives the remainder in AC0

SPLIT:  STA 3,SPLIT9
        SUB 0,0
        LDA 1,UPPER
        MOV# 1,1,SZR
        JSR @.DIVIDE
        STA 1,UPPER
        LDA 1,LOWER
        JSR @.DIVIDE
        STA 1,LOWER
        JMP @SPLIT9
SPLIT9: 0

DIGITSAT: DIGITS
DIGITS: .BLK 16
FIGURES: 0              ; how many of them a number has
ZERO:   "0
POINT:  ".
DASH:   "-
TEN:    10

; ---- Types the amount at the right of the field

NUMBER: STA 3,NUMBER9
        SUB 0,0
        STA 0,FIGURES
NUMBER1: LDA 2,TEN
        JSR SPLIT
        LDA 2,DIGITSAT
        LDA 1,FIGURES
        ADD 1,2
        STA 0,0,2
        ISZ FIGURES
        LDA 1,UPPER
        LDA 2,LOWER
        MOV# 1,1,SNR
        MOV# 2,2,SZR
        JMP NUMBER1
        MOV 0,3         ; the first digit
        LDA 0,FIGURES
        LDA 1,MINUSES
        ADD 1,0
        LDA 2,PLACES
        MOV# 2,2,SZR
        INC 0,0
        ADD 2,0         ; the width that it needs
        LDA 1,WIDTH
        MOV# 1,1,SNR
        MOV 0,1
        SUBZ# 0,1,SZC
        JMP NUMBER2
        MOV# 3,3,SZR    ; the zero before a point gives way
        JMP CRAMPED
        STA 3,FIGURES
        NEG 0,0
        COM 0,0
        SUB# 0,1,SZR
        JMP CRAMPED
NUMBER2: SUB 0,1
        SUB 0,0
        JSR @MANYAT
        LDA 0,DASH
        LDA 1,MINUSES
        JSR @MANYAT
        LDA 1,FIGURES
NUMBER3: NEG 1,1,SNR
        JMP NUMBER4
        COM 1,1
        LDA 2,DIGITSAT
        ADD 1,2
        LDA 0,0,2
        JSR DIGIT
        JMP NUMBER3
NUMBER4: LDA 1,PLACES
        MOV# 1,1,SNR
        JMP @NUMBER9
        LDA 0,POINT
        JSR @.TYPE
        LDA 0,ZERO
        LDA 3,NUMBER9
        JMP @MANYAT
NUMBER9: 0
MANYAT: MANY

DIGIT:  LDA 2,ZERO
        ADD 2,0
        JMP @.TYPE

; ---- The same for tenths, with two more columns for the last of them

TENTHS: STA 3,TENTHS9
        LDA 2,TEN
        JSR SPLIT
        STA 0,TENTHS8
        JSR NUMBER
        LDA 0,POINT
        JSR @.TYPE
        LDA 0,TENTHS8
        LDA 3,TENTHS9
        JMP DIGIT
TENTHS8: 0
TENTHS9: 0

CRAMPED: JSR @.FAIL
        .TXT /OVERFLOW: THE NUMBER NEEDS A WIDTH OF #, NOT #/
