/* The rules of chess on a board of 0x88, with an eval and an order of moves. The engines of the tutorial and of
 * the trace's benchmark share it. Fill the numbers for the key before you use it. */
#include <ctype.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct Board {
  char men[128];
  int white, castling, passant, clock, kings[2];
  uint64_t key;
  const struct Board *before;
} Board;

enum { MOST_MOVES = 256, MOST_PLIES = 64 };
static const char RIGHTS[] = "KQkq";
static uint64_t of_man[128][128], of_castling[16], of_passant[128], of_side;

static int from_of(int move) { return move & 127; }
static int to_of(int move) { return move >> 7 & 127; }
static int promotion_of(int move) { return move >> 14; }
static int is_own(int white, char man) { return man && (man < 'a') == white; }

static uint64_t fresh_key(const Board *board) {
  uint64_t key = (board->white ? 0 : of_side) ^ of_castling[board->castling] ^ (board->passant < 0 ? 0 : of_passant[board->passant]);
  for (int square = 0; square < 128; square++) key ^= board->men[square] ? of_man[(int)board->men[square]][square] : 0;
  return key;
}

static const int *steps_of(char man) {
  static const int KNIGHT[] = {14, 18, 31, 33, -14, -18, -31, -33, 0}, BISHOP[] = {15, 17, -15, -17, 0}, ROOK[] = {1, 16, -1, -16, 0},
                   QUEEN[] = {1, 16, -1, -16, 15, 17, -15, -17, 0};
  return man == 'n' ? KNIGHT : man == 'b' ? BISHOP : man == 'r' ? ROOK : QUEEN;
}

static int is_attacked(const Board *board, int square, int by_white) {
  for (int side = 15; side <= 17; side += 2) {
    const int from = by_white ? square - side : square + side;
    if (!(from & ~0x77) && board->men[from] == (by_white ? 'P' : 'p')) return 1;
  }
  for (const char *kind = "nbr"; *kind; kind++)
    for (const int *step = steps_of(*kind); *step; step++)
      for (int from = square + *step; !(from & ~0x77); from += *step) {
        const int man = tolower(board->men[from]);
        if (is_own(by_white, board->men[from]) && (man == *kind || (*kind != 'n' && (man == 'q' || (man == 'k' && from == square + *step))))) return 1;
        if (man || *kind == 'n') break;
      }
  return 0;
}

static int in_check(const Board *board, int white) { return is_attacked(board, board->kings[white], !white); }

static int add_pawn_moves(const Board *board, int from, int *moves) {
  const int ahead = board->white ? 16 : -16;
  int count = 0;
  for (int to = from + ahead - 1; to <= from + ahead + 1; to++) {
    if (to & ~0x77 || (to == from + ahead ? board->men[to] != 0 : !is_own(!board->white, board->men[to]) && to != board->passant)) continue;
    if (to < 16 || to >= 112)
      for (const char *kind = "qrbn"; *kind; kind++) moves[count++] = from | to << 7 | *kind << 14;
    else moves[count++] = from | to << 7;
    if (to == from + ahead && from >> 4 == (board->white ? 1 : 6) && !board->men[to + ahead]) moves[count++] = from | (to + ahead) << 7;
  }
  return count;
}

/* Lists the moves, of which some may leave the king in check. */
static int list_moves(const Board *board, int *moves) {
  int count = 0;
  for (int from = 0; from < 128; from++) {
    if (!is_own(board->white, board->men[from])) continue;
    const char kind = (char)tolower(board->men[from]);
    if (kind == 'p') count += add_pawn_moves(board, from, moves + count);
    for (const int *step = steps_of(kind); kind != 'p' && *step; step++)
      for (int to = from + *step; !(to & ~0x77) && !is_own(board->white, board->men[to]); to += *step) {
        moves[count++] = from | to << 7;
        if (board->men[to] || kind == 'n' || kind == 'k') break;
      }
  }
  const int king = board->kings[board->white];
  for (int step = 1; step >= -1; step -= 2)
    if (board->castling >> (2 * !board->white + (step < 0)) & 1 && !board->men[king + step] && !board->men[king + 2 * step] &&
        (step > 0 || !board->men[king - 3]) && !in_check(board, board->white) && !is_attacked(board, king + step, !board->white))
      moves[count++] = king | (king + 2 * step) << 7;
  return count;
}

static void put(Board *board, int square, char man) {
  if (board->men[square]) board->key ^= of_man[(int)board->men[square]][square];
  if (man) board->key ^= of_man[(int)man][square];
  board->men[square] = man;
}

static void pass(Board *board) {
  board->before = NULL;
  board->key ^= of_side ^ (board->passant < 0 ? 0 : of_passant[board->passant]);
  board->white = !board->white;
  board->passant = -1;
  board->clock++;
}

