/* One search with many shapes and planted faults, for the benchmark of diagnosis. Each argument turns
 * on a trait or a fault: host deepens pvs copies hooks no-depth-check */
#include "ttfuzz.h"

enum { INFINITE = 32001, MATE = 32000, LEAST_MATE = MATE - 512, SLOTS = 256, NO_MOVE = -1 };

typedef struct {
  uint64_t key;
  int used, value, depth, flag, move;
} Entry;

static Entry table[SLOTS];
static char **words;
static int lines[TTF_MOST_PLIES][64], lengths[TTF_MOST_PLIES];

static int named(const char *word) {
  for (char **given = words; *given != NULL; given++)
    if (strcmp(*given, word) == 0) return 1;
  return 0;
}

#define ON(word) ({ static int known = -1; known < 0 ? (known = named(word)) : known; })

static void forget(void) {
  memset(table, 0, sizeof table);
  memset(lengths, 0, sizeof lengths);
}

static int shifted(int value, int plies) {
  if (ON("mate-unadjusted")) return value;
  if (ON("mate-sign")) plies = -plies;
  return value >= LEAST_MATE ? value + plies : value <= -LEAST_MATE ? value - plies : value;
}

static int is_ours(const Entry *entry) {
  if (ON("no-key-check")) return entry->used;
  if (ON("checks-index-half")) return entry->used && (uint32_t)entry->key == (uint32_t)ttf_key();
  return entry->used && entry->key == ttf_key();
}

static int settles(const Entry *entry, int value, int alpha, int beta, int depth) {
  int needed = ON("no-depth-check") ? 0 : ON("one-ply-too-shallow") ? depth - 1 : depth;
  if (ON("bounds-of-any-depth") && entry->flag != TTF_EXACT) needed = 0;
  if (entry->depth < needed) return 0;
  if (ON("probe-ignores-flag") && value <= alpha) return 1;
  if (ON("quiescence-ignores-flag") && depth <= 0) return 1;
  return entry->flag == TTF_EXACT || (entry->flag == TTF_LOWER ? value >= beta : value <= alpha);
}

static int flag_of(int value, int alpha, int beta) {
  if (ON("no-flags")) return TTF_EXACT;
  if (ON("current-alpha")) return TTF_UPPER;
  if (ON("tie-exact") && value == alpha) return TTF_EXACT;
  if (value <= alpha) return ON("fail-low-exact") ? TTF_EXACT : ON("swapped-bounds") ? TTF_LOWER : TTF_UPPER;
  return value < beta ? TTF_EXACT : ON("swapped-bounds") ? TTF_UPPER : TTF_LOWER;
}

static void store(int value, int depth, int flag, int move) {
  Entry *entry = &table[ttf_key() % SLOTS];
  int kept = depth > 0 ? depth : ON("quiescence-depth-wraps") ? (uint8_t)depth : 0;
  if (ON("depth-bonus") && flag == TTF_EXACT) kept += 2;
  if (ON("keeps-larger-depth") && is_ours(entry) && entry->depth > kept) kept = entry->depth;
  if (!(ON("one-site-unadjusted") && flag == TTF_LOWER)) value = shifted(value, ttf_ply());
  if (ON("mate-clamped")) value = value > 30000 ? 30000 : value < -30000 ? -30000 : value;
  if (ON("stores-whites-view") && !ttf_white_to_move()) value = -value;
  *entry = (Entry){ttf_key(), 1, value, kept, flag, move};
  ttf_stored(value, kept, flag);
}

static int search(int alpha, int beta, int depth);

static int search_move(int move, int alpha, int beta, int depth, int scouts) {
  ttf_board here = ttf_here();
  if (ON("copies")) ttf_go(ttf_after(here, move));
  else ttf_make(move);
  ttf_board there = ttf_here();
  int value = -search(scouts ? -alpha - 1 : -beta, -alpha, depth);
  if (scouts && value > alpha && value < beta && !ON("no-re-search")) {
    if (ON("copies")) ttf_go(there);
    value = -search(-beta, -alpha, depth);
  }
  if (ON("copies")) ttf_go(here);
  else ttf_undo();
  return value;
}

