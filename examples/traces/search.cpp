// A search for Kalah that prints a trace. Its values are South's, and a side can move twice in a row.
// Build and check it with:
//   c++ -O2 -DTTFUZZ_TRACE -o search THIS_FILE && ./search > search.trace && ttfuzz check search.trace
#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdio>
#include <numeric>
#include <string>
#include <unordered_map>

#include "ttfuzz_trace.h"

namespace {
const int INFINITE = 1000;

struct Board {
  std::array<int, 14> pits{{4, 4, 4, 4, 4, 4, 0, 4, 4, 4, 4, 4, 4, 0}};  // Each side's six, and then its store.
  bool south = true;

  int seeds(int from, int to) const { return std::accumulate(pits.begin() + from, pits.begin() + to, 0); }
  bool is_over() const { return seeds(0, 6) == 0 || seeds(7, 13) == 0; }
  int evaluate() const { return is_over() ? seeds(0, 7) - seeds(7, 14) : pits[6] - pits[13]; }

  Board after(int pit) const {
    Board next = *this;
    const int store = south ? 6 : 13;
    int left = pits[pit];
    for (next.pits[pit] = 0; left > 0; left--) next.pits[pit = (pit + (pit + 1 == 19 - store ? 2 : 1)) % 14]++;
    next.south = south == (pit == store);
    return next;
  }

  uint64_t key() const {
    uint64_t bits = south;
    for (int count : pits) bits = (bits ^ bits >> 29) * 0xbf58476d1ce4e5b9u + 64u * static_cast<uint64_t>(count) + 1;
    return bits;
  }

  // For the trace. It comes from the board, and not from the key.
  std::string text() const {
    std::string all = south ? "S" : "N";
    for (int count : pits) all += " " + std::to_string(count);
    return all;
  }
};

struct Entry {
  int depth, least, most, pit;
};
std::unordered_map<uint64_t, Entry> table;

// An entry with two bounds prints two lines. The trace takes 0 for no move, so it gets a pit plus 1.
void store(uint64_t key, Entry entry TTF_CALLER) {
  TTF_STORE(key, key, entry.depth, "lower", entry.least, entry.pit + 1);
  TTF_STORE(key, key, entry.depth, "upper", entry.most, entry.pit + 1);
  table[key] = entry;
}

Entry probe(uint64_t key) {
  const auto found = table.find(key);
  if (found == table.end()) return {0, -INFINITE, INFINITE, 0};
  TTF_ENTRY(key, key, found->second.depth, "lower", found->second.least, found->second.pit + 1);
  TTF_ENTRY(key, key, found->second.depth, "upper", found->second.most, found->second.pit + 1);
  return found->second;
}

int search(const Board &board, int ply, int depth, int alpha, int beta);

int search_node(const Board &board, int ply, int depth, int alpha, int beta) {
  if (depth == 0 || board.is_over()) return board.evaluate();
  Entry entry = probe(board.key());
  // if (entry.depth > 0) entry.depth++;  // BUG: uncomment this line to use entries that are one ply too shallow
  TTF_NOW(depth, alpha, beta);
  if (entry.depth >= depth && (entry.least >= beta || entry.least == entry.most)) return TTF_HIT(entry.least), entry.least;
  if (entry.depth >= depth && entry.most <= alpha) return TTF_HIT(entry.most), entry.most;
  int best = board.south ? -INFINITE : INFINITE, best_pit = 0;
  for (int tried = 0; tried < 6 && (board.south ? best < beta : best > alpha); tried++) {
    const int pit = (entry.pit + tried) % 6, square = pit + (board.south ? 0 : 7);
    if (board.pits[square] == 0) continue;
    TTF_MOVE(pit + 1);
    const int value = search(board.after(square), ply + 1, depth - 1, board.south ? std::max(alpha, best) : alpha, board.south ? beta : std::min(beta, best));
    if (board.south ? value > best : value < best) best = value, best_pit = pit;
  }
  store(board.key(), {depth, best > alpha ? best : -INFINITE, best < beta ? best : INFINITE, best_pit});
  return best;
}

// The wrapper, through which every call goes.
int search(const Board &board, int ply, int depth, int alpha, int beta) {
  TTF_ENTER(ply, depth, alpha, beta, board.key(), board.text().c_str());
  const int value = search_node(board, ply, depth, alpha, beta);
  TTF_LEAVE(value);
  return value;
}
}  // namespace

// Plays a game against itself, on one table.
int main() {
  TTF_CLEAR();
  for (Board board; !board.is_over();) {
    for (int depth = 1; depth <= 7; depth++) search(board, 0, depth, -INFINITE, INFINITE);
    const int pit = table[board.key()].pit;
    std::printf("bestmove %d\n", pit + 1);
    board = board.after(pit + (board.south ? 0 : 7));
  }
}
