"""Coins are taken from either end of a row. The argument is faulty, mended or renamed."""
import sys

import ttfuzz

STATE, ROW = sys.argv[1], (3, 8, 1, 5, 2, 6, 9, 4)
ENDS = ("first", "last") if STATE == "renamed" else ("left", "right")


class Adapter(ttfuzz.OwnGame):
    table = {}

    def start(self): return ROW, 0
    def moves(self, position): return ENDS[:len(position[0])]
    def white_to_move(self, position): return len(position[0]) % 2 == 0
    def evaluate(self, position): return position[1]
    def show(self, position): return f"{position[0]}\nlead {position[1]}"
    def forget(self): self.table.clear()
    def key(self, position): return position[0] if STATE == "faulty" else position

    def play(self, position, move):
        row, lead = position
        return (row[1:], -lead - row[0]) if move == ENDS[0] else (row[:-1], -lead - row[-1])

    def search(self, position, depth):
        key = self.key(position), depth
        if key not in self.table:
            values = [-self.search(self.play(position, move), depth - 1) for move in self.moves(position) if depth]
            self.table[key] = max(values, default=position[1])
        return self.table[key]


ttfuzz.serve_game(Adapter())