/* Plays a move on a copy, and tells whether it is legal. */
static int play(const Board *board, int move, Board *next) {
  const int from = from_of(move), to = to_of(move), kind = tolower(board->men[from]);
  const char man = !promotion_of(move) ? board->men[from] : (char)(board->white ? toupper(promotion_of(move)) : promotion_of(move));
  *next = *board;
  pass(next);
  next->before = board;
  if (kind == 'p' || board->men[to]) next->clock = 0;
  if (kind == 'p' && to == board->passant) put(next, to ^ 16, 0);
  if (kind == 'p' && abs(to - from) == 32) next->passant = to ^ 16, next->key ^= of_passant[to ^ 16];
  if (kind == 'k') next->kings[board->white] = to;
  if (kind == 'k' && abs(to - from) == 2) put(next, to > from ? to + 1 : to - 2, 0), put(next, (from + to) / 2, board->white ? 'R' : 'r');
  put(next, from, 0);
  put(next, to, man);
  for (int right = 0; right < 4; right++) {
    const int rook = 112 * (right / 2) + (right % 2 ? 0 : 7);
    if (from == rook || to == rook || from == 112 * (right / 2) + 4) next->castling &= ~(1 << right);
  }
  next->key ^= of_castling[board->castling] ^ of_castling[next->castling];
  return !in_check(next, board->white);
}

static int worth(char man) { return man ? "\1\3\3\5\11"[strcspn("pnbrq", (char[]){(char)tolower(man), 0})] * 100 : 0; }

/* Tells whether the game or the search has been here before. */
static int is_repeated(const Board *board) {
  int plies = 0;
  for (const Board *earlier = board->before; earlier && plies++ < board->clock; earlier = earlier->before)
    if (earlier->white == board->white && memcmp(earlier->men, board->men, sizeof board->men) == 0 && earlier->castling == board->castling) return 1;
  return 0;
}

static int evaluate(const Board *board) {
  int score = 0;
  for (int square = 0; square < 128; square++)
    if (board->men[square])
      score += (is_own(board->white, board->men[square]) ? 1 : -1) * (worth(board->men[square]) - 3 * abs(2 * (square & 7) - 7) - 2 * abs(2 * (square >> 4) - 7));
  return score;
}

static int is_loud(const Board *board, int move) { return board->men[to_of(move)] || promotion_of(move); }

/* Brings the likeliest of the moves that are left to the front. */
static int pick(const Board *board, int *moves, int count, int first) {
  int best = 0, best_merit = -1;
  for (int place = 0; place < count; place++) {
    const int move = moves[place], merit = move == first ? 1 << 20 : 10 * worth(board->men[to_of(move)]) + (is_loud(board, move) ? 1000 - worth(board->men[from_of(move)]) : 0);
    if (merit > best_merit) best = place, best_merit = merit;
  }
  const int move = moves[best];
  memmove(moves + 1, moves, (size_t)best * sizeof *moves);
  return moves[0] = move;
}

static inline const char *fen_of(const Board *board) {
  static char fen[128];
  char *at = fen;
  for (int place = 0; place < 64; place++) {
    const char man = board->men[112 - 16 * (place / 8) + place % 8];
    if (!man && place % 8 > 0 && isdigit(at[-1])) at[-1]++;
    else *at++ = man ? man : '1';
    if (place % 8 == 7) *at++ = place < 63 ? '/' : ' ';
  }
  at += sprintf(at, "%c %s", board->white ? 'w' : 'b', board->castling ? "" : "-");
  for (int right = 0; right < 4; right++)
    if (board->castling >> right & 1) *at++ = RIGHTS[right];
  if (board->passant < 0) sprintf(at, " - %d", board->clock);
  else sprintf(at, " %c%c %d", 'a' + (board->passant & 7), '1' + (board->passant >> 4), board->clock);
  return fen;
}

static const char *name_of(int move) {
  static char name[6];
  snprintf(name, sizeof name, "%c%c%c%c%c", 'a' + (from_of(move) & 7), '1' + (from_of(move) >> 4), 'a' + (to_of(move) & 7), '1' + (to_of(move) >> 4), promotion_of(move));
  return name;
}

static void set_up(Board *board, char *line) {
  static Board game[2048];
  Board *played = game;
  char placement[100], side, castling[5], passant[3];
  *board = (Board){.passant = -1};
  sscanf(strstr(line, "fen ") ? strstr(line, "fen ") + 4 : "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0", "%99s %c %4s %2s %d", placement, &side, castling, passant, &board->clock);
  for (int at = 0, square = 112; placement[at]; at++) {
    const char man = placement[at];
    if (tolower(man) == 'k') board->kings[man == 'K'] = square;
    if (isalpha(man)) board->men[square++] = man;
    else square += man == '/' ? -24 : man - '0';
  }
  board->white = side == 'w';
  for (int right = 0; right < 4; right++) board->castling |= (strchr(castling, RIGHTS[right]) != NULL) << right;
  if (passant[0] != '-') board->passant = passant[0] - 'a' + 16 * (passant[1] - '1');
  board->key = fresh_key(board);
  for (char *word = strstr(line, "moves") ? strtok(strstr(line, "moves") + 5, " \n") : NULL; word; word = strtok(NULL, " \n")) {
    int moves[MOST_MOVES], place = list_moves(board, moves) - 1;
    while (place > 0 && strcmp(name_of(moves[place]), word) != 0) place--;
    *played = *board;
    play(played++, moves[place], board);
  }
}
