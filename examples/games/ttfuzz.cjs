// The ttfuzz kit for your own game, for Node.js 16 or later. It is yours to copy, under the Apache License 2.0.
"use strict";
const fs = require("node:fs");

/**
 * The rules of your game. A position is known by its text and its side. A move is known by
 * `String(move)`, or by its JSON if it is a plain object. Give `search`, `key` or both.
 *
 * @template P, M
 * @typedef {object} OwnGame
 * @property {() => P} start
 * @property {(position: P) => Iterable<M>} moves None when the game is over. A forced pass is a move.
 * @property {(position: P, move: M) => P} [play] Returns a new position. Or give `make` and `undo`.
 * @property {(position: P, move: M) => unknown} [make]
 * @property {(position: P, move: M) => unknown} [undo]
 * @property {(position: P) => boolean} whiteToMove A side may move twice in a row.
 * @property {(position: P) => number} evaluate For the side to move, also when the game is over.
 * @property {(position: P) => string} show All that the moves and the eval depend on.
 * @property {() => unknown} [forget] Empties the table.
 * @property {(position: P, depth: number) => number | [number | null, M?]} [search] With the full window. `[null, move]` gives only a move.
 * @property {(position: P) => unknown} [key] Arrays and objects are compared by their contents.
 * @property {(position: P) => unknown} [freshKey] The key from nothing, if `key` is kept up move by move.
 */

/** @type {(text: string) => string} */
const word = (text) => `"${text.replace(/[\0- %]/g, (c) => `%${c.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`)}"`;

/** @type {(value: unknown) => string} */
const json = (value) =>
  JSON.stringify(value, (_, part) => (typeof part === "bigint" ? String(part) : part instanceof Set || part instanceof Map ? [...part].sort() : part));

/** @type {(move: unknown) => string} */
const moveWord = (move) => word(String(move).includes("[object Object]") ? json(move) : String(move));

/**
 * Returns texts that are equal just where two keys have the same contents.
 * @type {(key: any) => string}
 */
function contents(key) {
  if (typeof key === "string") return JSON.stringify(key);
  if (typeof key !== "object" || key === null) return String(key);
  if (Array.isArray(key) || ArrayBuffer.isView(key)) return `[${Array.from(/** @type {any} */ (key), contents)}]`;
  if (key instanceof Set || key instanceof Map) return `[${Array.from(key, contents).sort()}]`;
  if (typeof key.toJSON === "function") return contents(key.toJSON());
  const fields = Object.keys(key).filter((name) => typeof key[name] !== "function");
  let hidesFields = fields.length === 0 && (key.constructor !== Object || Object.keys(key).length > 0);
  for (let type = key.constructor; typeof type === "function"; type = Object.getPrototypeOf(type)) hidesFields ||= /\.#\w/.test(String(type));
  if (!hidesFields) return `{${fields.sort().map((name) => `${JSON.stringify(name)}:${contents(key[name])}`)}}`;
  if (key.toString && key.toString !== Object.prototype.toString) return contents(key.toString());
  throw new TypeError("it returned an object with private fields, which cannot be compared; give that a toString, or return a string");
}

/** @type {(key: unknown) => string} */
const keyWord = (key) => word(typeof key === "object" ? contents(key) : String(key));

/** @type {(object: object | null) => string[]} */
function methodsOf(object) {
  if (!object || object === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(object)).filter(([, part]) => typeof part.value === "function");
  return [...own.map(([name]) => name), ...methodsOf(Object.getPrototypeOf(object))];
}

/** @type {(value: unknown) => string} */
function number(value) {
  if (typeof value !== "number" && typeof value !== "bigint") throw new TypeError(`it returned ${json(value)}, which is not a number`);
  return String(value);
}

/** Node's own streams would hold answers back while a search runs, and a pipe may be full or empty for a moment. */
function patiently(/** @type {() => number} */ transfer) {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0.2);
    }
  }
}

/** @type {(descriptor: number, text: string | Uint8Array) => void} */
function write(descriptor, text) {
  const bytes = Buffer.from(text);
  for (let sent = 0; sent < bytes.length; ) sent += patiently(() => fs.writeSync(descriptor, bytes, sent));
}

/** @returns {Generator<string>} */
function* commands() {
  const buffer = Buffer.alloc(1 << 16);
  const decoder = new TextDecoder();
  let rest = "";
  for (let length; (length = patiently(() => fs.readSync(0, buffer))) > 0; ) {
    const lines = (rest + decoder.decode(buffer.subarray(0, length), { stream: true })).split("\n");
    rest = lines.pop() ?? "";
    yield* lines;
  }
}

