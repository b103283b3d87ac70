#!/usr/bin/env python3
"""An engine for ttfuzz: ./ttfuzz fuzz --engine 'python3 examples/engines/engine.py'"""
import sys

INFINITY = 30000
EXACT, LOWER, UPPER = range(3)


class Stopped(Exception):
    """The clock ran out. Unwinding by exception keeps unfinished values out of the table."""


class Engine:
    def __init__(self) -> None:
        self.scores: dict[int, int] = {}
        self.children: dict[int, list[int]] = {}
        self.table: dict[int, tuple[int, int, int]] = {}
        self.visited: list[int] = []
        self.stop = 0

    def search(self, node: int, alpha: int, beta: int, depth: int) -> tuple[int, int | None]:
        """Returns the value for the side to move, and the best move if it searched any."""
        if self.stop and len(self.visited) == self.stop:
            raise Stopped
        self.visited.append(node)
        if node in self.table:
            value, stored_depth, flag = self.table[node]
            if stored_depth >= depth and (
                flag == EXACT or (value >= beta if flag == LOWER else value <= alpha)
            ):
                return value, None
        if depth == 0 or not self.children[node]:
            return self.scores[node], None

        best, best_move = -INFINITY, None
        for move, child in enumerate(self.children[node]):
            value = -self.search(child, -beta, -max(alpha, best), depth - 1)[0]
            if value > best:
                best, best_move = value, move
            if best >= beta:
                break

        flag = UPPER if best <= alpha else LOWER if best >= beta else EXACT
        # flag = EXACT  # BUG: uncomment this line to store bounds as exact values
        self.table[node] = (best, depth, flag)
        return best, best_move

    def answer(self, words: list[str]) -> str:
        self.visited = []
        self.stop = int(words[5]) if len(words) > 4 else 0
        try:
            value, move = self.search(*map(int, words[:4]))
        except Stopped:
            value, move = 0, None
        best = "" if move is None else f" move {move}"
        return f"value {value}{best} visited {' '.join(map(str, self.visited))}"


def main() -> None:
    engine = Engine()
    for line in sys.stdin:
        command, *words = line.split()
        if command == "node":
            node, colour, evaluation, _, *children = map(int, words)
            engine.scores[node] = colour * evaluation
            engine.children[node] = children
        elif command == "search":
            print(engine.answer(words), flush=True)
        elif command == "game":
            engine = Engine()
        elif command == "clear":
            engine.table.clear()
        elif command == "ttfuzz":
            print("ready stop", flush=True)
        elif command == "quit":
            break


if __name__ == "__main__":
    main()
