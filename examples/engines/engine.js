#!/usr/bin/env node
// An engine for ttfuzz: ./ttfuzz fuzz --engine 'node examples/engines/engine.js'
"use strict";
const readline = require("node:readline");

const INFINITY = 30000;

/** @type {{score: number, children: number[]}[]} */
const nodes = [];
/** @type {Map<number, {value: number, depth: number, flag: "exact" | "lower" | "upper"}>} */
const table = new Map();

/** @type {(node: number, alpha: number, beta: number, depth: number) => number} */
function search(node, alpha, beta, depth) {
  const entry = table.get(node);
  // if (entry) entry.depth = depth; // BUG: uncomment this line to trust entries of any depth
  if (entry && entry.depth >= depth) {
    const { value, flag } = entry;
    if (flag === "exact" || (flag === "lower" ? value >= beta : value <= alpha)) return value;
  }
  const { score, children } = nodes[node];
  if (depth === 0 || children.length === 0) return score;

  let best = -INFINITY;
  for (const child of children) {
    best = Math.max(best, -search(child, -beta, -Math.max(alpha, best), depth - 1));
    if (best >= beta) break;
  }

  table.set(node, { value: best, depth, flag: best <= alpha ? "upper" : best >= beta ? "lower" : "exact" });
  return best;
}

readline.createInterface({ input: process.stdin }).on("line", (line) => {
  const [command, ...words] = line.split(" ");
  const numbers = words.map(Number);
  if (command === "node") {
    const [node, colour, evaluation, , ...children] = numbers;
    nodes[node] = { score: colour * evaluation, children };
  } else if (command === "search") {
    const [node, alpha, beta, depth] = numbers;
    console.log(`value ${search(node, alpha, beta, depth)}`);
  } else if (command === "game" || command === "clear") {
    table.clear();
  } else if (command === "ttfuzz") {
    console.log("ready");
  } else if (command === "quit") {
    process.exit(0);
  }
});
