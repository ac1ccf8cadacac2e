
; THE RUN-TIME LIBRARY
;
; It uses only what every Nova has: no multiplier and no stack
; instructions. A program enters it by JSR through page zero. AC0 is
; the accumulator and AC1 the operand or its address. AC2 is the frame
; before and after each call, and AC3 is lost. Parameters that are
; known in advance follow the JSR; they are listed in brackets.

        .RDX 10
        .ROOM
ROOM:                   ; for all modules' variables and the largest frame
        .ZREL
BACK:   0               ; where the program goes on
KEPT:   0               ; its AC0, while a routine needs the register
FRAME:  0               ; its AC2
INDEX:  0               ; the index register of CIMIC
TOP:    0               ; the first free word of the stack
.RESUME: RESUME
.LEAVE: LEAVE
.MOVE:  MOVE
.CLEAR: CLEAR
.CLAIM: CLAIM
.PUSH:  PUSH
.PASS:  PASS
.CALL:  CALL
.RETURN: RETURN
.NORESULT: NORESULT
        .NREL

; ---- The start. The variables of all modules are the first frame. The
; last module ends with its table, the presets, and that frame's size.

START:  LDA 0,FIRST
        STA 0,TOP
        STA 0,FRAME
        LDA 0,START-1
        JSR CLAIM
        JSR CLEAR
        LDA 0,START-2
        JSR PRESET
        JSR CALL
        TASK
        JMP @.STOP
FIRST:  DATA

; ---- The ways back to the program

RESUME: LDA 0,KEPT
LEAVE:  LDA 2,FRAME
        JMP @BACK

; ---- Copies AC0 words from AC1 to AC2, and leaves AC2 behind them

MOVE:   MOV# 0,0,SNR
        JMP 0,3
        STA 1,SOURCE
        NEG 0,1
MOVE1:  LDA 0,@SOURCE
        STA 0,0,2
        ISZ SOURCE
        INC 2,2
        INC 1,1,SZR
        JMP MOVE1
        JMP 0,3
SOURCE: 0

; ---- Clears AC0 words from AC2 on, and leaves AC2 behind them

CLEAR:  NEG 0,1,SNR
        JMP 0,3
        SUB 0,0
CLEAR1: STA 0,0,2
        INC 2,2
        INC 1,1,SZR
        JMP CLEAR1
        JMP 0,3

; ---- Takes AC0 words of the stack, and gives the first in AC2

CLAIM:  LDA 2,TOP
        ADD 0,2
        STA 2,TOP
        MOVL# 2,2,SZC
        JMP FULL
        SUB 0,2
        JMP 0,3

; ---- Pushes AC1

PUSH:   STA 3,BACK
        STA 0,KEPT
        SUBZL 0,0
        JSR CLAIM
        STA 1,0,2
        JMP RESUME

; ---- Pushes words from the address in AC1 (count)

PASS:   STA 3,BACK
        STA 0,KEPT
        LDA 0,@BACK
        ISZ BACK
        JSR CLAIM
        JSR MOVE
        JMP RESUME

; ---- Carries out the chain of presets in AC0 for the current frame.
; A preset is: the next one, its first slot, the end of its slots, the
; words of an element, the end of its values, and the values.

PRESET: STA 3,PRESET9
PRESET1: MOV 0,3,SNR
        JMP @PRESET9
        STA 3,RECORD
        LDA 2,FRAME
        LDA 1,1,3
        ADD 1,2
        LDA 1,HEADING
        ADD 3,1
        LDA 0,4,3
        SUB 1,0
        JSR MOVE
        LDA 3,RECORD    ; the last value fills the rest
        LDA 0,FRAME
        LDA 1,2,3
        ADD 1,0
        SUB 2,0
        LDA 1,3,3
        NEG 1,1
        ADD 2,1
        JSR MOVE
        LDA 0,@RECORD
        JMP PRESET1
PRESET9: 0
RECORD: 0
HEADING: 5

; ---- Calls a procedure (its head). Above the new frame lie four links:
; the way back, the caller's frame, the procedure's frame before, and
; its head.

LINKS=4
CALL:   STA 3,BACK
        LDA 3,@BACK
        ISZ BACK
        STA 3,CALLEE
        LDA 0,0,3
        LDA 1,4,3
        MOV# 0,0,SZR    ; is it idle,
        MOV# 1,1,SZR    ; or reentrant?
        JMP CALL1
        JMP TWICE
CALL1:  LDA 0,TOP
        LDA 1,1,3
        SUB 1,0
        STA 0,KEPT      ; the new frame
        LDA 0,2,3
        LDA 1,CALL9
        ADD 1,0
        JSR CLAIM
        JSR CLEAR
        LDA 3,CALLEE
        LDA 0,BACK
        STA 0,-4,2
        LDA 0,FRAME
        STA 0,-3,2
        LDA 0,0,3
        STA 0,-2,2
        STA 3,-1,2
        LDA 0,KEPT
        STA 0,0,3
        STA 0,FRAME
        LDA 0,3,3
        JSR PRESET
        LDA 2,FRAME
        LDA 3,CALLEE
        JMP 5,3
CALL9:  LINKS
CALLEE: 0

FULL:   JSR @.FAIL
        .TXT /THE MEMORY IS FULL, USE LESS RECURSION OR FEWER DATA/
TWICE:  JSR @.FAIL
        .TXT /A PROCEDURE IS CALLED RECURSIVELY, MAKE IT REENTRANT/

RETURN: LDA 3,TOP
        STA 2,TOP
        LDA 2,-1,3
        LDA 1,-2,3
        STA 1,0,2
        LDA 2,-3,3
        STA 2,FRAME
        JMP @-4,3

NORESULT: STA 3,BACK
        JSR @.FAIL
        .TXT /THE FUNCTION REACHED ITS END, RETURN A VALUE BEFORE IT/
