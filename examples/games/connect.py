#!/usr/bin/env python3
"""Three in a row, on 4 columns of 4. Run it with: ttfuzz fuzz --game 'python3 THIS_FILE'"""

from __future__ import annotations

import ttfuzz

# ---- The program. Put your own in its place, or import it. ----

Board = tuple  # The columns, each a string of X and O from the bottom up.
SIZE, WIN = 4, 1000
LINES = [
    [(x + step * dx, y + step * dy) for step in range(3)]
    for x in range(SIZE) for y in range(SIZE) for dx, dy in ((1, 0), (0, 1), (1, 1), (1, -1))
    if x + 2 * dx < SIZE and 0 <= y + 2 * dy < SIZE
]  # fmt: skip
table: dict[Board, tuple[float, int, str]] = {}


def mover(board: Board) -> str:
    return "XO"[len("".join(board)) % 2]


def evaluate(board: Board) -> int:
    """Counts the pieces in lines that are still open, for the side to move."""
    rows = [column.ljust(SIZE, ".") for column in board]
    own, score = mover(board), 0
    for (ax, ay), (bx, by), (cx, cy) in LINES:
        line = rows[ax][ay] + rows[bx][by] + rows[cx][cy]
        mine = line.count(own)
        theirs = 3 - mine - line.count(".")
        if theirs == 3:
            return -WIN
        score += 0 if mine and theirs else mine * mine - theirs * theirs
    return score


def open_columns(board: Board) -> list[int]:
    return [x for x in range(SIZE) if len(board[x]) < SIZE]


def drop(board: Board, x: int) -> Board:
    return (*board[:x], board[x] + mover(board), *board[x + 1 :])


def negamax(board: Board, depth: int, alpha: float, beta: float) -> float:
    if board in table:
        value, stored_depth, flag = table[board]
        if stored_depth >= depth and (flag == "exact" or (value >= beta if flag == "lower" else value <= alpha)):
            return value
    score = evaluate(board)
    if depth == 0 or score == -WIN or not open_columns(board):
        return score
    best = -float("inf")
    for x in open_columns(board):
        best = max(best, -negamax(drop(board, x), depth - 1, -beta, -max(alpha, best)))
        if best >= beta:
            break
    flag = "upper" if best <= alpha else "lower" if best >= beta else "exact"
    # flag = "exact"  # BUG: uncomment this line to store bounds as exact values
    table[board] = (best, depth, flag)
    return best


# ---- The adapter, which lends ttfuzz the rules. ----


class Adapter(ttfuzz.OwnGame):
    def start(self) -> Board:
        return ("",) * SIZE

    def moves(self, board: Board) -> list[int]:
        return [] if evaluate(board) == -WIN else open_columns(board)

    def play(self, board: Board, move: int) -> Board:
        return drop(board, move)

    def white_to_move(self, board: Board) -> bool:
        return mover(board) == "X"

    def evaluate(self, board: Board) -> int:
        return evaluate(board)

    def show(self, board: Board) -> str:
        return "\n".join(" ".join(column[y : y + 1] or "." for column in board) for y in reversed(range(SIZE)))

    def forget(self) -> None:
        table.clear()

    def search(self, board: Board, depth: int) -> float:
        return negamax(board, depth, -float("inf"), float("inf"))

    def key(self, board: Board) -> Board:
        return board


if __name__ == "__main__":
    ttfuzz.serve_game(Adapter())
