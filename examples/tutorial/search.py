"""The search of docs/tutorial.md: alpha-beta with a table, and one bug."""

import ttfuzz
from ttfuzz import EXACT, LOWER, UPPER


def new_search(board):
    table = {}

    def search(alpha, beta, depth):
        entry = table.get(board.key())
        if entry is not None:
            value, flag = entry["value"], entry["flag"]
            if flag == EXACT or (value >= beta if flag == LOWER else value <= alpha):
                board.hit()
                return value
        if depth == 0 or not board.moves():
            return board.evaluate()

        best = -30000
        for move in board.moves():
            board.make(move)
            best = max(best, -search(-beta, -max(alpha, best), depth - 1))
            board.undo()
            if best >= beta:
                break

        flag = UPPER if best <= alpha else LOWER if best >= beta else EXACT
        table[board.key()] = {"value": best, "flag": flag, "depth": depth}
        board.stored(best, depth, flag)
        return best

    return search


ttfuzz.serve(new_search, "table")
