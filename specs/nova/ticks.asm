; Halts at the sixth interrupt of the clock. The switches select its frequency.
        .LOC 1
        SERVE
        .LOC 100
        READS 0
        DOAS 0,RTC
        INTEN
        JMP .
SERVE:  DSZ LEFT
        JMP MORE
        HALT
MORE:   NIOS RTC
        INTEN
        JMP @0
LEFT:   6
        .END 100
