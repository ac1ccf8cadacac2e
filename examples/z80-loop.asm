; Adds a jump of the Z80 and a table of squares to the 8080's language.
; The functions REL and SQRS are those of OwnFunctions.java.

E.NEAR=EL,REL
T.NEAR=(E.NEAR,2)
DJNZ=10H,T.NEAR,OC              ; count B down, and jump unless it is 0
SQUARES=0,,SQRS

COUNT=4

        LXI H,TABLE
        MVI B,COUNT
        XRA A
NEXT:   ADD M
        INX H
        DJNZ NEXT
        HLT
TABLE:  SQUARES COUNT
