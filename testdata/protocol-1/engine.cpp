// An engine for ttfuzz:
//   g++ -O2 -o engine examples/engines/engine.cpp && ./ttfuzz fuzz --engine ./engine
#include <algorithm>
#include <iostream>
#include <string>
#include <vector>

namespace {

constexpr int kInfinity = 30000;

enum class Flag { kExact, kLower, kUpper };

struct Entry {
  int value = 0;
  int depth = -1;  // Too shallow for every search, so it stands for no entry.
  Flag flag = Flag::kExact;
};

struct Node {
  int score = 0;
  std::vector<int> children;
};

std::vector<Node> nodes;
std::vector<Entry> table;

int Search(int node, int alpha, int beta, int depth) {
  const Entry entry = table[node];
  if (entry.depth >= depth &&
      (entry.flag == Flag::kExact ||
       (entry.flag == Flag::kLower ? entry.value >= beta : entry.value <= alpha))) {
    return entry.value;
  }
  if (depth == 0 || nodes[node].children.empty()) return nodes[node].score;

  int best = -kInfinity;
  for (int child : nodes[node].children) {
    best = std::max(best, -Search(child, -beta, -std::max(alpha, best), depth - 1));
    if (best >= beta) break;
  }

  Flag flag = best <= alpha ? Flag::kUpper : best >= beta ? Flag::kLower : Flag::kExact;
  // if (best == alpha) flag = Flag::kExact;  // BUG: uncomment this line to store ties as exact
  table[node] = {best, depth, flag};
  return best;
}

int Read() {
  int number = 0;
  std::cin >> number;
  return number;
}

}  // namespace

int main() {
  std::ios::sync_with_stdio(false);
  for (std::string command; std::cin >> command && command != "quit";) {
    if (command == "node") {
      Node& node = nodes[Read()];
      const int colour = Read();
      node.score = colour * Read();
      node.children.resize(Read());
      for (int& child : node.children) child = Read();
    } else if (command == "search") {
      const int node = Read(), alpha = Read(), beta = Read(), depth = Read();
      std::cout << "value " << Search(node, alpha, beta, depth) << std::endl;
    } else if (command == "game" || command == "clear") {
      if (command == "game") nodes.resize(Read());
      table.assign(nodes.size(), Entry());
    } else if (command == "ttfuzz") {
      Read();
      std::cout << "ready" << std::endl;
    }
  }
}
