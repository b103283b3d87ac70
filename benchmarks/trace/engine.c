/* A small UCI chess engine with the pruning of a strong one, on which the trace is tested and measured.
 * Each argument switches on a fault or a habit; `on("...")` shows where. With `entries` it prints its stores, entries and moves.
 *   cc -O2 -DTTFUZZ_TRACE -I examples/traces -o engine benchmarks/trace/engine.c */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../examples/tutorial/board.h"
#include "ttfuzz_trace.h"

static int word_count;
static char **words;

static int has_word(const char *word) {
  for (int place = 1; place < word_count; place++)
    if (strcmp(words[place], word) == 0) return 1;
  return 0;
}

/* Looks a word up only once for each place that asks. */
static int remembered(int line, const char *word) {
  static signed char known[4096];
  if (!known[line]) known[line] = has_word(word) ? 1 : -1;
  return known[line] > 0;
}
#define on(word) remembered(__COUNTER__, word)

/* ---- Faults of the key ---- */

static int play_faultily(const Board *board, int move, Board *next) {
  const int is_legal = play(board, move, next), to = to_of(move);
  if (promotion_of(move) && on("key-promotion")) next->key ^= of_man[(int)next->men[to]][to] ^ of_man[(int)board->men[from_of(move)]][to];
  if (promotion_of(move) && on("key-promotion-square")) next->key ^= of_man[(int)board->men[from_of(move)]][from_of(move)] ^ of_man[(int)board->men[from_of(move)]][to];
  if (tolower(board->men[from_of(move)]) == 'k' && from_of(move) - to == 2 && on("key-long-castling")) next->key ^= of_man['R'][to + 1] ^ of_man['r'][to + 1];
  if (on("key-castling-stale")) next->key ^= of_castling[board->castling] ^ of_castling[next->castling];
  return is_legal;
}

/* ---- The table ---- */

enum { MATE = 30000, MATES = MATE - 1000, INFINITE = 30001, SLOTS = 1 << 15, EXACT = 0, LOWER = 1, UPPER = 2 };

typedef struct {
  uint64_t check;
  int move, value, depth, flag;
} Entry;

static Entry table[SLOTS];
static int searches;

static Entry *slot_of(uint64_t key) { return &table[key % (on("tiny-table") ? 256 : SLOTS)]; }
static uint64_t check_of(uint64_t key) { return on("index-is-check") ? key & 0xffff : on("16-bit-check") ? key >> 48 : key; }

static void forget(void) {
  for (int slot = 0; slot < SLOTS; slot++) table[slot] = (Entry){0, 0, 0, on("empty-slot") ? 0 : -1, EXACT};
}

static int adjusted(int value, int plies) { return value > MATES ? value + plies : value < -MATES ? value - plies : value; }

static void store(uint64_t key, int ply, int move, int value, int depth, int flag) {
  if (flag == UPPER && on("no-upper-bounds")) return;
  if (flag == UPPER ? on("fail-low-exact") : on("fail-high-exact")) flag = EXACT;
  if (flag != EXACT && on("swapped-bounds")) flag = LOWER + UPPER - flag;
  const int plies = on("mates-unadjusted") || (value < 0 && on("losses-unadjusted")) ? 0 : on("mate-sign") ? -ply : ply;
  if (on("stored-too-deep") && depth > 0) depth++;
  if (on("entries")) TTF_STORE(key, slot_of(key), depth, TTF_BOUND(flag, LOWER, UPPER, EXACT), adjusted(value, plies), move);
  if (on("keeps-evicted-move") && flag == UPPER) move = slot_of(key)->move;
  if (on("age-spills")) depth += searches / 64;
  if (on("key-on-old-entry") && key % 101 == 0) slot_of(key)->check = check_of(key);
  else *slot_of(key) = (Entry){check_of(key), move, adjusted(value, plies), depth, flag};
}
#define store(...) TTF_CALL(store(__VA_ARGS__))

/* Tells whether the table settles a node. It gives the entry's move in any case. */
static int probe(uint64_t key, int ply, int depth, int alpha, int beta, Entry *entry) {
  *entry = *slot_of(key);
  if (entry->check != check_of(key) && !on("no-key-check")) *entry = (Entry){0, 0, 0, -1, EXACT};
  else if (on("entries")) TTF_ENTRY(key, slot_of(key), entry->depth, TTF_BOUND(entry->flag, LOWER, UPPER, EXACT), entry->value, entry->move);
  entry->value = adjusted(entry->value, on("mates-unadjusted") || on("lookup-unadjusted") ? 0 : -ply);
  const int needed = on("no-depth-check") ? 0 : depth + on("depth-strict") - (depth > 1 && on("one-ply-shallow"));
  return entry->depth >= needed && (beta - alpha == 1 || on("cuts-off-the-line") || (ply == 0 && on("cuts-off-the-root"))) &&
         (entry->flag == EXACT || on("flag-ignored") || (entry->flag == LOWER ? entry->value >= beta + on("beta-strict") : entry->value <= alpha));
}

