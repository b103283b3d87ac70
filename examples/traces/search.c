/* A search for Connect Four that prints a trace. Build and check it with:
 *   cc -O2 -DTTFUZZ_TRACE -o search THIS_FILE && ./search > search.trace && ttfuzz check search.trace */
#include <stdint.h>
#include <stdio.h>

#include "ttfuzz_trace.h"

enum { WIDTH = 7, HEIGHT = 6, WIN = 10000, WINS = WIN - 100, SLOTS = 1 << 16, MOST_NODES = 5000 };
enum { EMPTY, EXACT, LOWER, UPPER };

/* Each column has seven bits, of which the top one stays free. */
typedef struct {
  uint64_t own, all;
} Board;

typedef struct {
  uint64_t key;
  int value, depth, flag, column;
} Entry;

static Entry table[SLOTS];
static long nodes;

static uint64_t key_of(Board board) { return (board.own + board.all) * UINT64_C(0x9e3779b97f4a7c15); }
static int is_open(Board board, int column) { return !(board.all >> (7 * column + HEIGHT - 1) & 1); }

static Board after(Board board, int column) {
  const Board next = {board.own ^ board.all, board.all | (board.all + (UINT64_C(1) << 7 * column))};
  return next;
}

/* Counts the lines of so many stones. */
static int lines(uint64_t stones, int length) {
  int count = 0;
  for (int way = 0; way < 4; way++) {
    uint64_t starts = stones;
    for (int more = 1; more < length; more++) starts &= starts >> (way ? 5 + way : 1);
    for (; starts; starts &= starts - 1) count++;
  }
  return count;
}

static int evaluate(Board board) {
  const uint64_t other = board.own ^ board.all;
  return 9 * (lines(board.own, 3) - lines(other, 3)) + 2 * (lines(board.own, 2) - lines(other, 2));
}

/* The table counts a win from its node, and the search from the root. */
static int moved(int value, int plies) { return value > WINS ? value + plies : value < -WINS ? value - plies : value; }

/* The trace takes 0 for no move, so it gets a column plus 1. */
static void store(uint64_t key, int value, int depth, int flag, int column) {
  TTF_STORE(key, key >> 48, depth, TTF_BOUND(flag, LOWER, UPPER, EXACT), value, column + 1);
  table[key >> 48] = (Entry){key, value, depth, flag, column};
}
#define store(...) TTF_CALL(store(__VA_ARGS__))

static int search(Board board, int ply, int depth, int alpha, int beta);

static int search_node(Board board, int ply, int depth, int alpha, int beta) {
  if (++nodes > MOST_NODES) return TTF_GAVE_UP(), 0;
  if (lines(board.own ^ board.all, 4)) return ply - WIN;
  if (depth <= 0) return evaluate(board);
  const int slot = (int)(key_of(board) >> 48), is_known = table[slot].flag != EMPTY && table[slot].key == key_of(board);
  const int stored = moved(table[slot].value, -ply), flag = table[slot].flag, first = is_known ? table[slot].column : 3;
  TTF_NOW(depth, alpha, beta);
  if (is_known) TTF_ENTRY(key_of(board), slot, table[slot].depth, TTF_BOUND(flag, LOWER, UPPER, EXACT), table[slot].value, first + 1);
  if (is_known && table[slot].depth >= depth && (flag == EXACT || (flag == LOWER ? stored >= beta : stored <= alpha)))
    return TTF_HIT(stored), stored;
  int best = -WIN, best_column = first;
  for (int tried = 0; tried < WIDTH && best < beta; tried++) {
    const int column = (first + tried) % WIDTH, low = best > alpha ? best : alpha;
    if (!is_open(board, column)) continue;
    TTF_MOVE(column + 1);
    /* Late moves are searched less deeply, unless they surprise. The trace does not mind such pruning. */
    int value = tried == 0 ? WIN : -search(after(board, column), ply + 1, depth - 1 - (tried > 3), -low - 1, -low);
    if (value > low) value = -search(after(board, column), ply + 1, depth - 1, -beta, -low);
    if (nodes > MOST_NODES) return TTF_GAVE_UP(), 0;
    if (value > best) best = value, best_column = column;
  }
  if (best == -WIN) return 0;
  // alpha = -WIN;  // BUG: uncomment this line to store upper bounds as exact values
  store(key_of(board), moved(best, ply), depth, best <= alpha ? UPPER : best >= beta ? LOWER : EXACT, best_column);
  return best;
}

#ifdef TTFUZZ_TRACE
/* X is the side to move. The text comes from the board, and not from the key. */
static const char *text_of(Board board) {
  static char text[(WIDTH + 1) * HEIGHT];
  for (int place = 0; place < (WIDTH + 1) * HEIGHT - 1; place++) {
    const int x = place % (WIDTH + 1), bit = 7 * x + HEIGHT - 1 - place / (WIDTH + 1);
    text[place] = x == WIDTH ? '/' : board.own >> bit & 1 ? 'X' : board.all >> bit & 1 ? 'O' : '.';
  }
  return text;
}
#endif

/* The wrapper, through which every call goes. */
static int search(Board board, int ply, int depth, int alpha, int beta) {
  TTF_ENTER(ply, depth, alpha, beta, key_of(board), text_of(board));
  const int value = search_node(board, ply, depth, alpha, beta);
  TTF_LEAVE(value);
  return value;
}

/* Plays a game against itself, on one table. */
int main(void) {
  Board board = {0, 0};
  TTF_MATE(WIN);
  TTF_CLEAR();
  for (int move = 0; move < WIDTH * HEIGHT && !lines(board.own ^ board.all, 4); move++) {
    int column = 0;
    nodes = 0;
    for (int depth = 1; depth <= 12 && nodes <= MOST_NODES; depth++) {
      search(board, 0, depth, -WIN, WIN);
      if (table[key_of(board) >> 48].key == key_of(board)) column = table[key_of(board) >> 48].column;
    }
    while (!is_open(board, column)) column = (column + 1) % WIDTH;
    printf("bestmove %d\n", column + 1);
    board = after(board, column);
  }
  return 0;
}
