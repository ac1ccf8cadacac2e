; Copies the reader's tape to the punch, up to and with a rubout.
        .LOC 100
        LDA 1,RUBOUT
        NIOS PTR
NEXT:   SKPDN PTR
        JMP .-1
        DIAS 0,PTR
        DOAS 0,PTP
        SKPBZ PTP
        JMP .-1
        SUB# 0,1,SZR
        JMP NEXT
        HALT
RUBOUT: 377
        .END 100