static void extend_line(int ply, int move) {
  lengths[ply] = lengths[ply + 1] < 63 ? lengths[ply + 1] + 1 : 64;
  lines[ply][0] = move;
  memcpy(lines[ply] + 1, lines[ply + 1], (size_t)(lengths[ply] - 1) * sizeof(int));
}

static int search(int alpha, int beta, int depth) {
  const int ply = ttf_ply(), moves = ttf_move_count(), left_over = lengths[ply];
  lengths[ply] = 0;
  if (moves == 0) {
    if (!ttf_is_mate()) return 0;
    return ON("depth-in-score") ? -1000 - 10 * depth : ply - MATE;
  }
  const Entry *entry = &table[ttf_key() % SLOTS];
  int first = 0;
  if (is_ours(entry)) {
    const int value = shifted(entry->value, -ply);
    const int may_cut = (ply > 0 || ON("root-hit-no-move")) && !(ON("spares-pv") && beta - alpha > 1);
    if (may_cut && settles(entry, value, alpha, beta, depth)) {
      ttf_hit();
      lengths[ply] = ON("stale-line") ? left_over : 0;
      return value;
    }
    first = entry->move > 0 && entry->move < moves ? entry->move : 0;
  }
  if (ON("futility") && ply > 0 && depth == 1 && ttf_evaluate() - 20 >= beta) return ttf_evaluate();

  const int first_alpha = alpha;
  int best = depth > 0 ? -INFINITE : ttf_evaluate(), best_move = NO_MOVE;
  if (best > alpha) alpha = best;
  for (int place = 0; place < moves && best < beta; place++) {
    const int move = place == 0 ? first : place <= first ? place - 1 : place;
    if (depth <= 0 && !ttf_is_capture(move)) continue;
    if (ON("skips-first-for-table-move") && first > 0 && place == 1) continue;
    if (ON("prunes-when-mated") && ply > 0 && depth > 0 && depth < 4 && place >= 2) break;
    const int scouts = (ON("pvs") || ON("no-re-search")) && depth > 0 && place > 0;
    const int value = search_move(move, alpha, beta, depth - 1, scouts);
    if (ttf_stopped() && !ON("stores-when-stopped")) {
      if (ON("stopped-move-stored") && best > -INFINITE) store(best, depth, TTF_LOWER, move);
      return 0;
    }
    if (value > best) best = value;
    if (value > alpha || (ON("fail-low-move") && value == alpha)) extend_line(ply, best_move = move);
    if (value > alpha) alpha = value;
  }
  if (ON("fails-hard")) best = best < first_alpha ? first_alpha : best > beta ? beta : best;
  if (ON("stores-when-stopped") && ttf_stopped()) best = 0;
  store(best, depth, flag_of(best, first_alpha, beta), best_move);
  return best;
}

static int root(int alpha, int beta, int depth) {
  const ttf_board start = ttf_here();
  int value = 0;
  for (int now = ON("deepens") ? 1 : depth; now <= depth && !ttf_stopped(); now++) {
    const int aspires = ON("aspires") && now > 2, low = value - 15, high = value + 15;
    ttf_go(start);
    if (aspires) value = search(low, high, now);
    if (!aspires || value <= low || value >= high) value = search(alpha, beta, now);
  }
  ttf_best_line(lines[0], lengths[0]);
  return value;
}

int main(int count, char **arguments) {
  char ready[160];
  words = arguments + (count > 0);
  snprintf(ready, sizeof ready, "infinity 32001 mate 32000 captures moves stop capacity%s%s",
           ON("deepens") ? " fullwindow root" : "", ON("hooks") ? " table" : "");
  return ttf_serve(ready, forget, root);
}