/* ---- The search ---- */

static long nodes, most_nodes;
static int stopped, root_move, lines = 1, found[8], found_count;

static int search(const Board *board, int ply, int depth, int alpha, int beta, int excluded);

static int was_found(int move) {
  for (int line = 0; line < found_count; line++)
    if (found[line] == move) return 1;
  return 0;
}

/* Returns a value at least beta, if a null move or a capture shows one at less depth. */
static int guess(const Board *board, int ply, int depth, int beta, int *moves, int count) {
  Board next = *board;
  if (depth >= 3 && evaluate(board) >= beta && count > 12) {
    pass(&next);
    if (on("entries")) TTF_MOVE(0);
    if (board->passant >= 0 && on("key-null-passant")) next.key ^= of_passant[board->passant];
    if (-search(&next, ply + 1, depth - 3, -beta, 1 - beta, 0) >= beta) return beta;
  }
  for (int place = 0; depth >= 5 && place < count && !stopped; place++) {
    if (!is_loud(board, moves[place]) || !play_faultily(board, moves[place], &next)) continue;
    if (on("entries")) TTF_MOVE(moves[place]);
    const int value = -search(&next, ply + 1, depth - 4, -beta - 100, -beta - 99, 0);
    if (value >= beta + 100 && value < MATES && (!stopped || on("probcut-after-stop"))) {
      store(board->key, ply, moves[place], value, depth - 3, LOWER);
      return value - 100;
    }
  }
  return -INFINITE;
}

static int search_node(const Board *board, int ply, int depth, int alpha, int beta, int excluded) {
  if (stopped || (stopped = ++nodes > most_nodes && root_move)) {
    if (!on("stopped-is-flag") || depth > 0) return TTF_GAVE_UP(), 0;
  }
  const int is_draw = ply > 0 && is_repeated(board);
  if (is_draw && !on("lookup-before-repetition")) return 0;
  if (ply >= MOST_PLIES) return evaluate(board);
  const int is_check = in_check(board, board->white), first_alpha = alpha;
  if (on("raises-depth") && depth > 0 && board->key % 16 == 0) depth += board->key % 32 ? 1 : -1;
  if (!on("no-now")) TTF_NOW(depth, alpha, beta);
  Entry entry;
  if (probe(board->key, ply, depth, alpha, beta, &entry) && (ply > 0 || (on("cuts-off-the-root") && entry.flag == EXACT && !found_count)) && !excluded) {
    if (!on("no-hit")) TTF_HIT(entry.value);
    if (ply == 0) found[0] = entry.move;
    return entry.value;
  }
  if (is_draw) return 0;
  if (ply > 0 && entry.depth >= depth && entry.flag == UPPER && entry.value > alpha && entry.value < beta && on("upper-raises-alpha")) {
    alpha = entry.value;
    TTF_NOW(depth, alpha, beta);
  }
  const int is_quiescent = depth <= 0 && !is_check;
  int moves[MOST_MOVES], best = is_quiescent ? evaluate(board) : -INFINITE, best_move = 0, last_move = 0, tried = 0;
  if (best >= beta) return best;
  const int count = list_moves(board, moves);
  if (beta - alpha == 1 && !is_check && !excluded && abs(beta) < MATES - 200 && depth > 0) {
    const int value = depth < 3 && evaluate(board) - 120 * depth >= beta && count > 12 ? beta : guess(board, ply, depth, beta, moves, count);
    if (stopped) return TTF_GAVE_UP(), 0;
    if (value >= beta) return value;
  }
  for (int place = 0; place < count && best < beta; place++) {
    Board next;
    const int move = pick(board, moves + place, count - place, on("no-table-move") ? 0 : entry.move);
    if (move == excluded || (ply == 0 && was_found(move)) || (is_quiescent && !is_loud(board, move)) || !play_faultily(board, move, &next)) continue;
    if (on("entries")) TTF_MOVE(move);
    if (best > alpha) alpha = best;
    int left = depth > 0 ? depth - 1 + is_check : 0, value = INFINITE;
    if (move == entry.move && ply > 0 && depth >= 4 && entry.flag != UPPER && entry.depth >= depth - 3 && abs(entry.value) < MATES && !excluded && !is_check)
      left += search(board, ply, depth / 2, entry.value - 41, entry.value - 40, move) < entry.value - 40;
    if (tried >= 3 && left >= 2 && !is_loud(board, move) && !is_check && best > -MATES) value = -search(&next, ply + 1, left - 1 - (tried > 9), -alpha - 1, -alpha, 0);
    if (tried++ > 0 && value > alpha) value = -(on("bypass") ? search_node : search)(&next, ply + 1, left, -alpha - 1, -alpha, 0);
    if (tried == 1 || (value > alpha && value < beta)) value = -search(&next, ply + 1, left, -beta, -alpha, 0);
    if (stopped) TTF_GAVE_UP();
    if (stopped && !on("stores-when-stopped")) return 0;
    if (value > best) best = value, best_move = move;
    last_move = move;
  }
  if (best == -INFINITE) return excluded || (ply == 0 && found_count) ? alpha : is_check ? ply - MATE : 0;
  if (ply == 0 && found_count && on("later-lines-mated")) return -MATE;
  if (ply == 0 && !stopped) found[found_count] = best_move;
  const int is_upper = on("tie-exact") ? best < first_alpha : best <= first_alpha || (on("never-exact") && best < beta);
  if (excluded ? on("stores-singular") : ply > 0 || found_count == 0 || on("stores-later-lines"))
    store(board->key, ply, on("stores-last-move") ? last_move : best_move, best, depth + (depth == 0 && on("quiescence-too-deep") ? 2 : 0), is_upper ? UPPER : best >= beta ? LOWER : EXACT);
  return best;
}

