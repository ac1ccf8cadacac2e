; Brings the common classes of GEASM and the Nova into the archive.
        .LOC 400
START:  LDA 0,@TEXT
        MOVS# 0,1,SNR
        JMP -1,3
        HALT
TEXT:   .+1
        .TXT /A<12>/
        .END START
