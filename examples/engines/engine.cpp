// A plain alpha-beta with a hidden table, on the kit in ttfuzz.h:
//   g++ -O2 -o engine examples/engines/engine.cpp && ./ttfuzz fuzz --engine ./engine
#include <algorithm>
#include <array>
#include <cstdint>

#include "ttfuzz.h"

namespace {

constexpr int kInfinity = 30000;

enum class Flag : std::uint8_t { kExact, kLower, kUpper };

struct Entry {
  std::uint64_t key = 0;
  int value = 0;
  std::int16_t depth = 0;
  Flag flag = Flag::kExact;
};

std::array<Entry, 128> table;

int Search(int alpha, int beta, int depth) {
  const std::uint64_t key = ttf_key();
  Entry& entry = table[key % table.size()];
  if (entry.key == key && entry.depth >= depth &&
      (entry.flag == Flag::kExact ||
       (entry.flag == Flag::kLower ? entry.value >= beta : entry.value <= alpha))) {
    return entry.value;
  }
  if (depth == 0 || ttf_move_count() == 0) return ttf_evaluate();

  int best = -kInfinity;
  for (int move = 0; move < ttf_move_count() && best < beta; move++) {
    ttf_make(move);
    best = std::max(best, -Search(-beta, -std::max(alpha, best), depth - 1));
    ttf_undo();
  }

  Flag flag = best <= alpha ? Flag::kUpper : best >= beta ? Flag::kLower : Flag::kExact;
  // if (best == alpha) flag = Flag::kExact;  // BUG: uncomment this line to store ties as exact
  entry = {key, best, static_cast<std::int16_t>(std::min(depth, INT16_MAX)), flag};
  return best;
}

}  // namespace

int main() {
  return ttf_serve("", [] { table.fill(Entry()); }, Search);
}
