"""A search in the shape of a chess engine's, for `waiting`. Its arguments: hooks, a bug, or both."""

from __future__ import annotations

import sys

import ttfuzz
from ttfuzz import EXACT, LOWER, UPPER

INFINITY, MATE, LEAST_MATE = 32001, 32000, 31000
WORDS = set(sys.argv[1:])


def shifted(value: int, plies: int) -> int:
    if "mate-unadjusted" in WORDS or abs(value) < LEAST_MATE:
        return value
    return value + plies if value > 0 else value - plies


class Engine:
    def __init__(self, board: ttfuzz.Board) -> None:
        self.board = board
        self.table: dict[int, tuple[int, int, str, int]] = {}

    def deepen(self, _alpha: int, _beta: int, depth: int) -> int:
        return [self.search(-INFINITY, INFINITY, each) for each in range(1, depth + 1)][-1]

    def quiesce(self, alpha: int, beta: int) -> int:
        board = self.board
        best = board.evaluate()
        for move in board.captures():
            if best >= beta:
                break
            board.make(move)
            best = max(best, -self.search(-beta, -max(alpha, best), 0))
            board.undo()
        return best

    def search(self, alpha: int, beta: int, depth: int) -> int:
        board = self.board
        if not board.moves():
            return board.ply() - MATE if board.is_mate() else 0
        if depth == 0:
            return self.quiesce(alpha, beta)
        key = board.key()
        value, stored_depth, flag, first = self.table.get(key, (0, -1, EXACT, 0))
        value = shifted(value, -board.ply())
        needed = 0 if "no-depth-check" in WORDS else depth
        if board.ply() > 0 and stored_depth >= needed:
            if flag == EXACT or (value >= beta if flag == LOWER else value <= alpha):
                board.hit()
                return value
        best, best_move = -INFINITY, first
        for move in sorted(board.moves(), key=lambda each: each != first):
            board.make(move)
            value = -self.search(-beta, -max(alpha, best), depth - 1)
            board.undo()
            if value > best:
                best, best_move = value, move
                board.best_move(move)
            if best >= beta:
                break
        flag = UPPER if best <= alpha else LOWER if best >= beta else EXACT
        flag = EXACT if "no-flags" in WORDS else flag
        self.table[key] = (shifted(best, board.ply()), depth, flag, best_move)
        board.stored(shifted(best, board.ply()), depth, flag)
        return best


if __name__ == "__main__":
    hooks = " table" if "hooks" in WORDS else ""
    ttfuzz.serve(lambda board: Engine(board).deepen, f"infinity {INFINITY} mate {MATE} captures root fullwindow{hooks}")
