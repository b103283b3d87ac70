#!/usr/bin/env python3
"""A search for Kalah that prints a trace. It has a function for each side, and its clock raises an exception.

Check it with: TTFUZZ_TRACE=search.trace python3 THIS_FILE && ttfuzz check search.trace
"""

from __future__ import annotations

from math import inf
from typing import NamedTuple

from ttfuzz_trace import found, hit, made, now, stored, traced

MOST_NODES = 2000


class Board(NamedTuple):
    pits: tuple[int, ...] = (4, 4, 4, 4, 4, 4, 0) * 2  # Each side's six, and then its store.
    south: bool = True

    def moves(self) -> list[int]:
        is_over = not any(self.pits[:6]) or not any(self.pits[7:13])
        return [pit for pit in (range(6) if self.south else range(7, 13)) if self.pits[pit] and not is_over]

    def after(self, pit: int) -> Board:
        pits, store = list(self.pits), 6 if self.south else 13
        seeds, pits[pit] = pits[pit], 0
        for _ in range(seeds):
            pit = (pit + (2 if pit + 1 == 19 - store else 1)) % 14
            pits[pit] += 1
        return Board(tuple(pits), self.south == (pit == store))

    def evaluate(self) -> int:
        """All values are South's."""
        return self.pits[6] - self.pits[13] if self.moves() else sum(self.pits[:7]) - sum(self.pits[7:])

    def text(self) -> str:
        return " ".join(["S" if self.south else "N", *map(str, self.pits)])


class Entry(NamedTuple):
    depth: int = -1
    least: float = -inf
    most: float = inf
    move: int = -1


table: dict[Board, Entry] = {}
nodes = 0


def settled(board: Board, depth: int, alpha: float, beta: float) -> float | None:
    global nodes
    nodes += 1
    if nodes > MOST_NODES:
        raise TimeoutError
    entry = table.get(board, Entry())
    now(depth, alpha, beta)
    if board in table:  # An entry with two bounds prints two lines.
        found(board, None, entry.depth, "lower", entry.least, entry.move)
        found(board, None, entry.depth, "upper", entry.most, entry.move)
    if entry.depth >= depth and (entry.least >= beta or entry.least == entry.most):
        return hit(entry.least)
    if entry.depth >= depth and entry.most <= alpha:
        return hit(entry.most)
    return board.evaluate() if depth == 0 or not board.moves() else None


def store(board: Board, depth: int, alpha: float, beta: float, best: float, move: int) -> float:
    # beta = inf  # BUG: uncomment this line to store lower bounds as exact values
    table[board] = entry = Entry(depth, best if best > alpha else -inf, best if best < beta else inf, move)
    stored(board, None, depth, "lower", entry.least, move)
    stored(board, None, depth, "upper", entry.most, move)
    return best


def ordered(board: Board) -> list[int]:
    return sorted(board.moves(), key=lambda move: move != table.get(board, Entry()).move)


def search(board: Board, depth: int, alpha: float, beta: float) -> float:
    return (maximize if board.south else minimize)(board, depth, alpha, beta)


def search_after(board: Board, move: int, depth: int, alpha: float, beta: float) -> float:
    made(move)
    return search(board.after(move), depth, alpha, beta)


@traced(position=Board.text, key="board")
def maximize(board: Board, depth: int, alpha: float, beta: float) -> float:
    if (known := settled(board, depth, alpha, beta)) is not None:
        return known
    best, best_move = -inf, -1
    for move in ordered(board):
        if best < beta and (value := search_after(board, move, depth - 1, max(alpha, best), beta)) > best:
            best, best_move = value, move
    return store(board, depth, alpha, beta, best, best_move)


@traced(position=Board.text, key="board")
def minimize(board: Board, depth: int, alpha: float, beta: float) -> float:
    if (known := settled(board, depth, alpha, beta)) is not None:
        return known
    best, best_move = inf, -1
    for move in ordered(board):
        if best > alpha and (value := search_after(board, move, depth - 1, alpha, min(beta, best))) < best:
            best, best_move = value, move
    return store(board, depth, alpha, beta, best, best_move)


def play_against_itself() -> None:
    global nodes
    board = Board()
    while board.moves():
        nodes = 0
        try:
            for depth in range(1, 12):
                search(board, depth, -inf, inf)
        except TimeoutError:
            pass
        board = board.after(table[board].move)


if __name__ == "__main__":
    play_against_itself()
