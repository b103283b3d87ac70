"""The ttfuzz kit for Python 3.8 or later.

For ttfuzz's generated games, hand `serve` a function that makes a search for a `Board`. For your own
game, hand `serve_game` an `OwnGame`. The kit is yours to copy, under the Apache License 2.0.
"""

from __future__ import annotations

import copy
import dataclasses
import enum
import faulthandler
import functools
import inspect
import numbers
import os
import signal
import sys
import traceback
from typing import Any, Callable, Iterable, Sequence

EXACT, LOWER, UPPER = "exact", "lower", "upper"

# Where your table takes its index from the key. See Board.key.
EITHER_END, LOW_END, HIGH_END = range(3)

Search = Callable[[int, int, int], float]

_MOST_VISITED = 4096
_ALL = 2**64 - 1
_LOW = 2**24 - 1
_HIGH = _LOW << 40
_HALF = 2**32 - 1

# At these capacities, pairs of keys share a half. Their other halves are a large prime apart, so
# that an index from there, or by any odd divisor, parts them.
_SHARES_LOW_HALF, _SHARES_HIGH_HALF, _TWIN_DISTANCE = 5, 7, 0x9E3779B1


@functools.lru_cache(maxsize=None)
def _mix(number: int) -> int:
    """Each 16-bit end counts through all values, so that even a short check tells nodes apart."""
    count = number + 1
    bits = count * 0x9E3779B97F4A7C15 & _ALL
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9 & _ALL
    bits ^= bits >> 27
    return (count * 0x9E37) << 48 & _ALL | bits & 0xFFFFFFFF0000 | count * 0x7C15 & 0xFFFF


def _twin_key(node: int, capacity: int) -> int:
    pair = node >> 1
    slot = _mix(pair % capacity)
    own = (pair + 1) * 0x2545F491 % 2**30 + node % 2 * _TWIN_DISTANCE
    if capacity == _SHARES_LOW_HALF:
        return own << 32 | (slot ^ pair << 24) & _HALF
    return (slot >> 32 ^ pair & 0xFF) << 32 | own


class _Answer:
    """What a call has found so far. All copies of a board share it."""

    def __init__(self, stop: int) -> None:
        self.stop = stop
        self.move = ""
        self.line = ""


