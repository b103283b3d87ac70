// Package ttfuzz is the ttfuzz kit for tracing a search, for Go 1.18 or later. It is yours to copy, under the
// Apache License 2.0.
//
// Rename your search, and wrap it. Let all recursive calls go through the wrapper. Do the same for quiescence.
//
//	func search(b *Board, depth, alpha, beta int) int {
//		return ttfuzz.Node(depth, alpha, beta, b.Key, b.FEN, func() int { return searchNode(b, depth, alpha, beta) })
//	}
//
// At the cutoff, write `return ttfuzz.Hit(value)`. A node that panics is marked as stopped. With Stored, Found and
// Made, a finding names the faulty line. Trace one goroutine at a time.
//
// Nothing is printed and no position is asked for, unless ttfuzz runs the program or the environment variable
// TTFUZZ_TRACE names a file, or is - for standard output.
package ttfuzz

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
)

// Number is a depth, a ply or a value.
type Number interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~float32 | ~float64
}

// Bound is what a stored value says.
type Bound string

// None is for a value that the lookup never uses.
const (
	None  Bound = "none"
	Lower Bound = "lower"
	Upper Bound = "upper"
	Exact Bound = "exact"
)

// BoundOf picks the bound by your own flags.
func BoundOf[F comparable](flag, lower, upper, exact F) Bound {
	switch flag {
	case exact:
		return Exact
	case lower:
		return Lower
	case upper:
		return Upper
	}
	return None
}

type openNode struct {
	ply       int
	text      string
	isPartial bool
}

var (
	out       = open(os.Getenv("TTFUZZ_TRACE"))
	unwritten []byte
	openNodes []openNode
	giveUps   int
)

// Node searches a node, and returns its value. It counts the plies for you.
//
// The key is the hash key, or 0 if the table has none. Compute the position from the board and not from the key, with
// the side to move and no history.
func Node[D, V Number](depth D, alpha, beta V, key uint64, position func() string, search func() V) V {
	return NodeAt(-1, depth, alpha, beta, key, position, search)
}

// NodeAt is the same for a search that scores its mates by a ply of its own.
func NodeAt[P, D, V Number](ply P, depth D, alpha, beta V, key uint64, position func() string, search func() V) V {
	if out == nil {
		return search()
	}
	node := openNode{ply: int(ply), text: strings.ReplaceAll(strings.TrimSpace(position()), "\n", "/")}
	if node.ply < 0 {
		node.ply = plyOf(node.text)
	}
	openNodes = append(openNodes, node)
	say("enter", strconv.Itoa(node.ply), number(depth), number(alpha), number(beta), keyText(key), node.text)
	const stopped = "- stopped"
	earlier, ending := giveUps, stopped
	defer func() {
		if ending == stopped {
			giveUps++
		} else if openNodes[len(openNodes)-1].isPartial {
			ending += " partial"
		}
		openNodes = openNodes[:len(openNodes)-1]
		say("leave", ending)
	}()
	value := search()
	if giveUps == earlier {
		ending = number(value)
	}
	return value
}

// Hit says that the table lets the node return with an entry's value, and returns that.
func Hit[V Number](value V) V {
	if out != nil {
		say("hit", number(value))
	}
	return value
}

// ChildHit says that the node cuts off by the entry of a child that it does not search. All is as that child would
// have had it, so in negamax the window and the value are negated.
func ChildHit[D, V Number](depth D, alpha, beta V, key uint64, position func() string, value V) {
	Node(depth, alpha, beta, key, position, func() V { return Hit(value) })
}

// Now says the node's depth and window, just before the lookup and wherever it raises its own depth.
func Now[D, V Number](depth D, alpha, beta V) {
	if out != nil {
		say("now", number(depth), number(alpha), number(beta))
	}
}

// GaveUp says that a flag of the clock makes the node return. It and all nodes above it are then marked as stopped.
func GaveUp() {
	if out != nil {
		giveUps++
	}
}

// Partial says whether the node leaves a move out, as for a singular extension or a later MultiPV line.
func Partial(isPartial bool) {
	if len(openNodes) > 0 {
		openNodes[len(openNodes)-1].isPartial = isPartial
	}
}

