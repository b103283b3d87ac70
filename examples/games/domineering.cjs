#!/usr/bin/env node
// Domineering on 4 by 5 squares: White lays upright dominoes and Black flat ones, until one cannot.
// Run it with: ttfuzz fuzz --game 'node THIS_FILE'
"use strict";
const { serveGame } = require("./ttfuzz.cjs");

// ---- The program. Put your own in its place, or require it. ----

/** @typedef {{covered: number, white: boolean}} Position */
const [WIDTH, HEIGHT, WIN] = [5, 4, 1000];
const SQUARES = [...Array(WIDTH * HEIGHT).keys()];
/** @type {Map<number, {value: number, depth: number, flag: string}>} */
const table = new Map();

/** @type {(square: number, white: boolean) => number} */
const domino = (square, white) => (1 << square) | (1 << (square + (white ? WIDTH : 1)));

/** @type {(position: Position) => number[]} */
const moves = ({ covered, white }) =>
  SQUARES.filter((square) => (white ? square < WIDTH * (HEIGHT - 1) : square % WIDTH < WIDTH - 1) && !(covered & domino(square, white)));

/** @type {(position: Position, square: number) => Position} */
const play = ({ covered, white }, square) => ({ covered: covered | domino(square, white), white: !white });

/** @type {(position: Position) => number} */
function evaluate(position) {
  const own = moves(position).length;
  return own === 0 ? -WIN : own - moves({ ...position, white: !position.white }).length;
}

/** @type {(position: Position) => number} */
const key = ({ covered, white }) => 2 * covered + Number(white);

/** @type {(position: Position, depth: number, alpha: number, beta: number) => number} */
function negamax(position, depth, alpha, beta) {
  const entry = table.get(key(position));
  // if (entry) entry.depth = depth; // BUG: uncomment this line to trust entries of any depth
  if (entry && entry.depth >= depth) {
    if (entry.flag === "exact" || (entry.flag === "lower" ? entry.value >= beta : entry.value <= alpha)) return entry.value;
  }
  const squares = moves(position);
  if (depth === 0 || squares.length === 0) return evaluate(position);
  let best = -Infinity;
  for (const square of squares) {
    best = Math.max(best, -negamax(play(position, square), depth - 1, -beta, -Math.max(alpha, best)));
    if (best >= beta) break;
  }
  table.set(key(position), { value: best, depth, flag: best <= alpha ? "upper" : best >= beta ? "lower" : "exact" });
  return best;
}

// ---- The adapter, which lends ttfuzz the rules. ----

serveGame({
  start: () => ({ covered: 0, white: true }),
  moves,
  play,
  whiteToMove: (position) => position.white,
  evaluate,
  show: ({ covered }) => SQUARES.map((square) => ".#"[(covered >> square) & 1] + ((square + 1) % WIDTH ? " " : "\n")).join(""),
  forget: () => table.clear(),
  search: (position, depth) => negamax(position, depth, -Infinity, Infinity),
  key,
});