class Board:
    """A position in one of ttfuzz's games. Its moves are the numbers from 0."""

    def __init__(self, reports_table: bool, index_end: int) -> None:
        self.node = 0
        self.capacity = 0
        """The most slots that the table is to use, or 0 for all."""
        self._reports_table = reports_table
        self._index_end = index_end
        self._colours: dict[int, int] = {}
        self._scores: dict[int, int] = {}
        self._children: dict[int, list[int]] = {}
        self._mates: set[int] = set()
        self._captures: dict[int, list[int]] = {}
        self._path: list[int] = []
        self._visited: list[int] = []
        self._reports: list[str] = []
        self._found = _Answer(0)

    def copy(self) -> Board:
        """Returns a board that moves on its own. `copy.copy` and `copy.deepcopy` do the same."""
        other = object.__new__(type(self))
        other.__dict__.update(self.__dict__, _path=list(self._path))
        return other

    __copy__ = copy

    def __deepcopy__(self, memo: object) -> Board:
        return self.copy()

    def after(self, move: int) -> Board:
        """Returns a copy with the move made, for a search that has no undo."""
        other = self.copy()
        other.make(move)
        return other

    def ply(self) -> int:
        return len(self._path)

    def white_to_move(self) -> bool:
        return self._colours[self.node] > 0

    def evaluate(self) -> int:
        """Returns the static evaluation, for the side to move."""
        return self._scores[self.node]

    def moves(self) -> range:
        return range(len(self._children[self.node]))

    def captures(self) -> list[int]:
        return list(self._captures.get(self.node, ()))

    def is_mate(self) -> bool:
        """Tells whether the side to move has lost. It serves as "in check" too."""
        return self.node in self._mates

    def make(self, move: int) -> None:
        self._path.append(self.node)
        self.node = self._children[self.node][move]
        self._visited.append(self.node)

    def undo(self) -> None:
        self.node = self._path.pop()

    def stopped(self) -> bool:
        """Tells whether the clock has run out. It counts the moves made, so ask at every node."""
        return 0 < self._found.stop < len(self._visited)

    def key(self) -> int:
        """Returns the 64-bit hash key.

        With "capacity" in the ready line, keys crowd into `capacity` slots of a table that indexes
        by up to 24 of their lowest or highest bits. In some games two keys share a half, which
        finds a table that indexes and checks by the same 32 bits. If an entry checks fewer than 32
        bits, give `serve` the index's end, so that the other end always differs.
        """
        if self._index_end == EITHER_END and self.capacity in (_SHARES_LOW_HALF, _SHARES_HIGH_HALF):
            return _twin_key(self.node, self.capacity)
        return self._plain_key()

    def key32(self) -> int:
        """Returns the key for an engine whose keys have only 32 bits."""
        return self._plain_key() & _HALF

    def _plain_key(self) -> int:
        own = _mix(self.node)
        if not self.capacity:
            return own
        slot = _mix(self.node % self.capacity)
        if self._index_end == EITHER_END:
            return slot ^ (self.node & 0xFF) << 24 ^ ((self.node ^ self.node >> 8) & 0xFF) << 32
        index = _LOW if self._index_end == LOW_END else _HIGH
        return slot & index | own & ~index

    def stored(self, value: float, depth: int, flag: str) -> None:
        """Call it after each write, with what the slot holds. A mate counts from this position."""
        if self._reports_table:
            self._reports.append(f"store {self.node} {value} {depth} {flag}\n")

    def hit(self) -> None:
        """Call it when an entry cuts the search off, or narrows its window."""
        if self._reports_table:
            self._reports.append(f"hit {self.node}\n")

    def best_move(self, move: int | None) -> None:
        """Notes the best move so far. Only the root's is kept, so call it at every node."""
        if not self._path:
            self._found.move = f" move {move}"

    def best_line(self, moves: Sequence[int]) -> None:
        """Notes the best line so far, starting with the best move. Only the root's is kept."""
        if not self._path:
            self._found.line = " pv " + " ".join(map(str, moves))

    def _answer(self, search: Search, words: list[str]) -> str:
        self.node, alpha, beta, depth = map(int, words[:4])
        self._found = found = _Answer(int(words[5]) if len(words) > 4 else 0)
        self._path, self._visited, self._reports = [], [self.node], []
        value = search(alpha, beta, depth)
        # A search that is too long to list goes without, since a part would mislead.
        listed = len(self._visited) <= _MOST_VISITED
        visited = " visited " + " ".join(map(str, self._visited)) if listed else ""
        return f"{''.join(self._reports)}value {value}{found.move}{found.line}{visited}\n"


def serve(new_search: Callable[[Board], Search], ready: str = "", index_end: int = EITHER_END) -> None:
    """Answers ttfuzz until it quits.

    `new_search` returns a search with an empty table: a function of alpha, beta and depth that gives
    the board's value for the side to move. `ready` is what it can take, such as "mate 30000 table".
    """
    reports_table = "table" in ready.split()
    board = Board(reports_table, index_end)
    search: Search | None = None
    for line in sys.stdin:
        command, *words = line.split()
        if command == "node":
            node, colour, evaluation, _, *children = map(int, words)
            board._colours[node] = colour
            board._scores[node] = colour * evaluation
            board._children[node] = children
        elif command == "search":
            search = search or new_search(board)
            sys.stdout.write(board._answer(search, words))
            sys.stdout.flush()
        elif command == "game":
            board, search = Board(reports_table, index_end), None
        elif command == "mate":
            board._mates.add(int(words[0]))
        elif command == "capture":
            board._captures.setdefault(int(words[0]), []).append(int(words[1]))
        elif command == "capacity":
            board.capacity, search = int(words[0]), None
        elif command == "clear":
            search = None
        elif command == "ttfuzz":
            print("ready", ready, flush=True)
        elif command == "ttfuzz-game":
            sys.exit("this adapter calls serve, so run it with --engine; --game needs serve_game")
        elif command == "quit":
            break


