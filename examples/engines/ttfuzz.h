/* The ttfuzz kit for C (99 or later) and C++. It speaks the engine protocol, and stands in for your
 * board: call ttf_serve from main, and let your search ask the ttf_ functions about the position.
 * Any number of source files may include it. It is yours to copy, under the Apache License 2.0. */
#ifndef TTFUZZ_H
#define TTFUZZ_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef _WIN32
#include <io.h>
#define TTF_READ _read
#else
#include <unistd.h>
#define TTF_READ read
#endif

enum { TTF_EXACT, TTF_LOWER, TTF_UPPER };

/* Where your table takes its index from the key. See ttf_key. */
enum { TTF_EITHER_END, TTF_LOW_END, TTF_HIGH_END };

/* The capacities at which pairs of keys share a half. */
enum { TTF_SHARES_LOW_HALF = 5, TTF_SHARES_HIGH_HALF = 7 };

enum { TTF_MOST_PLIES = 1024, TTF_MOST_VISITED = 4096, TTF_BUFFER = 1 << 16 };

typedef struct {
  int colour, eval, is_mate, first_move, move_count;
} ttf_position;

typedef struct {
  int child, is_capture;
} ttf_move;

typedef struct {
  int index_end; /* Yours to set, before ttf_serve. */
  int capacity;  /* Yours to read: the most slots to use, or 0 for all. */

  ttf_position *positions;
  ttf_move *moves;
  int position_room, move_room, move_total;
  int path[TTF_MOST_PLIES], ply;
  int visited[TTF_MOST_VISITED];
  long visits, stop;
  int best_move, line[TTF_MOST_PLIES], line_length;
  int reports_table, games_are_waiting;
  char input[TTF_BUFFER + 1], output[TTF_BUFFER];
  int input_at, input_end, output_end;
} ttf_state;

#if defined(_WIN32) || defined(__CYGWIN__)
__declspec(selectany) ttf_state ttf = {0};
#else
__attribute__((weak)) ttf_state ttf;
#endif

static inline void ttf_fail(const char *cause) {
  fprintf(stderr, "ttfuzz.h: %s\n", cause);
  exit(1);
}

/* ---- The board. Moves are the numbers from 0 to ttf_move_count() - 1. ---- */

static inline int ttf_node(void) { return ttf.path[ttf.ply]; }
static inline int ttf_ply(void) { return ttf.ply; }
static inline int ttf_white_to_move(void) { return ttf.positions[ttf_node()].colour > 0; }
static inline int ttf_move_count(void) { return ttf.positions[ttf_node()].move_count; }

/* The static evaluation, for the side to move. */
static inline int ttf_evaluate(void) {
  return ttf.positions[ttf_node()].colour * ttf.positions[ttf_node()].eval;
}

/* Whether the side to move has lost. It serves as "in check" too. */
static inline int ttf_is_mate(void) { return ttf.positions[ttf_node()].is_mate; }

static inline ttf_move *ttf_move_at(int move) {
  if (move < 0 || move >= ttf_move_count()) ttf_fail("the position has no such move");
  return &ttf.moves[ttf.positions[ttf_node()].first_move + move];
}

static inline int ttf_is_capture(int move) { return ttf_move_at(move)->is_capture; }

static inline void ttf_visit(void) {
  if (ttf.visits < TTF_MOST_VISITED) ttf.visited[ttf.visits] = ttf_node();
  ttf.visits++;
}

static inline void ttf_make(int move) {
  int child = ttf_move_at(move)->child;
  ttf.path[++ttf.ply] = child;
  ttf_visit();
}

static inline void ttf_undo(void) {
  if (ttf.ply == 0) ttf_fail("undo without a move to undo");
  ttf.ply--;
}

/* For a search that copies positions and has no undo: keep a ttf_board in each of yours, and call
 * ttf_go with it before you use any other ttf_ function on that position. */
typedef struct {
  int node, ply;
} ttf_board;

static inline ttf_board ttf_here(void) {
  ttf_board board = {ttf_node(), ttf.ply};
  return board;
}

static inline void ttf_go(ttf_board board) { ttf.path[ttf.ply = board.ply] = board.node; }

static inline ttf_board ttf_after(ttf_board board, int move) {
  ttf_go(board);
  ttf_make(move);
  return ttf_here();
}

/* Whether the clock has run out. It counts the moves made, so ask it at every node. */
static inline int ttf_stopped(void) { return ttf.stop > 0 && ttf.visits > ttf.stop; }

