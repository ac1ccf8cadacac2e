; Prints 1! to 8!, with the multiplier and the stack of the Nova 3.
        .titl factorials
start:  lda 0,stack
        mtsp 0
        subzl 1,1               ; the product
        subzl 2,2               ; the factor
loop:   sub 0,0
        mul
        number
        lda 0,blank
        char
        inc 2,2
        dsz left
        jmp loop
        halt
left:   8.
stack:  10000
        .end start
