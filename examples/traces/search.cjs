// A search for three men's morris that prints a trace. Each side places three men and then slides them, so positions repeat.
// Check it with: TTFUZZ_TRACE=search.trace node THIS_FILE && ttfuzz check search.trace
"use strict";
const { traced, hit, now, stored, found, made, mate } = require("./ttfuzz_trace.cjs");

const WIN = 1000;
const LINES = ["012", "345", "678", "036", "147", "258", "048", "246"].map((line) => [...line].map(Number));
const SQUARES = [0, 1, 2, 3, 4, 5, 6, 7, 8];

/** A board is its nine squares, of which X is the side to move. @type {(board: string) => string[]} */
function children(board) {
  const own = SQUARES.filter((square) => board[square] === "X");
  const areNeighbours = (/** @type {number} */ one, /** @type {number} */ other) => LINES.some((line) => line.includes(one) && line.includes(other) && [one, other].includes(line[1]));
  return SQUARES.filter((to) => board[to] === ".").flatMap((to) =>
    (own.length < 3 ? [-1] : own.filter((from) => areNeighbours(from, to))).map((from) =>
      SQUARES.map((square) => (square === to ? "O" : square === from ? "." : ".OX"[".XO".indexOf(board[square])])).join(""),
    ),
  );
}

/** @type {(board: string, man: string, count: number) => number} */
const linesOf = (board, man, count) => LINES.filter((line) => line.filter((square) => board[square] === man).length === count).length;

/** The table counts a win from its node, and the search from the root. @type {(value: number, plies: number) => number} */
function moved(value, plies) {
  // plies = 0;  // BUG: uncomment this line to keep wins in the table as they are counted from the root
  return Math.abs(value) > WIN / 2 ? value + Math.sign(value) * plies : value;
}

/** @typedef {{depth: number, least: number, most: number, child: string}} Entry */
/** @type {Map<string, Entry>} */
const table = new Map();

/** An entry with two bounds prints two lines. A move is known by its child. @type {(board: string, entry: Entry) => void} */
function store(board, entry) {
  stored(board, undefined, entry.depth, "lower", entry.least, entry.child);
  stored(board, undefined, entry.depth, "upper", entry.most, entry.child);
  table.set(board, entry);
}

/** @type {(board: string, ply: number, depth: number, alpha: number, beta: number) => number} */
function searchNode(board, ply, depth, alpha, beta) {
  if (linesOf(board, "O", 3) > 0 || children(board).length === 0) return ply - WIN;
  if (depth === 0) return linesOf(board, "X", 2) - linesOf(board, "O", 2);
  const entry = table.get(board);
  now(depth, alpha, beta);
  if (entry) found(board, undefined, entry.depth, "lower", entry.least, entry.child);
  if (entry) found(board, undefined, entry.depth, "upper", entry.most, entry.child);
  if (entry && entry.depth >= depth && ply > 0) {
    if (moved(entry.least, -ply) >= beta || entry.least === entry.most) return hit(moved(entry.least, -ply));
    if (moved(entry.most, -ply) <= alpha) return hit(moved(entry.most, -ply));
  }
  let best = { value: -Infinity, child: "" };
  for (const child of children(board).sort((one, other) => Number(other === entry?.child) - Number(one === entry?.child))) {
    made(child);
    const value = -search(child, ply + 1, depth - 1, -beta, -Math.max(alpha, best.value));
    if (value > best.value) best = { value, child };
    if (value >= beta) break;
  }
  const kept = moved(best.value, ply);
  store(board, { depth, least: best.value > alpha ? kept : -Infinity, most: best.value < beta ? kept : Infinity, child: best.child });
  return best.value;
}

// All calls go through this.
const search = traced(searchNode, (board, _, depth, alpha, beta) => ({ position: board, key: board, depth, alpha, beta }));

// Answers each first move, on one table.
mate(WIN);
for (const board of children(".........")) {
  for (let depth = 1; depth <= 9; depth++) search(board, 0, depth, -Infinity, Infinity);
}
