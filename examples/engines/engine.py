#!/usr/bin/env python3
"""An engine on the kit in ttfuzz.py. Run it with: ttfuzz fuzz --engine 'python3 THIS_FILE'"""

from __future__ import annotations

import ttfuzz
from ttfuzz import EXACT, LOWER, UPPER

INFINITY = 30000


class Engine:
    """Put your own search in its place, and let it ask the board what this one does."""

    def __init__(self, board: ttfuzz.Board) -> None:
        self.board = board
        self.table: dict[int, tuple[int, int, str]] = {}

    def search(self, alpha: int, beta: int, depth: int) -> int:
        board, key = self.board, self.board.key()
        if key in self.table:
            value, stored_depth, flag = self.table[key]
            if stored_depth >= depth and (
                flag == EXACT or (value >= beta if flag == LOWER else value <= alpha)
            ):
                board.hit()
                return value
        if depth == 0 or not board.moves():
            return board.evaluate()
        best = -INFINITY
        for move in board.moves():
            board.make(move)
            value = -self.search(-beta, -max(alpha, best), depth - 1)
            board.undo()
            if board.stopped():
                return 0
            if value > best:
                best = value
                board.best_move(move)
            if best >= beta:
                break
        flag = UPPER if best <= alpha else LOWER if best >= beta else EXACT
        # flag = EXACT  # BUG: uncomment this line to store bounds as exact values
        self.table[key] = (best, depth, flag)
        board.stored(best, depth, flag)
        return best


if __name__ == "__main__":
    ttfuzz.serve(lambda board: Engine(board).search, ready="stop table")