class OwnGame:
    """The rules of your game. A position is known by its text and its side, and a move by `str(move)`.

    Give it `search`, `key` or both:

        search(position, depth)  a value, (value, move) or (None, move), with the full window
        key(position)            anything that can be compared with ==
        fresh_key(position)      the key from nothing, if `key` is kept up move by move

    A program that changes one position gives these in place of `play`:

        make(position, move)
        undo(position, move)     or undo(position)
    """

    def start(self) -> Any:
        """Returns the first position."""
        raise NotImplementedError("the adapter needs the method start")

    def moves(self, position: Any) -> Iterable[Any]:
        """Returns the moves in any order, and none when the game is over. A forced pass is a move."""
        raise NotImplementedError("the adapter needs the method moves")

    def play(self, position: Any, move: Any) -> Any:
        """Returns a new position, and leaves the given one as it is."""
        raise NotImplementedError("the adapter needs the method play, or make and undo")

    def white_to_move(self, position: Any) -> bool:
        """A side may move twice in a row."""
        raise NotImplementedError("the adapter needs the method white_to_move")

    def evaluate(self, position: Any) -> float:
        """Returns the value for the side to move, also when the game is over."""
        raise NotImplementedError("the adapter needs the method evaluate")

    def show(self, position: Any) -> str:
        """Returns a text of one line or more, with all that the moves and the eval depend on."""
        raise NotImplementedError("the adapter needs the method show")

    def forget(self) -> None:
        """Empties the table."""


# How often the search may still ask before it must give up. It goes below 0 once it has been told to.
_askings_left = float("inf")


def stopped() -> bool:
    """Stands for the clock of your own game's search. It counts how often it is asked, so ask at every node.

    With the word "stop", ttfuzz sometimes makes it true, and then ignores what the search returns.
    """
    global _askings_left
    _askings_left -= 1
    return _askings_left < 0


_ESCAPES = {code: f"%{code:02X}" for code in (*range(33), ord("%"))}


def _word(text: str) -> str:
    return f'"{text.translate(_ESCAPES)}"'


def _number(value: Any) -> str:
    if isinstance(value, (str, bytes)) or not hasattr(value, "__float__"):
        raise TypeError(f"it returned {value!r}, which is not a number")
    return repr(float(value))


def _snapshot(key: Any) -> Any:
    """Returns a copy if one is equal, since the key may be a board that the next move changes."""
    try:
        copied = copy.deepcopy(key)
    except (TypeError, copy.Error):
        return key
    return copied if copied == key else key


