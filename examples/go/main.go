// A search for Connect Four that prints a trace. Check it with:
//
//	TTFUZZ_TRACE=search.trace go run . && ttfuzz check search.trace
package main

import (
	"math/bits"

	"search/ttfuzz"
)

const (
	width, height = 7, 6
	win           = 10000
	mostNodes     = 5000
)

// Each column has seven bits, of which the top one stays free.
type board struct{ own, all uint64 }

type entry struct {
	key                  uint64
	value, depth, column int
	bound                ttfuzz.Bound
}

var (
	table [1 << 16]entry
	nodes int
)

func (b board) key() uint64            { return (b.own + b.all + 1) * 0x9e3779b97f4a7c15 }
func (b board) isOpen(column int) bool { return b.all>>(7*column+height-1)&1 == 0 }
func (b board) isLost() bool           { return lines(b.own^b.all, 4) > 0 }

func (b board) after(column int) board {
	return board{b.own ^ b.all, b.all | (b.all + 1<<(7*column))}
}

// X is the side to move. The text comes from the board, and not from the key.
func (b board) text() string {
	var text []byte
	for y := height - 1; y >= 0; y-- {
		for x := 0; x < width; x++ {
			text = append(text, ".OX"[b.all>>(7*x+y)&1+b.own>>(7*x+y)&1])
		}
		text = append(text, '\n')
	}
	return string(text)
}

// lines counts the lines of so many stones.
func lines(stones uint64, length int) (count int) {
	for _, way := range []int{1, 6, 7, 8} {
		starts := stones
		for more := 1; more < length; more++ {
			starts &= starts >> way
		}
		count += bits.OnesCount64(starts)
	}
	return count
}

func evaluate(b board) int {
	other := b.own ^ b.all
	return 9*(lines(b.own, 3)-lines(other, 3)) + 2*(lines(b.own, 2)-lines(other, 2))
}

// The table counts a win from its node, and the search from the root.
func moved(value, plies int) int {
	switch {
	case value > win-100:
		return value + plies
	case value < 100-win:
		return value - plies
	}
	return value
}

// The trace takes 0 for no move, so it gets a column plus 1.
func store(key uint64, value, depth, column int, bound ttfuzz.Bound) {
	ttfuzz.Stored(key, key>>48, depth, bound, value, column+1)
	table[key>>48] = entry{key, value, depth, column, bound}
}

// search is the wrapper, through which every call goes.
func search(b board, ply, depth, alpha, beta int) int {
	return ttfuzz.Node(depth, alpha, beta, b.key(), b.text, func() int { return searchNode(b, ply, depth, alpha, beta) })
}

func searchNode(b board, ply, depth, alpha, beta int) int {
	if nodes++; nodes > mostNodes {
		ttfuzz.GaveUp()
		return 0
	} else if b.isLost() {
		return ply - win
	} else if depth <= 0 {
		return evaluate(b)
	}
	first := 3
	ttfuzz.Now(depth, alpha, beta)
	if known := table[b.key()>>48]; known.key == b.key() {
		ttfuzz.Found(b.key(), b.key()>>48, known.depth, known.bound, known.value, known.column+1)
		value := moved(known.value, -ply)
		if known.depth >= depth && (known.bound != ttfuzz.Upper || value <= alpha) && (known.bound != ttfuzz.Lower || value >= beta) {
			return ttfuzz.Hit(value)
		}
		first = known.column
	}
	best, bestColumn, low := -win, first, alpha
	for tried := 0; tried < width && best < beta; tried++ {
		column := (first + tried) % width
		if !b.isOpen(column) {
			continue
		}
		ttfuzz.Made(column + 1)
		value := -search(b.after(column), ply+1, depth-1, -beta, -low)
		if nodes > mostNodes {
			ttfuzz.GaveUp()
			return 0
		}
		if value > best {
			best, bestColumn = value, column
		}
		if value > low {
			low = value
		}
	}
	if best == -win {
		return 0
	}
	bound := ttfuzz.Exact
	if best <= alpha {
		bound = ttfuzz.Upper
	} else if best >= beta {
		bound = ttfuzz.Lower
	}
	// depth++ // BUG: uncomment this line to store results as deeper than they are
	store(b.key(), moved(best, ply), depth, bestColumn, bound)
	return best
}

// main plays a game against itself, on one table.
func main() {
	ttfuzz.Mate(win)
	var b board
	for move := 0; move < width*height && !b.isLost(); move++ {
		column := 0
		nodes = 0
		for depth := 1; depth <= 12 && nodes <= mostNodes; depth++ {
			search(b, 0, depth, -win, win)
			if known := table[b.key()>>48]; known.key == b.key() {
				column = known.column
			}
		}
		for !b.isOpen(column) {
			column = (column + 1) % width
		}
		b = b.after(column)
	}
}
