/* Reversi on 4 by 4 squares, with make, undo and a Zobrist key. Build and run it with:
 *   cc -O2 -o adapter THIS_FILE && ttfuzz fuzz --game ./adapter */
#include "ttfuzz_game.h"

/* ---- The program. Put your own in its place, or link it. ---- */

enum { SIZE = 4, SQUARES = SIZE * SIZE, PASS = SQUARES, INFINITE = 1000, SLOTS = 1024 };
enum { EXACT, LOWER, UPPER };

static struct {
  uint64_t key;
  int value, depth, flag;
} table[SLOTS];

static unsigned discs[2], flipped[2 * SQUARES + 1];
static int side, ply;
static uint64_t key, of_disc[2][SQUARES], of_side;

/* Returns the discs that a side would turn by taking a square. */
static unsigned flips(int who, int square) {
  unsigned all = 0;
  if ((discs[0] | discs[1]) >> square & 1) return 0;
  for (int way = 0; way < 9; way++) {
    unsigned run = 0;
    for (int x = square % SIZE + way % 3 - 1, y = square / SIZE + way / 3 - 1; x >= 0 && x < SIZE && y >= 0 && y < SIZE;
         x += way % 3 - 1, y += way / 3 - 1) {
      const unsigned bit = 1u << (y * SIZE + x);
      if (discs[who] & bit) all |= run;
      if (!(discs[!who] & bit)) break;
      run |= bit;
    }
  }
  return all;
}

static int list_moves(ttf_game_move *moves) {
  int count = 0, other_can = 0;
  for (int square = 0; square < SQUARES; square++) {
    if (flips(side, square)) moves[count++] = square;
    other_can |= flips(!side, square) != 0;
  }
  if (count == 0 && other_can) moves[count++] = PASS;
  return count;
}

/* Done twice, this changes nothing, so it serves make and undo. */
static void toggle(int who, int square, unsigned turned) {
  // if (square == PASS) key ^= of_side;  // BUG: uncomment this line to let a pass leave the key as it is
  key ^= of_side;
  if (square == PASS) return;
  discs[who] ^= turned | 1u << square;
  discs[!who] ^= turned;
  key ^= of_disc[who][square];
  for (int other = 0; other < SQUARES; other++)
    if (turned >> other & 1) key ^= of_disc[0][other] ^ of_disc[1][other];
}

static void make(ttf_game_move move) {
  flipped[ply] = move == PASS ? 0 : flips(side, (int)move);
  toggle(side, (int)move, flipped[ply++]);
  side = !side;
}

static void undo(ttf_game_move move) {
  side = !side;
  toggle(side, (int)move, flipped[--ply]);
}

static int lead(void) {
  int count = 0;
  for (int square = 0; square < SQUARES; square++) count += (int)(discs[side] >> square & 1) - (int)(discs[!side] >> square & 1);
  return count;
}

static int negamax(int depth, int alpha, int beta) {
  const int slot = (int)(key % SLOTS), value = table[slot].value, flag = table[slot].flag;
  if (table[slot].key == key && table[slot].depth >= depth && (flag == EXACT || (flag == LOWER ? value >= beta : value <= alpha)))
    return value;
  ttf_game_move moves[SQUARES];
  const int count = depth > 0 ? list_moves(moves) : 0;
  if (count == 0) return lead();
  int best = -INFINITE;
  for (int place = 0; place < count && best < beta; place++) {
    make(moves[place]);
    const int result = -negamax(depth - 1, -beta, best > alpha ? -best : -alpha);
    undo(moves[place]);
    if (result > best) best = result;
  }
  table[slot].key = key;
  table[slot].value = best;
  table[slot].depth = depth;
  table[slot].flag = best <= alpha ? UPPER : best >= beta ? LOWER : EXACT;
  return best;
}

static uint64_t fresh_key(void) {
  uint64_t sum = side ? of_side : 0;
  for (int disc = 0; disc < 2 * SQUARES; disc++)
    if (discs[disc / SQUARES] >> disc % SQUARES & 1) sum ^= of_disc[disc / SQUARES][disc % SQUARES];
  return sum;
}

static void draw_keys(void) {
  uint64_t bits = 1;
  for (int disc = 0; disc <= 2 * SQUARES; disc++) {
    bits = (bits ^ bits >> 29) * UINT64_C(0xbf58476d1ce4e5b9) + 1;
    *(disc < 2 * SQUARES ? &of_disc[disc / SQUARES][disc % SQUARES] : &of_side) = bits;
  }
}

/* ---- The adapter, which lends ttfuzz the rules. ---- */

static void start(void) {
  discs[0] = 1u << 5 | 1u << 10;
  discs[1] = 1u << 6 | 1u << 9;
  side = ply = 0;
  key = fresh_key();
}

static void show(char *text) {
  for (int square = 0; square < SQUARES; square++)
    text += sprintf(text, "%c%c", discs[0] >> square & 1 ? 'O' : discs[1] >> square & 1 ? 'X' : '.', (square + 1) % SIZE ? ' ' : '\n');
}

static void name(ttf_game_move move, char *text) {
  if (move == PASS) strcpy(text, "pass");
  else sprintf(text, "%c%d", 'a' + (int)move % SIZE, 1 + (int)move / SIZE);
}

static int white_to_move(void) { return side == 0; }
static double evaluate(void) { return lead(); }
static void forget(void) { memset(table, 0, sizeof table); }
static uint64_t kept_key(void) { return key; }

static double search(int depth, ttf_game_move *best) {
  (void)best;
  return negamax(depth, -INFINITE, INFINITE);
}

int main(void) {
  static ttf_game game;
  game.start = start;
  game.moves = list_moves;
  game.make = make;
  game.undo = undo;
  game.white_to_move = white_to_move;
  game.evaluate = evaluate;
  game.show = show;
  game.name = name;
  game.forget = forget;
  game.search = search;
  game.key = kept_key;
  game.fresh_key = fresh_key;
  draw_keys();
  return ttf_serve_game(&game, "");
}
