// Two players take coins from either end of two rows, and the richer one wins. Positions are copied.
// Build and run it with: c++ -O2 -o adapter THIS_FILE && ttfuzz fuzz --game ./adapter
#include <algorithm>
#include <string>
#include <unordered_map>
#include <vector>

#include "ttfuzz_game.h"

// ---- The program. Put your own in its place, or link it. ----

namespace {
const char ROWS[2][7] = {"381526", "29471"};
const int INFINITE = 1000;

struct Position {
  int ends[4] = {0, 6, 0, 5};  // Each row's first coin, and the place after its last.
  int lead = 0;                // For the side to move.
  bool white = true;

  std::vector<int> moves() const {
    std::vector<int> found;
    for (int end = 0; end < 4; end++)
      if (ends[end | 1] - ends[end & 2] > end % 2) found.push_back(end);
    return found;
  }

  Position after(int end) const {
    Position next = *this;
    const int place = end % 2 ? --next.ends[end] : next.ends[end]++;
    next.lead = -(lead + ROWS[end / 2][place] - '0');
    next.white = !white;
    return next;
  }

  uint64_t key() const {
    uint64_t bits = static_cast<uint64_t>(lead + 128);
    // bits = 0;  // BUG: uncomment this line to leave the score out of the key
    for (int end = 0; end < 4; end += 2) bits = bits << 8 | ((1u << ends[end + 1]) - (1u << ends[end]));
    return bits * 0x9e3779b97f4a7c15u;
  }
};

struct Entry {
  int depth, least, most;
};
std::unordered_map<uint64_t, Entry> table;

int negamax(const Position &position, int depth, int alpha, int beta) {
  const auto found = table.find(position.key());
  if (found != table.end() && found->second.depth >= depth) {
    const Entry &entry = found->second;
    if (entry.least >= beta || entry.least == entry.most) return entry.least;
    if (entry.most <= alpha) return entry.most;
  }
  if (depth == 0 || position.moves().empty()) return position.lead;
  int best = -INFINITE;
  for (int end : position.moves()) {
    best = std::max(best, -negamax(position.after(end), depth - 1, -beta, -std::max(alpha, best)));
    if (best >= beta) break;
  }
  table[position.key()] = {depth, best > alpha ? best : -INFINITE, best < beta ? best : INFINITE};
  return best;
}

Position here;
}  // namespace

// ---- The adapter, which lends ttfuzz the rules. ----

int main() {
  ttf_game game = {};
  game.position = &here;
  game.position_size = sizeof here;
  game.start = [] { here = Position(); };
  game.moves = [](ttf_game_move *moves) {
    const std::vector<int> found = here.moves();
    return static_cast<int>(std::copy(found.begin(), found.end(), moves) - moves);
  };
  game.make = [](ttf_game_move move) { here = here.after(static_cast<int>(move)); };
  game.name = [](ttf_game_move move, char *text) { snprintf(text, TTF_LONGEST_MOVE, "%s%d", move % 2 ? "right" : "left", move < 2 ? 1 : 2); };
  game.white_to_move = []() -> int { return here.white; };
  game.evaluate = []() -> double { return here.lead; };
  game.show = [](char *text) {
    std::string rows;
    for (int row = 0; row < 2; row++, rows += '\n')
      for (int place = 0; ROWS[row][place] != 0; place++)
        rows += place >= here.ends[2 * row] && place < here.ends[2 * row + 1] ? ROWS[row][place] : '.';
    snprintf(text, TTF_LONGEST_TEXT, "%slead %d", rows.c_str(), here.lead);
  };
  game.forget = [] { table.clear(); };
  game.search = [](int depth, ttf_game_move *) -> double { return negamax(here, depth, -INFINITE, INFINITE); };
  game.key = [] { return here.key(); };
  return ttf_serve_game(&game, "");
}
