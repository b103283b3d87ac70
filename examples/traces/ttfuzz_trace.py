"""The ttfuzz kit for tracing a search, for Python 3.8 or later. It is yours to copy, under the Apache License 2.0.

Put `traced` on each function that searches a node, and `hit` around what the table returns:

    @traced(position=lambda board: board.fen(), key=lambda board: board.key)
    def negamax(board, depth, alpha, beta):
        ...
        now(depth, alpha, beta)
        if entry.depth >= depth and ...:
            return hit(entry.value)

The plies are counted for you, and a node that raises an exception is marked as stopped. With `stored`, `found` and
`made`, a finding names the faulty line.

Nothing is wrapped or printed, unless ttfuzz runs the program or the environment variable TTFUZZ_TRACE
names a file, or is - for standard output.
"""

from __future__ import annotations

import atexit
import functools
import hashlib
import inspect
import io
import numbers
import os
import sys
from typing import Any, Callable, TypeVar, cast

_Search = TypeVar("_Search", bound=Callable[..., Any])
_Value = TypeVar("_Value")
_Arguments = Callable[[dict], Any]

_TARGET = os.environ.get("TTFUZZ_TRACE", "")
_FILE = open(_TARGET, "w", encoding="utf-8") if _TARGET not in ("", "-") else None  # noqa: SIM115
if _FILE:
    atexit.register(_FILE.close)

_open_nodes: list[tuple[int, str]] = []
_give_ups = 0


def traced(
    position: Any,
    key: Any = None,
    depth: Any = "depth",
    alpha: Any = "alpha",
    beta: Any = "beta",
    partial: Any = False,
    value: Callable[[Any], float] | None = None,
) -> Callable[[_Search], _Search]:
    """Has a search function print its nodes.

    Each of these is the name of one of its parameters, or a function of those that it names, or a constant:

        position     a text that is computed from the board and not from the key, with the side to move and no history
        key          what the table is looked up by
        depth        0 for a quiescence search
        alpha, beta  -math.inf and math.inf for a search without a window
        partial      whether a move is left out, as for a singular extension

    If the search returns more than a number, `value` picks that out, as `lambda result: result[0]` does.
    """

    def wrap(search: _Search) -> _Search:
        if not _TARGET:
            return search
        signature = inspect.signature(search)
        parts = {"position": position, "key": key, "depth": depth, "alpha": alpha, "beta": beta, "partial": partial}
        get = {name: _getter(name, part, list(signature.parameters)) for name, part in parts.items()}

        @functools.wraps(search)
        def wrapper(*arguments: Any, **named: Any) -> Any:
            global _give_ups
            given = _by_name(signature, arguments, named)
            text = _text(get["position"](given))
            ply, outer = _open_nodes[-1] if _open_nodes else (-1, "")
            ply += text != outer
            window = _window(get["depth"](given), get["alpha"](given), get["beta"](given))
            mark = " partial" if get["partial"](given) else ""
            _say(f"enter {ply} {window} {_key(get['key'](given))} {text}")
            _open_nodes.append((ply, text))
            give_ups, ending = _give_ups, "- stopped"
            try:
                result = search(*arguments, **named)
                if give_ups == _give_ups:
                    ending = _number(value(result) if value else result) + mark
                return result
            finally:
                _give_ups += ending == "- stopped"
                _open_nodes.pop()
                _say("leave " + ending)

        return cast(_Search, wrapper)

    return wrap


def hit(value: _Value) -> _Value:
    """Says that the table lets the node return with an entry's value, and returns that."""
    if _TARGET:
        _say("hit " + _number(value))
    return value


def child_hit(position: Callable[[], Any], key: Any, depth: float, alpha: float, beta: float, value: float) -> None:
    """Says that the node cuts off by the entry of a child that it does not search.

    All is as that child would have had it, so in negamax the window and the value are negated.
    """
    if _TARGET:
        ply = _open_nodes[-1][0] + 1 if _open_nodes else 0
        _say(f"enter {ply} {_window(depth, alpha, beta)} {_key(key)} {_text(position())}")
        _say("leave " + _number(hit(value)))


def now(depth: float, alpha: float, beta: float) -> None:
    """Says the node's depth and window, just before the lookup and wherever it raises its own depth."""
    if _TARGET:
        _say("now " + _window(depth, alpha, beta))


def stored(key: Any, slot: Any, depth: float, bound: str, value: float, move: Any = None) -> None:
    """Says what is stored. A finding names the line that called the table's store function.

    Call it in that function, with its arguments after the adjustment for mates, even if it then writes nothing.

        key    as for `traced`, or None if the position is the key
        slot   the entry's index, or None in a dictionary
        bound  "lower", "upper", "exact", or "none" for a value that the lookup never uses
        move   anything that prints alike each time, or None
    """
    if _TARGET:
        own = sys._getframe(1)
        # A store that stands in the search itself has only the wrapper for a caller.
        caller = own.f_back if own.f_back and own.f_back.f_globals is not globals() else own
        _say(f"store {_row(key, slot, depth, bound, value, move)} {_file(caller.f_code.co_filename)}:{caller.f_lineno}")