/* Each 16-bit end counts through all values, so that even a short check tells nodes apart. */
static inline uint64_t ttf_mix(int number) {
  uint64_t count = (uint64_t)number + 1, bits = count * UINT64_C(0x9e3779b97f4a7c15);
  bits = (bits ^ (bits >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
  bits ^= bits >> 27;
  return (count * 0x9e37) << 48 | (bits & UINT64_C(0xffffffff0000)) | ((count * 0x7c15) & 0xffff);
}

static inline uint64_t ttf_plain_key(void) {
  uint64_t node = (uint64_t)ttf_node(), own = ttf_mix(ttf_node());
  if (ttf.capacity == 0) return own;
  uint64_t slot = ttf_mix(ttf_node() % ttf.capacity), low = 0xffffff, high = low << 40;
  if (ttf.index_end == TTF_LOW_END) return (slot & low) | (own & ~low);
  if (ttf.index_end == TTF_HIGH_END) return (slot & high) | (own & ~high);
  return slot ^ (node & 0xff) << 24 ^ ((node ^ node >> 8) & 0xff) << 32;
}

/* Pairs of keys share a half. Their other halves are a large prime apart, so that an index from
 * there, or by any odd divisor, parts them. */
static inline uint64_t ttf_twin_key(void) {
  uint64_t pair = (uint64_t)(ttf_node() / 2), slot = ttf_mix(ttf_node() / 2 % ttf.capacity);
  uint64_t own = ((pair + 1) * 0x2545f491 & 0x3fffffff) + (ttf_node() % 2 ? 0x9e3779b1 : 0);
  if (ttf.capacity == TTF_SHARES_LOW_HALF) return own << 32 | (uint32_t)(slot ^ pair << 24);
  return (slot >> 32 ^ (pair & 0xff)) << 32 | own;
}

/* The hash key. With "capacity" in the ready line, keys crowd into ttf.capacity slots of a table
 * that indexes by up to 24 of their lowest or highest bits. In some games two keys share a half,
 * which finds a table that indexes and checks by the same 32 bits. If an entry checks fewer than
 * 32 bits, set ttf.index_end, so that the other end always differs. */
static inline uint64_t ttf_key(void) {
  int has_twins = ttf.capacity == TTF_SHARES_LOW_HALF || ttf.capacity == TTF_SHARES_HIGH_HALF;
  return has_twins && ttf.index_end == TTF_EITHER_END ? ttf_twin_key() : ttf_plain_key();
}

/* The key for an engine whose keys have only 32 bits. */
static inline uint32_t ttf_key32(void) { return (uint32_t)ttf_plain_key(); }

/* ---- What the search reports. Each is optional. ---- */

/* Output gathers here and goes to stdout in whole lines, so your own printing cannot tear one. */
static inline void ttf_send(void) {
  fwrite(ttf.output, 1, (size_t)ttf.output_end, stdout);
  ttf.output_end = 0;
}

static inline void ttf_put(const char *text) {
  while (*text != 0) ttf.output[ttf.output_end++] = *text++;
}

static inline void ttf_print(int number) {
  char digits[13], *at = digits + sizeof digits - 1;
  *at = 0;
  unsigned left = number < 0 ? 0u - (unsigned)number : (unsigned)number;
  do *--at = (char)('0' + left % 10);
  while ((left /= 10) != 0);
  if (number < 0) *--at = '-';
  *--at = ' ';
  ttf_put(at);
}

/* Call it after each write, with what the slot holds. A mate counts from this position. */
static inline void ttf_stored(int value, int depth, int flag) {
  if (!ttf.reports_table) return;
  ttf_put("store");
  ttf_print(ttf_node());
  ttf_print(value);
  ttf_print(depth);
  ttf_put(flag == TTF_EXACT ? " exact\n" : flag == TTF_LOWER ? " lower\n" : " upper\n");
  ttf_send();
}

/* Call it when an entry cuts the search off, or narrows its window. */
static inline void ttf_hit(void) {
  if (!ttf.reports_table) return;
  ttf_put("hit");
  ttf_print(ttf_node());
  ttf_put("\n");
  ttf_send();
}

/* The best move so far. Only the root's is kept, so it may be called at every node. */
static inline void ttf_best_move(int move) {
  if (ttf.ply == 0) ttf.best_move = move;
}

/* The best line so far, starting with the best move. Only the root's is kept. */
static inline void ttf_best_line(const int *moves, int length) {
  if (ttf.ply > 0) return;
  ttf.line_length = length < TTF_MOST_PLIES ? length : TTF_MOST_PLIES;
  for (int ply = 0; ply < ttf.line_length; ply++) ttf.line[ply] = moves[ply];
}

/* ---- The protocol. ---- */

/* Returns the next character without taking it, or 0 at the end of the input. */
static inline char ttf_peek(void) {
  if (ttf.input_at == ttf.input_end) {
    fflush(stdout);
    int length = (int)TTF_READ(0, ttf.input, TTF_BUFFER);
    ttf.input_at = 0;
    ttf.input_end = length > 0 ? length : 0;
    ttf.input[ttf.input_end] = 0;
  }
  return ttf.input[ttf.input_at];
}

static inline void ttf_read_word(char *word, int room) {
  int length = 0;
  while (ttf_peek() != 0 && ttf_peek() <= ' ') ttf.input_at++;
  for (char c = ttf_peek(); c > ' '; ttf.input_at++, c = ttf_peek()) {
    if (length + 1 < room) word[length++] = c;
  }
  word[length] = 0;
}

static inline int ttf_read_number(void) {
  int number = 0;
  while (ttf_peek() == ' ') ttf.input_at++;
  const int negative = ttf_peek() == '-';
  ttf.input_at += negative;
  for (char c = ttf_peek(); c > ' '; ttf.input_at++, c = ttf_peek()) number = 10 * number + (c - '0');
  return negative ? -number : number;
}

static inline void *ttf_grown(void *items, int *room, int needed, size_t item_size) {
  if (needed <= *room) return items;
  *room = 2 * needed;
  items = realloc(items, (size_t)*room * item_size);
  if (items == NULL) ttf_fail("out of memory");
  return items;
}

static inline void ttf_start_game(void) {
  int size = ttf_read_number();
  ttf.positions = (ttf_position *)ttf_grown(ttf.positions, &ttf.position_room, size, sizeof(ttf_position));
  ttf.move_total = 0;
  ttf.capacity = 0;
  /* While more games wait, one write for each is enough to pin a crash on its game. ttfuzz then
   * runs that game alone, and learns the call. */
  fflush(stdout);
  ttf.games_are_waiting = strchr(ttf.input + ttf.input_at, 'g') != NULL;
}

static inline void ttf_read_node(void) {
  ttf_position *position = &ttf.positions[ttf_read_number()];
  position->colour = ttf_read_number();
  position->eval = ttf_read_number();
  position->move_count = ttf_read_number();
  position->is_mate = 0;
  position->first_move = ttf.move_total;
  ttf.move_total += position->move_count;
  ttf.moves = (ttf_move *)ttf_grown(ttf.moves, &ttf.move_room, ttf.move_total, sizeof(ttf_move));
  for (int move = position->first_move; move < ttf.move_total; move++) {
    ttf.moves[move].child = ttf_read_number();
    ttf.moves[move].is_capture = 0;
  }
}

static inline void ttf_answer(int (*search)(int alpha, int beta, int depth)) {
  char word[8];
  ttf.ply = 0;
  ttf.path[0] = ttf_read_number();
  int alpha = ttf_read_number();
  int beta = ttf_read_number();
  int depth = ttf_read_number();
  ttf.stop = ttf_peek() == ' ' ? (ttf_read_word(word, sizeof word), ttf_read_number()) : 0;
  ttf.visits = 0;
  ttf.best_move = -1;
  ttf.line_length = 0;
  ttf_visit();
  int value = search(alpha, beta, depth);
  ttf_put("value");
  ttf_print(value);
  if (ttf.best_move >= 0) ttf_put(" move"), ttf_print(ttf.best_move);
  if (ttf.line_length > 0) ttf_put(" pv");
  for (int ply = 0; ply < ttf.line_length; ply++) ttf_print(ttf.line[ply]);
  /* A search that is too long to list goes without, since a part would mislead. */
  if (ttf.visits <= TTF_MOST_VISITED) {
    ttf_put(" visited");
    for (int visit = 0; visit < ttf.visits; visit++) ttf_print(ttf.visited[visit]);
  }
  ttf_put("\n");
  ttf_send();
  if (!ttf.games_are_waiting) fflush(stdout);
}

/* Answers ttfuzz until it quits, and returns 0 for main to return.
 *   ready:  what your search can take, such as "mate 30000 captures table", or "".
 *   forget: empties your table, and all else that outlasts a search, such as killers and history.
 *           It runs for every game, so keep the table small.
 *   search: returns the value of the current position for the side to move. */
static inline int ttf_serve(const char *ready, void (*forget)(void), int (*search)(int alpha, int beta, int depth)) {
  char command[16];
  int forgets = 1;
  ttf.reports_table = strstr(ready, "table") != NULL;
  for (ttf_read_word(command, sizeof command); command[0] != 0 && strcmp(command, "quit") != 0;
       ttf_read_word(command, sizeof command)) {
    if (strcmp(command, "node") == 0) {
      ttf_read_node();
    } else if (strcmp(command, "search") == 0) {
      if (forgets) forget();
      forgets = 0;
      ttf_answer(search);
    } else if (strcmp(command, "game") == 0) {
      ttf_start_game();
      forgets = 1;
    } else if (strcmp(command, "mate") == 0) {
      ttf.positions[ttf_read_number()].is_mate = 1;
    } else if (strcmp(command, "capture") == 0) {
      int first_move = ttf.positions[ttf_read_number()].first_move;
      ttf.moves[first_move + ttf_read_number()].is_capture = 1;
    } else if (strcmp(command, "capacity") == 0) {
      ttf.capacity = ttf_read_number();
      forgets = 1;
    } else if (strcmp(command, "clear") == 0) {
      forgets = 1;
    } else if (strcmp(command, "ttfuzz") == 0) {
      ttf_read_number();
      printf("ready %s\n", ready);
    } else if (strcmp(command, "ttfuzz-game") == 0) {
      ttf_fail("this adapter calls ttf_serve, so run it with --engine; --game needs ttfuzz_game.h");
    }
  }
  fflush(stdout);
  return 0;
}

#endif
