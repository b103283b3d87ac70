// The ttfuzz kit for tracing a search, for Node.js 16 or later. It is yours to copy, under the Apache License 2.0.
//
// Replace each function that searches a node by its traced form, and put `hit` around what the table returns:
//
//   const negamax = traced(negamaxNode, (board, depth, alpha, beta) => ({ position: board.fen(), depth, alpha, beta }));
//
// With `stored`, `found` and `made`, a finding names the faulty line.
//
// The plies are counted for you, and a node that throws is marked as stopped. Nothing is wrapped or printed, unless
// ttfuzz runs the program or the environment variable TTFUZZ_TRACE names a file, or is - for standard output.
"use strict";
const crypto = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

/**
 * @typedef {object} Node
 * @property {string} position Computed from the board and not from the key, with the side to move and no history.
 * @property {number} depth 0 in a quiescence search.
 * @property {number} alpha -Infinity in a search without a window.
 * @property {number} beta
 * @property {number | bigint | string} [key] What the table is looked up by.
 * @property {unknown} [partial] Whether a move is left out, as for a singular extension.
 */

const target = process.env.TTFUZZ_TRACE ?? "";
const file = target === "" || target === "-" ? null : fs.openSync(target, "w");
let unwritten = "";
let innermost = { ply: -1, text: "" };
let giveUps = 0;

function flush() {
  if (file !== null) fs.writeFileSync(file, unwritten);
  unwritten = "";
}
if (file !== null) process.on("exit", flush);

/** @type {(line: string) => void} */
function say(line) {
  if (file === null) process.stdout.write(`ttf ${line}\n`);
  else if ((unwritten += `ttf ${line}\n`).length > 1 << 16) flush();
}

/** @type {(value: unknown, name: string) => string} */
function number(value, name) {
  if (typeof value !== "number" && typeof value !== "bigint") throw new TypeError(`${name} is ${String(value)}, which is no number`);
  return String(value);
}

/** @type {(depth: number, alpha: number, beta: number) => string} */
const windowOf = (depth, alpha, beta) => `${number(depth, "the depth")} ${number(alpha, "alpha")} ${number(beta, "beta")}`;

/** @type {(key: Node["key"]) => string} */
function keyOf(key) {
  if (key === undefined) return "-";
  if (typeof key === "string") return crypto.createHash("sha256").update(key).digest("hex").slice(0, 16);
  if (typeof key !== "number" && typeof key !== "bigint") throw new TypeError("the key must be a number, a bigint or a string");
  return (typeof key === "number" && (key | 0) === key ? key >>> 0 : BigInt(key)).toString(16);
}

/**
 * Returns a search function that prints its nodes. All recursive calls must go through what it returns.
 *
 * @template This, Result
 * @template {unknown[]} Given
 * @param {(this: This, ...given: Given) => Result} search
 * @param {(this: This, ...given: Given) => Node} describe Gets what the search does, and the same `this`.
 * @param {(result: Result) => unknown} valueOf Picks the value out, if the search returns more.
 * @returns {(this: This, ...given: Given) => Result}
 */
function traced(search, describe, valueOf = (result) => result) {
  if (!target) return search;
  return function (...given) {
    const node = describe.apply(this, given);
    if (typeof node?.position !== "string") throw new TypeError("a node needs its position, as a string");
    const outer = innermost;
    const text = node.position.trim().replace(/\r?\n/g, "/");
    const ply = outer.ply + Number(text !== outer.text);
    const earlier = giveUps;
    let ending = "- stopped";
    say(`enter ${ply} ${windowOf(node.depth, node.alpha, node.beta)} ${keyOf(node.key)} ${text}`);
    innermost = { ply, text };
    try {
      const result = search.apply(this, given);
      if (giveUps === earlier) ending = number(valueOf(result), "the result") + (node.partial ? " partial" : "");
      return result;
    } finally {
      giveUps += Number(ending === "- stopped");
      innermost = outer;
      say(`leave ${ending}`);
    }
  };
}

/** Says that the table lets the node return with an entry's value, and returns that. */
function hit(/** @type {number} */ value) {
  if (target) say(`hit ${number(value, "the entry's value")}`);
  return value;
}

/**
 * Says that the node cuts off by the entry of a child that it does not search. All is as that child would have had it,
 * so in negamax the window and the value are negated.
 * @type {(describe: () => Node, value: number) => void}
 */
function childHit(describe, value) {
  if (target) traced(() => hit(value), describe)();
}

/**
 * Says the node's depth and window, just before the lookup and wherever it raises its own depth.
 * @type {(depth: number, alpha: number, beta: number) => void}
 */
function now(depth, alpha, beta) {
  if (target) say(`now ${windowOf(depth, alpha, beta)}`);
}

/**
 * What a store or an entry holds.
 *
 * @callback Row
 * @param {Node["key"]} key Undefined if the position is the key.
 * @param {unknown} slot The entry's index, or undefined in a map.
 * @param {number} depth
 * @param {"lower" | "upper" | "exact" | "none"} bound The last is for a value that the lookup never uses.
 * @param {number} value
 * @param {unknown} [move] Anything that prints alike each time, or undefined.
 * @returns {void}
 */

/** @type {(name: unknown) => string} */
function word(name) {
  const text = typeof name === "object" && name?.toString === Object.prototype.toString ? JSON.stringify(name) : String(name ?? "");
  return text.replace(/\s/g, "_") || "-";
}

/** @type {(...row: Parameters<Row>) => string} */
const rowOf = (key, slot, depth, bound, value, move) =>
  `${keyOf(key)} ${word(slot)} ${number(depth, "the depth")} ${bound} ${bound === "none" ? "-" : number(value, "the value")} ${word(move)}`;

/** Returns the line that called the store function, or the store's own if it stands in the search itself. */
function caller() {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder = { stack: /** @type {NodeJS.CallSite[]} */ ([]) };
  Object.assign(Error, { prepareStackTrace: (/** @type {Error} */ _, /** @type {unknown} */ frames) => frames, stackTraceLimit: 2 });
  Error.captureStackTrace(holder, stored);
  const [own, outer] = holder.stack;
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  const frame = outer?.getFileName() && outer.getFileName() !== __filename ? outer : own;
  return `${path.basename(frame.getFileName() ?? "")}:${frame.getLineNumber()}`;
}

/**
 * Says what is stored. Call it in the table's store function, with its arguments after the adjustment for mates, even
 * if it then writes nothing. A finding names the line that called that function.
 * @type {Row}
 */
function stored(key, slot, depth, bound, value, move) {
  if (target) say(`store ${rowOf(key, slot, depth, bound, value, move)} ${caller()}`);
}

/**
 * Says what a probe for a key has found, with the fields as they are held.
 * @type {Row}
 */
function found(key, slot, depth, bound, value, move) {
  if (target) say(`entry ${rowOf(key, slot, depth, bound, value, move)}`);
}

/** Says that the node makes a move, before its child is entered. A null move is undefined. */
function made(/** @type {unknown} */ move) {
  if (target) say(`move ${word(move)}`);
}

/** Says that a flag of the clock makes the node return. It and all nodes above it are then marked as stopped. */
function gaveUp() {
  giveUps++;
}

/** Says that a side that is mated p plies below the root scores -(score - p). */
function mate(/** @type {number} */ score) {
  if (target) say(`mate ${number(score, "the score")}`);
}

/** Says that the table has been emptied. */
function clear() {
  if (target) say("clear");
}

module.exports = { traced, hit, childHit, now, stored, found, made, gaveUp, mate, clear };