class _GameServer:
    """Stands on one position, which ttfuzz moves by playing and undoing."""

    def __init__(self, game: Any, words: str) -> None:
        self.game = game
        self.method = ""
        has = {name for name in ("search", "key", "fresh_key", "make") if callable(getattr(game, name, None))}
        self.undoes = "make" in has
        self.key_methods = [name for name in ("key", "fresh_key") if name in has and "key" in has]
        self.ready = " ".join([words, *has]).replace("fresh_key", "fresh").replace("make", "undo")
        self.forgets = hasattr(game, "forget") and getattr(game.forget, "__func__", None) is not OwnGame.forget
        self.ready += "" if self.forgets else " noforget"
        # ttfuzz looks among these for a misspelt one.
        methods = [name for name in dir(game) if inspect.isroutine(inspect.getattr_static(game, name, None))]
        self.ready += "".join(f" method {_word(name)}" for name in methods if not name.startswith("_"))
        self.whites_answer: Any = None
        self.undo_takes_move = hasattr(game, "undo") and len(inspect.signature(game.undo).parameters) > 1
        self.positions: list[Any] = []
        self.made: list[Any] = []
        self.listed: list[dict[str, Any] | None] = []
        self.keys: dict[int | None, list[tuple[Any, str]]] = {}
        self.key_count = 0

    def answer(self, command: str, argument: str) -> str:
        try:
            return getattr(self, "on_" + command.replace("-", "_"))(argument)
        except Exception as error:
            frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename != __file__]
            trace = "".join(traceback.format_list(frames[-6:]))
            return f"error {self.method} " + _word(f"{type(error).__name__}: {error}\n{trace}")

    def call(self, method: str, *arguments: Any) -> Any:
        self.method = method
        return getattr(self.game, method)(*arguments)

    def on_ttfuzz(self, _: str) -> str:
        sys.exit("this adapter calls serve_game, so run it with --game, not with --engine")

    def on_ttfuzz_game(self, _: str) -> str:
        return "ready marks " + self.ready

    def on_start(self, _: str) -> str:
        self.keys, self.key_count = {}, 0
        self.positions, self.made, self.listed = [self.call("start")], [], [None]
        return self.on_look("")

    def on_look(self, _: str) -> str:
        position = self.positions[-1]
        side = self.side(self.call("white_to_move", position))
        text = self.call("show", position)
        if text is None:
            raise TypeError("it returned None; it must return the text, and not print it")
        answer = f"position {side} {_word(str(text))}"
        for method in self.key_methods:
            answer += " " + _word(self.key_text(self.call(method, position)))
        return answer

    def on_moves(self, _: str) -> str:
        names = self.list_moves()
        return " ".join(["moves", _number(self.call("evaluate", self.positions[-1])), *names])

    def on_play(self, name: str) -> str:
        if self.listed[-1] is None:
            self.list_moves()
        listed, position = self.listed[-1] or {}, self.positions[-1]
        if name not in listed:
            return "illegal"
        after = self.call("make" if self.undoes else "play", position, listed[name])
        if after is None and not self.undoes:
            raise TypeError("it returned None; it must return a new position, and leave its argument as it is")
        self.positions.append(position if self.undoes else after)
        self.made.append(listed[name])
        self.listed.append(None)
        return self.on_look("")

    def on_undo(self, _: str) -> str:
        position, move = self.positions.pop(), self.made.pop()
        self.listed.pop()
        if self.undoes:
            self.call("undo", *((position, move) if self.undo_takes_move else (position,)))
        return self.on_look("")

    def on_search(self, limits: str) -> str:
        global _askings_left
        depth, _, stop = limits.partition(" stop ")
        _askings_left = float(stop or "inf")
        result = self.call("search", self.positions[-1], int(depth))
        if _askings_left < 0:
            return "value 0"
        value, move = result if isinstance(result, (tuple, list)) and len(result) == 2 else (result, None)
        if value is None and move is not None:
            return "move " + _word(str(move))
        return f"value {_number(value)}" + ("" if move is None else " " + _word(str(move)))

    def on_forget(self, _: str) -> str:
        if self.forgets:
            self.call("forget")
        return "ok"

    def side(self, answer: Any) -> str:
        if answer and self.whites_answer is not None and answer != self.whites_answer:
            raise TypeError(f"it returned {self.whites_answer!r} and {answer!r}, and both are true; return a bool")
        self.whites_answer = answer or self.whites_answer
        return "w" if answer else "b"

    def list_moves(self) -> list[str]:
        moves = list(self.call("moves", self.positions[-1]))
        names = [_word(str(move)) for move in moves]
        self.listed[-1] = dict(zip(names, moves))
        return names

    def key_text(self, key: Any) -> str:
        """Returns texts that are equal just where the keys are."""
        if isinstance(key, numbers.Integral) or (isinstance(key, float) and key.is_integer()):
            return str(int(key))
        if key is None or isinstance(key, (str, float, enum.Enum)):
            return repr(key)
        if isinstance(key, (bytes, bytearray)):
            return "0x" + key.hex()
        if isinstance(key, (tuple, list)):
            return "(" + ", ".join(map(self.key_text, key)) + ")"
        if isinstance(key, (set, frozenset, dict)):
            return "{" + ", ".join(sorted(map(self.key_text, key.items() if isinstance(key, dict) else key))) + "}"
        if hasattr(key, "tolist"):
            return self.key_text(key.tolist())
        if dataclasses.is_dataclass(key) and key.__hash__ is None:
            return self.key_text([getattr(key, field.name) for field in dataclasses.fields(key) if field.compare])
        return self.key_number(key)

    def key_number(self, key: Any) -> str:
        alike = self.keys.setdefault(None if key.__hash__ is None else hash(key), [])
        for known, text in reversed(alike):
            if known is key or known == key:
                return text
        self.key_count += 1
        alike.append((_snapshot(key), f"#{self.key_count}"))
        return alike[-1][1]


def serve_game(game: OwnGame, words: str = "") -> None:
    """Answers ttfuzz until it quits. Whatever your program prints from now on goes to stderr.

    `words` may have "white", if values are from White's view, "win N", if all values from N up are
    the same win, "even", if the search takes only even depths, "prunes", if it guesses, so that
    only its trace can be judged, and "stop", if it asks `stopped`.
    """
    server = _GameServer(game, words)
    print(flush=True)
    answers = os.dup(1)
    os.dup2(2, 1)
    if hasattr(faulthandler, "register"):
        # Shows where a method hangs, when ttfuzz gives up on it.
        faulthandler.register(signal.SIGTERM, chain=True)
    with open(answers, "wb") as out:
        for line in sys.stdin.buffer:
            command, _, argument = line.decode().rstrip("\r\n").partition(" ")
            if command == "quit":
                break
            answer = server.answer(command, argument)
            if command in ("ttfuzz-game", "search"):
                # ttfuzz reads a trace up to this mark.
                sys.stdout.flush()
                sys.stderr.flush()
                os.write(2, b"ttfuzz-mark\n")
            out.write(f"ttfuzz {answer}\n".encode(errors="backslashreplace"))
            out.flush()