/** How often the search may still ask before it must give up. It goes below 0 once it has been told to. */
let askingsLeft = Infinity;

/**
 * Stands for the clock of your search. It counts how often it is asked, so ask at every node. With the word "stop",
 * ttfuzz sometimes makes it true, and then ignores what the search returns.
 */
const stopped = () => --askingsLeft < 0;

/**
 * Answers ttfuzz until it quits. Whatever your program prints from now on goes to stderr.
 *
 * @template P, M
 * @param {OwnGame<P, M>} game
 * @param {string} words "white" if values are from White's view, "win N" if all from N up are the same win, "even" if
 *   the search takes only even depths, "prunes" if it guesses, so that only its trace can be judged, and "stop" if it
 *   asks `stopped`
 */
function serveGame(game, words = "") {
  /** @type {{position: P, move?: M, listed?: Map<string, M>}[]} */
  let path = [];
  let method = "";
  /** @type {unknown} */
  let whitesAnswer;
  const here = () => path[path.length - 1];

  /** @type {(name: keyof OwnGame<P, M>, ...given: unknown[]) => any} */
  function call(name, ...given) {
    method = name;
    if (!game[name]) throw new TypeError(`the adapter needs the method ${name}`);
    return /** @type {Function} */ (game[name]).apply(game, given);
  }

  /** @type {(answer: unknown) => string} */
  function side(answer) {
    if (answer && whitesAnswer && answer !== whitesAnswer) throw new TypeError(`it returned ${json(whitesAnswer)} and ${json(answer)}, and both are true; return a boolean`);
    whitesAnswer = answer || whitesAnswer;
    return answer ? "w" : "b";
  }

  function ready() {
    const has = [game.search && "search", game.key && "key", game.freshKey && "fresh", game.make && "undo", !game.forget && "noforget"];
    // ttfuzz looks among these for a misspelt one.
    return ["ready marks", words, ...has, ...methodsOf(game).map((name) => `method ${word(name)}`)].filter(Boolean).join(" ");
  }

  function look() {
    const { position } = here();
    const answer = ["position", side(call("whiteToMove", position)), word(call("show", position).toString())];
    if (game.key) answer.push(keyWord(call("key", position)));
    if (game.key && game.freshKey) answer.push(keyWord(call("freshKey", position)));
    return answer.join(" ");
  }

  function listMoves() {
    const moves = [...call("moves", here().position)];
    const names = moves.map(moveWord);
    here().listed = new Map(names.map((name, place) => [name, moves[place]]));
    return names;
  }

  /** @type {Record<string, (...words: string[]) => string>} */
  const answers = {
    "ttfuzz-game": ready,
    ttfuzz() {
      write(2, "this adapter calls serveGame, so run it with --game, not with --engine\n");
      process.exit(1);
    },
    quit: () => process.exit(0),
    look,
    start() {
      path = [{ position: call("start") }];
      return look();
    },
    moves() {
      const names = listMoves();
      return ["moves", number(call("evaluate", here().position)), ...names].join(" ");
    },
    play(name) {
      if (!here().listed) listMoves();
      const { position, listed } = here();
      if (!listed?.has(name)) return "illegal";
      const move = listed.get(name);
      const after = call(game.make ? "make" : "play", position, move);
      path.push({ position: game.make ? position : after, move });
      return look();
    },
    undo() {
      const left = path.pop();
      if (game.make) call("undo", left?.position, left?.move);
      return look();
    },
    search(depth, _, stop) {
      askingsLeft = Number(stop ?? Infinity);
      const result = call("search", here().position, Number(depth));
      if (askingsLeft < 0) return "value 0";
      const [value, move] = Array.isArray(result) ? result : [result];
      if (move === undefined || move === null) return `value ${number(value)}`;
      return `${value === undefined || value === null ? "move" : `value ${number(value)}`} ${moveWord(move)}`;
    },
    forget() {
      if (game.forget) call("forget");
      return "ok";
    },
  };

  process.stdout.write = (text) => (write(2, text), true);
  write(1, "\n");
  for (const line of commands()) {
    const [command, ...rest] = line.split(" ");
    let answer;
    try {
      answer = answers[command](...rest);
    } catch (error) {
      const trace = error instanceof Error ? String(error.stack) : String(error);
      answer = `error ${method} ${word(trace.split("\n").filter((frame) => !frame.includes(__filename) && !frame.includes("node:internal")).join("\n"))}`;
    }
    // ttfuzz reads a trace up to this mark.
    if (command === "ttfuzz-game" || command === "search") write(2, "ttfuzz-mark\n");
    write(1, `ttfuzz ${answer}\n`);
  }
  process.exit(0);
}

exports.serveGame = serveGame;
exports.stopped = stopped;