def found(key: Any, slot: Any, depth: float, bound: str, value: float, move: Any = None) -> None:
    """Says what a probe for a key has found, with the fields as they are held."""
    if _TARGET:
        _say("entry " + _row(key, slot, depth, bound, value, move))


def made(move: Any) -> None:
    """Says that the node makes a move, before its child is entered. A null move is None."""
    if _TARGET:
        _say("move " + _word(move))


def gave_up() -> None:
    """Says that a flag of the clock makes the node return. It and all nodes above it are then marked as stopped."""
    global _give_ups
    _give_ups += 1


def mate(score: float) -> None:
    """Says that a side that is mated p plies below the root scores -(score - p)."""
    if _TARGET:
        _say("mate " + _number(score))


def clear() -> None:
    """Says that the table has been emptied."""
    if _TARGET:
        _say("clear")


def _say(line: str) -> None:
    out = _FILE or sys.stdout
    # A code page of Windows lacks most letters that a board may have.
    if isinstance(out, io.TextIOWrapper) and out.encoding != "utf-8":
        out.reconfigure(encoding="utf-8", errors="backslashreplace")
    out.write(f"ttf {line}\n")


def _text(position: Any) -> str:
    return "/".join(str(position).strip().splitlines())


def _row(key: Any, slot: Any, depth: float, bound: str, value: float, move: Any) -> str:
    number = "-" if bound == "none" else _number(value)
    return f"{_key(key)} {_word(slot)} {_number(depth)} {bound} {number} {_word(move)}"


def _word(name: Any) -> str:
    return "-" if name is None else "_".join(str(name).split()) or "-"


@functools.lru_cache(maxsize=None)
def _file(path: str) -> str:
    """A report is passed on, and should not tell the folders above the working one."""
    folder = os.path.join(os.getcwd(), "")
    whole = os.path.abspath(path)
    return whole[len(folder) :] if whole.startswith(folder) else os.path.basename(whole)


def _window(depth: float, alpha: float, beta: float) -> str:
    return f"{_number(depth)} {_number(alpha)} {_number(beta)}"


def _number(value: Any) -> str:
    if isinstance(value, (str, bytes)) or not hasattr(value, "__float__"):
        raise TypeError(f"{value!r} is no number; if the search returns more, give traced a `value` that picks it out")
    return str(int(value)) if isinstance(value, numbers.Integral) else repr(float(value))


def _key(key: Any) -> str:
    if key is None:
        return "-"
    if isinstance(key, numbers.Integral):
        return f"{int(key):x}"
    return hashlib.blake2b(_contents(key).encode(errors="backslashreplace"), digest_size=8).hexdigest()


def _contents(key: Any) -> str:
    """Returns texts that are equal just where the keys are. Python's own hash takes -1 for -2."""
    if isinstance(key, (tuple, list)):
        return f"({','.join(map(_contents, key))})"
    if isinstance(key, (set, frozenset)):
        return "{" + ",".join(sorted(map(_contents, key))) + "}"
    if isinstance(key, numbers.Integral) or (isinstance(key, float) and key.is_integer()):
        return str(int(key))
    return repr(key) if isinstance(key, (str, bytes, float)) else f"#{hash(key)}"


def _by_name(signature: inspect.Signature, arguments: tuple, named: dict) -> dict:
    if not named and len(arguments) == len(signature.parameters):
        return dict(zip(signature.parameters, arguments))
    bound = signature.bind(*arguments, **named)
    bound.apply_defaults()
    return bound.arguments


def _getter(name: str, part: Any, parameters: list[str]) -> _Arguments:
    if not callable(part) and not isinstance(part, str):
        return lambda given: part
    wanted = [part] if isinstance(part, str) else _required(part)
    if len(wanted) == 1 and callable(part) and wanted[0] not in parameters:
        # A function such as str or Board.fen gets the first argument, which is mostly the board.
        wanted = [next((each for each in parameters if each not in ("self", "cls")), "")]
    for each in wanted:
        if each not in parameters:
            raise TypeError(f"the search has no parameter {each!r}; tell traced where its {name} is, with {name}=")
    if isinstance(part, str):
        return lambda given: given[part]
    return lambda given: part(*[given[each] for each in wanted])


def _required(function: Callable[..., Any]) -> list[str]:
    if inspect.isclass(function) or inspect.isbuiltin(function):
        return [""]
    return [name for name, each in inspect.signature(function).parameters.items() if each.default is each.empty]
