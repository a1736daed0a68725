#include "textflag.h"

// func addTimesAVX(to []float64, factor float64, from []float64)
// It multiplies and adds in two steps, so that it gives the same bits as addTimesPlainly.
TEXT ·addTimesAVX(SB), NOSPLIT, $0-56
	MOVQ         to_base+0(FP), DI
	MOVQ         to_len+8(FP), CX
	VBROADCASTSD factor+24(FP), Y0
	MOVQ         from_base+32(FP), SI

eight:
	CMPQ    CX, $8
	JLT     one
	VMULPD  (SI), Y0, Y1
	VMULPD  32(SI), Y0, Y2
	VADDPD  (DI), Y1, Y1
	VADDPD  32(DI), Y2, Y2
	VMOVUPD Y1, (DI)
	VMOVUPD Y2, 32(DI)
	ADDQ    $64, SI
	ADDQ    $64, DI
	SUBQ    $8, CX
	JMP     eight

one:
	TESTQ  CX, CX
	JEQ    done
	VMULSD (SI), X0, X1
	VADDSD (DI), X1, X1
	VMOVSD X1, (DI)
	ADDQ   $8, SI
	ADDQ   $8, DI
	DECQ   CX
	JMP    one

done:
	VZEROUPPER
	RET
