/* A search shaped like a chess engine's, on the kit in ttfuzz.h. Put your own in its place, and let
 * its board functions call the ttf_ ones. Then:
 *   cc -O2 -o engine THIS_FILE && ttfuzz fuzz --engine ./engine */
#include "ttfuzz.h"

enum { INFINITE = 32001, MATE = 32000, MOST_PLIES = 512, SLOTS = 256, NO_MOVE = -1 };

typedef struct {
  uint64_t key;
  int value, depth, flag, move;
} Entry;

static Entry table[SLOTS];

static void forget(void) { memset(table, 0, sizeof table); }

/* The search counts a mate from the root, and the table from the entry's own position. */
static int shifted(int value, int plies) {
  // plies = 0;  // BUG: uncomment this line to keep mate values in the table unadjusted
  if (value >= MATE - MOST_PLIES) return value + plies;
  return value <= MOST_PLIES - MATE ? value - plies : value;
}

static int search(int alpha, int beta, int depth) {
  const int ply = ttf_ply(), moves = ttf_move_count(), first_alpha = alpha;
  if (moves == 0) return ttf_is_mate() ? ply - MATE : 0;

  /* Mate-distance pruning. */
  if (alpha >= MATE - ply - 1) return alpha;
  if (beta <= ply - MATE) return beta;

  Entry *entry = &table[ttf_key() % SLOTS];
  int first = 0;
  if (entry->key == ttf_key()) {
    const int value = shifted(entry->value, -ply);
    if (ply > 0 && entry->depth >= depth &&
        (entry->flag == TTF_EXACT || (entry->flag == TTF_LOWER ? value >= beta : value <= alpha))) {
      ttf_hit();
      return value;
    }
    first = entry->move == NO_MOVE ? 0 : entry->move;
  }

  /* At depth 0 this is quiescence: stand pat, and search only the captures. */
  int best = depth > 0 ? -INFINITE : ttf_evaluate(), best_move = NO_MOVE;
  if (best > alpha) alpha = best;
  for (int place = 0; place < moves && best < beta; place++) {
    const int move = place == 0 ? first : place <= first ? place - 1 : place;
    if (depth == 0 && !ttf_is_capture(move)) continue;
    const int below = depth > 0 ? depth - 1 : 0, scouts = depth > 0 && place > 0;
    ttf_make(move);
    int value = -search(scouts ? -alpha - 1 : -beta, -alpha, below);
    if (scouts && value > alpha && value < beta) value = -search(-beta, -alpha, below);
    ttf_undo();
    if (ttf_stopped()) return 0;
    if (value > best) best = value;
    if (value > alpha) {
      alpha = value;
      best_move = move;
      ttf_best_move(move);
    }
  }

  entry->key = ttf_key();
  entry->value = shifted(best, ply);
  entry->depth = depth;
  entry->flag = best >= beta ? TTF_LOWER : best > first_alpha ? TTF_EXACT : TTF_UPPER;
  entry->move = best_move;
  ttf_stored(entry->value, entry->depth, entry->flag);
  return best;
}

int main(void) {
  return ttf_serve("infinity 32001 mate 32000 captures moves stop capacity table", forget, search);
}
