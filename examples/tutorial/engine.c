/* A small chess engine with null moves, reductions and a table that has a bug. docs/tutorial-trace.md finds it. */
#include "board.h"
#include "ttfuzz_trace.h"

enum { MATE = 30000, MATES = MATE - 1000, INFINITE = 30001, SLOTS = 1 << 16 };
enum { EMPTY, EXACT, LOWER, UPPER };

typedef struct {
  uint64_t key;
  int move, value, depth, flag;
} Entry;

static Entry table[SLOTS];
static long nodes_left;
static int stopped, root_move;

/* The search counts a mate from the root, and the table from the entry's own position. */
static int adjusted(int value, int plies) { return value > MATES ? value + plies : value < -MATES ? value - plies : value; }

static void store(uint64_t key, int move, int value, int depth, int flag) {
  TTF_STORE(key, key % SLOTS, depth, TTF_BOUND(flag, LOWER, UPPER, EXACT), value, move);
  table[key % SLOTS] = (Entry){key, move, value, depth, flag};
}
#define store(...) TTF_CALL(store(__VA_ARGS__))

static int search_node(const Board *board, int ply, int depth, int alpha, int beta);

static int search(const Board *board, int ply, int depth, int alpha, int beta) {
  TTF_ENTER(ply, depth, alpha, beta, board->key, fen_of(board));
  const int value = search_node(board, ply, depth, alpha, beta);
  TTF_LEAVE(value);
  return value;
}

static int search_node(const Board *board, int ply, int depth, int alpha, int beta) {
  stopped = --nodes_left < 0 && root_move;
  if (stopped) return TTF_GAVE_UP(), 0;
  if (ply > 0 && is_repeated(board)) return 0;
  if (ply >= MOST_PLIES) return evaluate(board);

  TTF_NOW(depth, alpha, beta);
  const Entry *slot = &table[board->key % SLOTS];
  const Entry entry = slot->key == board->key ? *slot : (Entry){0, 0, 0, 0, EMPTY};
  if (entry.flag != EMPTY) TTF_ENTRY(board->key, board->key % SLOTS, entry.depth, TTF_BOUND(entry.flag, LOWER, UPPER, EXACT), entry.value, entry.move);
  const int stored = adjusted(entry.value, -ply);
  if (beta - alpha == 1 && entry.depth >= depth && (entry.flag == EXACT || (entry.flag == LOWER && stored >= beta) || (entry.flag == UPPER && stored <= alpha)))
    return TTF_HIT(stored), stored;

  const int is_check = in_check(board, board->white), is_quiescent = depth <= 0 && !is_check;
  int moves[MOST_MOVES], best = is_quiescent ? evaluate(board) : -INFINITE, best_move = 0, tried = 0;
  const int count = list_moves(board, moves);
  Board next = *board;
  if (beta - alpha == 1 && !is_check && depth >= 3 && count > 20 && abs(beta) < MATES && evaluate(board) >= beta) {
    pass(&next);
    TTF_MOVE(0);
    if (-search(&next, ply + 1, depth - 3, -beta, 1 - beta) >= beta) return beta;
  }
  for (int place = 0; place < count && best < beta && !stopped; place++) {
    const int move = pick(board, moves + place, count - place, entry.move), low = best > alpha ? best : alpha;
    if ((is_quiescent && !is_loud(board, move)) || !play(board, move, &next)) continue;
    TTF_MOVE(move);
    const int left = depth > 0 ? depth - 1 : 0, is_late = tried >= 3 && left >= 2 && !is_loud(board, move);
    int value = tried++ == 0 ? INFINITE : -search(&next, ply + 1, left - is_late, -low - 1, -low);
    if (value > low) value = -search(&next, ply + 1, left, -beta, -low);
    if (value > best) best = value, best_move = move;
  }
  if (stopped) return 0;
  if (best == -INFINITE) return is_check ? ply - MATE : 0;

  if (ply == 0) root_move = best_move;
  store(board->key, best_move, adjusted(best, ply), depth, best < alpha ? UPPER : best >= beta ? LOWER : EXACT);
  return best;
}

static void go(const Board *board, const char *line) {
  const int deepest = strstr(line, "depth ") ? atoi(strstr(line, "depth ") + 6) : 6;
  nodes_left = strstr(line, "nodes ") ? atol(strstr(line, "nodes ") + 6) : 1000000;
  stopped = root_move = 0;
  for (int depth = 1; depth <= deepest && !stopped; depth++) {
    const int value = search(board, 0, depth, -INFINITE, INFINITE), mate = value > 0 ? (MATE - value + 1) / 2 : -(MATE + value) / 2;
    if (!stopped) printf("info depth %d score %s %d pv %s\n", depth, abs(value) > MATES ? "mate" : "cp", abs(value) > MATES ? mate : value, name_of(root_move));
  }
  printf("bestmove %s\n", name_of(root_move));
}

static uint64_t draw(void) {
  static uint64_t state;
  state = state * 6364136223846793005u + 1442695040888963407u;
  return (state ^ state >> 29) * 0xbf58476d1ce4e5b9u ^ state >> 32;
}

int main(void) {
  static char line[8192];
  Board board = {0};
  for (int place = 0; place < 128 * 128; place++) of_man[place / 128][place % 128] = draw();
  for (int place = 0; place < 128; place++) of_castling[place % 16] = draw(), of_passant[place] = draw();
  of_side = draw();
  while (fflush(stdout) == 0 && fgets(line, sizeof line, stdin) && strncmp(line, "quit", 4) != 0) {
    if (strncmp(line, "ucinewgame", 10) == 0) memset(table, 0, sizeof table);
    else if (strncmp(line, "uci", 3) == 0) puts("id name Tutorial\nuciok");
    else if (strncmp(line, "isready", 7) == 0) puts("readyok");
    else if (strncmp(line, "position", 8) == 0) set_up(&board, line);
    else if (strncmp(line, "go", 2) == 0) go(&board, line);
  }
  return 0;
}