// Stored says what is stored. Call it in the table's store function, with its arguments after the adjustment for
// mates, even if it then writes nothing. A finding names the line that called that function.
//
// The slot is the entry's index or address, or "-" in a map. A move is anything that prints alike each time, and its
// zero value stands for none.
func Stored[S any, D, V Number, M comparable](key uint64, slot S, depth D, bound Bound, value V, move M) {
	if out != nil {
		say("store", keyText(key), slotText(slot), number(depth), string(bound), number(value), word(move), caller())
	}
}

// Found says what a probe for a key has found, with the fields as they are held.
func Found[S any, D, V Number, M comparable](key uint64, slot S, depth D, bound Bound, value V, move M) {
	if out != nil {
		say("entry", keyText(key), slotText(slot), number(depth), string(bound), number(value), word(move))
	}
}

// Made says that the node makes a move, before its child is entered. A null move is the zero value.
func Made[M comparable](move M) {
	if out != nil {
		say("move", word(move))
	}
}

// Mate says that a side that is mated p plies below the root scores -(score - p). For chess over UCI it is not needed.
func Mate[V Number](score V) {
	if out != nil {
		say("mate", number(score))
	}
}

// Clear says that the table has been emptied.
func Clear() {
	if out != nil {
		say("clear")
	}
}

// FEN writes a position of chess. The squares go from 0 for a1 and 1 for b1 to 63 for h8, and an empty one has the
// man 0. The castling rights are a string such as "Kq", and without an en passant square that is -1.
func FEN(manAt func(square int) byte, whiteToMove bool, castling string, enPassant, clock int) string {
	var board []byte
	for place := 0; place < 64; place++ {
		if place > 0 && place%8 == 0 {
			board = append(board, '/')
		}
		if man := manAt(place ^ 56); man != 0 {
			board = append(board, man)
		} else if place%8 > 0 && board[len(board)-1] < '8' {
			board[len(board)-1]++
		} else {
			board = append(board, '1')
		}
	}
	side, square := "b", "-"
	if whiteToMove {
		side = "w"
	}
	if enPassant >= 0 {
		square = string([]byte{'a' + byte(enPassant%8), '1' + byte(enPassant/8)})
	}
	return fmt.Sprintf("%s %s %s %s %d", board, side, word(castling), square, clock)
}

func open(target string) *os.File {
	switch target {
	case "":
		return nil
	case "-":
		return os.Stdout
	}
	file, err := os.Create(target)
	if err != nil {
		panic(fmt.Errorf("cannot write the trace that TTFUZZ_TRACE names: %w", err))
	}
	return file
}

// Only whole lines are written, since the program prints its own in between.
func say(words ...string) {
	unwritten = append(unwritten, "ttf"...)
	for _, each := range words {
		unwritten = append(append(unwritten, ' '), each...)
	}
	unwritten = append(unwritten, '\n')
	if len(openNodes) == 0 || len(unwritten) > 4096 {
		if _, err := out.Write(unwritten); err != nil {
			panic(fmt.Errorf("cannot write the trace: %w", err))
		}
		unwritten = unwritten[:0]
	}
}

func plyOf(text string) int {
	if len(openNodes) == 0 {
		return 0
	}
	outer := openNodes[len(openNodes)-1]
	if outer.text == text {
		return outer.ply
	}
	return outer.ply + 1
}

// A store that stands in the search itself has only the wrapper for a caller.
func caller() string {
	_, kit, _, _ := runtime.Caller(0)
	_, file, line, _ := runtime.Caller(3)
	if _, above, _, _ := runtime.Caller(4); file == kit || above == kit {
		_, file, line, _ = runtime.Caller(2)
	}
	return filepath.Base(file) + ":" + strconv.Itoa(line)
}

func number[N Number](value N) string {
	return strings.TrimPrefix(strings.ToLower(strconv.FormatFloat(float64(value), 'f', -1, 64)), "+")
}

func keyText(key uint64) string {
	if key == 0 {
		return "-"
	}
	return fmt.Sprintf("%016x", key)
}

func slotText(slot any) string {
	if address := fmt.Sprintf("%p", slot); strings.HasPrefix(address, "0x") {
		return address
	}
	return fmt.Sprint(slot)
}

func word[M comparable](name M) string {
	var none M
	if name == none {
		return "-"
	}
	return strings.Join(strings.Fields(fmt.Sprint(name)), "_")
}
