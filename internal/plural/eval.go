package plural

type operator uint8

const (
	opNumber operator = iota
	opCount
	opNot
	opChoose
	opOr
	opAnd
	opEqual
	opNotEqual
	opLess
	opLessEqual
	opGreater
	opGreaterEqual
	opAdd
	opSubtract
	opMultiply
	opDivide
	opRemainder
)

// A node is an operator and as many operands as it takes.
type node struct {
	op      operator
	number  uint64
	a, b, c *node
}

// eval computes as C does with unsigned long. It fails on division by zero.
func (e *node) eval(n uint64) (uint64, bool) {
	switch e.op {
	case opNumber:
		return e.number, true
	case opCount:
		return n, true
	}
	a, ok := e.a.eval(n)
	switch {
	case !ok:
		return 0, false
	case e.op == opNot:
		return truth(a == 0), true
	case e.op == opChoose && a != 0:
		return e.b.eval(n)
	case e.op == opChoose:
		return e.c.eval(n)
	case e.op == opOr && a != 0, e.op == opAnd && a == 0:
		return truth(a != 0), true
	}
	b, ok := e.b.eval(n)
	if !ok || b == 0 && (e.op == opDivide || e.op == opRemainder) {
		return 0, false
	}
	return e.op.apply(a, b), true
}

func (op operator) apply(a, b uint64) uint64 {
	switch op {
	case opEqual:
		return truth(a == b)
	case opNotEqual:
		return truth(a != b)
	case opLess:
		return truth(a < b)
	case opLessEqual:
		return truth(a <= b)
	case opGreater:
		return truth(a > b)
	case opGreaterEqual:
		return truth(a >= b)
	case opAdd:
		return a + b
	case opSubtract:
		return a - b
	case opMultiply:
		return a * b
	case opDivide:
		return a / b
	case opRemainder:
		return a % b
	}
	return truth(b != 0) // && and ||, where a did not decide
}

func truth(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