static int search(const Board *board, int ply, int depth, int alpha, int beta, int excluded) {
  TTF_ENTER(ply, depth, alpha, beta, board->key, fen_of(board));
  const int value = search_node(board, ply, depth, alpha, beta, excluded);
  if (stopped && on("stopped-is-flag")) TTF_GAVE_UP();
  if (!(on("leave-missing") && depth == 1 && value >= beta)) TTF_LEAVE_PARTIAL(value, excluded || (ply == 0 && found_count));
  return value;
}

/* ---- UCI ---- */

static void go(const Board *board, const char *line) {
  const int deepest = strstr(line, "depth ") ? atoi(strstr(line, "depth ") + 6) : 6;
  most_nodes = strstr(line, "nodes ") ? atol(strstr(line, "nodes ") + 6) : 1000000;
  nodes = stopped = root_move = 0;
  searches++;
  if (on("clears-each-call")) forget();
  for (int depth = 1; depth <= deepest && !stopped; depth++)
    for (found_count = 0; found_count < lines && !stopped; found_count++) {
      found[found_count] = 0;
      const int value = search(board, 0, depth, -INFINITE, INFINITE, 0);
      if (stopped || found_count > 0) continue;
      root_move = found[0];
      printf("info depth %d score %s %d pv %s\n", depth, abs(value) > MATES ? "mate" : "cp", abs(value) <= MATES ? value : value > 0 ? (MATE - value + 1) / 2 : -(MATE + value) / 2, name_of(root_move));
    }
  printf("bestmove %s\n", name_of(root_move));
}

static uint64_t draw(void) {
  static uint64_t state = 1;
  static uint32_t small = 1;
  uint64_t bits = state += 0x9e3779b97f4a7c15u;
  bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9u;
  bits = (bits ^ bits >> 27) * 0x94d049bb133111ebu;
  for (int half = 0; half < 2 && on("key-small-generator"); half++) small ^= small << 13, small ^= small >> 17, small ^= small << 5, bits = bits << 32 | small;
  return on("32-bit-key") ? bits >> 32 : on("key-small-generator") ? bits : bits ^ bits >> 31;
}

int main(int count, char **arguments) {
  static char line[8192];
  Board board = {0};
  word_count = count, words = arguments;
  for (int place = 0; place < 128 * 128; place++) of_man[place / 128][place % 128] = draw();
  for (int place = 0; place < 128; place++) of_castling[place % 16] = on("key-no-castling") ? 0 : draw(), of_passant[place] = on("key-no-passant") ? 0 : draw();
  of_side = on("key-no-side") ? 0 : draw();
  forget();
  while (fflush(stdout) == 0 && fgets(line, sizeof line, stdin) && strncmp(line, "quit", 4) != 0) {
    if (strncmp(line, "ucinewgame", 10) == 0 && !on("keeps-table")) forget();
    else if (strcmp(line, "uci\n") == 0) puts("id name Traced\noption name MultiPV type spin default 1 min 1 max 7\nuciok");
    else if (strncmp(line, "isready", 7) == 0) puts("readyok");
    else if (strncmp(line, "position", 8) == 0) set_up(&board, line);
    else if (strncmp(line, "go", 2) == 0) board.before = on("forgets-the-game") ? NULL : board.before, go(&board, line);
    else sscanf(line, "setoption name MultiPV value %d", &lines);
  }
  return 0;
}
