/* The ttfuzz kit for tracing a search, for C (99 or later) and C++. It is yours to copy, under the
 * Apache License 2.0. Unless you build with -DTTFUZZ_TRACE, every macro does nothing and evaluates nothing.
 *
 * Rename your search, and wrap it. Let all recursive calls go through the wrapper. Do the same for quiescence.
 *
 *   int search(Position *p, int ply, int depth, int alpha, int beta) {
 *     TTF_ENTER(ply, depth, alpha, beta, p->key, fen_of(p));
 *     int value = search_node(p, ply, depth, alpha, beta);
 *     TTF_LEAVE(value);
 *     return value;
 *   }
 *
 * TTF_ENTER(ply, depth, alpha, beta, key, position)
 *     position is a C string. Compute it from the board and not from the key, with the side to move and no history.
 * TTF_LEAVE(value), TTF_LEAVE_PARTIAL(value, is_partial)
 *     These go in the same block as TTF_ENTER. A node is partial if it leaves a move out, as for a singular
 *     extension, or at the root for a later MultiPV line.
 * TTF_NOW(depth, alpha, beta)   Just before the lookup, and again wherever the node raises its own depth.
 * TTF_HIT(value)                Where the table lets the node return: `return TTF_HIT(value), value;`
 * TTF_CHILD_HIT(ply, depth, alpha, beta, key, position, value)
 *     Where the node cuts off by the entry of a child that it does not search. All is as that child would have had it.
 * TTF_GAVE_UP()                 Where a stop makes the node return: `if (stopped) return TTF_GAVE_UP(), 0;`
 *     The kit then marks this node as stopped, and all nodes above it. A search that stops by longjmp needs none.
 * TTF_MATE(n)                   Once, if a side that is mated at the root scores -n. Over UCI it is not needed.
 * TTF_CLEAR()                   Where the table is emptied. Over UCI it is not needed either.
 * TTF_FEN(squares, white_to_move, castling, en_passant, clock)
 *     A FEN, for an engine that has none. squares has the letter of each man from a1, b1 to h8, or 0. castling is
 *     a string such as "Kq", and en_passant a square or -1.
 *
 * With three more, a finding names the faulty line:
 *
 * TTF_STORE(key, slot, depth, bound, value, move)
 *     In the table's store function, with its arguments after the adjustment for mates, even if it then writes nothing.
 * TTF_ENTRY(key, slot, depth, bound, value, move)
 *     After a probe that found something, with the key that was asked for and the fields as they are held.
 * TTF_MOVE(move)                Where a move is made. A null move is 0.
 *     slot is the entry's address or index. A move is any whole number, and 0 or -1 for none. bound is "lower",
 *     "upper", "exact" or "none", which TTF_BOUND(flag, LOWER, UPPER, EXACT) picks by your own flags.
 *
 * A finding should name the line that called the store function. In C, put this after that function, or after the
 * includes of the file that calls it:
 *
 *   #define tt_store(...) TTF_CALL(tt_store(__VA_ARGS__))
 *
 * In C++, end its parameters with TTF_CALLER, and with TTF_CALLER_AGAIN where it is defined apart:
 *
 *   void store(Key key, int depth, int flag, int value, Move move TTF_CALLER); */
#ifndef TTFUZZ_TRACE_H
#define TTFUZZ_TRACE_H

#ifndef TTFUZZ_TRACE

#define TTF_ENTER(ply, depth, alpha, beta, key, position) ((void)0)
#define TTF_LEAVE(value) ((void)0)
#define TTF_LEAVE_PARTIAL(value, is_partial) ((void)0)
#define TTF_NOW(depth, alpha, beta) ((void)0)
#define TTF_HIT(value) ((void)0)
#define TTF_CHILD_HIT(ply, depth, alpha, beta, key, position, value) ((void)0)
#define TTF_GAVE_UP() ((void)0)
#define TTF_MATE(n) ((void)0)
#define TTF_CLEAR() ((void)0)
#define TTF_STORE(key, slot, depth, bound, value, move) ((void)0)
#define TTF_ENTRY(key, slot, depth, bound, value, move) ((void)0)
#define TTF_MOVE(move) ((void)0)
#define TTF_CALL(call) call
#define TTF_CALLER
#define TTF_CALLER_AGAIN

#else

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

/* After sync_with_stdio(false), GCC's cout has a buffer of its own. Tied to this, it lets our lines go first. */
#if defined(__cplusplus) && defined(__GLIBCXX__)
#pragma push_macro("min")
#pragma push_macro("max")
#undef min
#undef max
extern "C++" {
#include <iostream>
struct ttf_trace_flusher : std::streambuf {
  int sync() { return fflush(stdout); }
};
inline bool ttf_trace_tie() {
  static std::ostream *const flushes = new std::ostream(new ttf_trace_flusher);
  return std::cout.tie(flushes), true;
}
static const bool ttf_trace_is_tied = ttf_trace_tie();
}
#pragma pop_macro("min")
#pragma pop_macro("max")
#endif

/* Writes a line at once. Where stdout has no buffer, MinGW's printf would write each byte by itself. */
static inline void ttf_trace_say(const char *format, ...) {
  char usual[512];
  va_list words;
  va_start(words, format);
  const size_t length = (size_t)vsnprintf(usual, sizeof usual, format, words);
  va_end(words);
  char *const line = length < sizeof usual ? usual : (char *)malloc(length + 1);
  if (line == NULL) abort();
  va_start(words, format);
  if (line != usual) vsnprintf(line, length + 1, format, words);
  va_end(words);
  fwrite(line, 1, length, stdout);
  if (line != usual) free(line);
}

typedef struct {
  const char *file;
  int line;
} ttf_trace_place;

/* All source files share these, so a node may give up or store in another file than its wrapper's.
 * MinGW has weak variables too, but may lay one over another. */
#if defined(_WIN32) || defined(__CYGWIN__)
__declspec(selectany) unsigned long ttf_trace_give_ups = 0;
__declspec(selectany) ttf_trace_place ttf_trace_call = {0, 0};
#else
extern unsigned long ttf_trace_give_ups;
extern ttf_trace_place ttf_trace_call;
__attribute__((weak)) unsigned long ttf_trace_give_ups = 0;
__attribute__((weak)) ttf_trace_place ttf_trace_call = {0, 0};
#endif

/* Stands in for the parameter that TTF_CALLER declares, in a function that has none. */
static inline ttf_trace_place ttf_trace_caller(void) { return ttf_trace_call; }

#ifdef __cplusplus
struct ttf_trace_parameter {
  ttf_trace_place place;
  explicit ttf_trace_parameter(const char *file, int line) : place{file, line} {}
  ttf_trace_place operator()() const { return place; }
};
static inline ttf_trace_parameter ttf_trace_here(const char *file = __builtin_FILE(), int line = __builtin_LINE()) { return ttf_trace_parameter(file, line); }
#define TTF_CALLER , ttf_trace_parameter ttf_trace_caller = ttf_trace_here()
#define TTF_CALLER_AGAIN , ttf_trace_parameter ttf_trace_caller
#endif

typedef struct {
  char text[32];
} ttf_trace_word;

static inline ttf_trace_word ttf_trace_number(double value) {
  ttf_trace_word word;
  const int is_small = value > -2e9 && value < 2e9;
  if (is_small && (long)value <= value && (long)value >= value) snprintf(word.text, sizeof word.text, "%ld", (long)value);
  else snprintf(word.text, sizeof word.text, "%.17g", value);
  return word;
}

/* A short key that is signed would else be printed with its sign in all the other bits. */
static inline unsigned long long ttf_trace_key(unsigned long long key, int digits) { return digits < 16 ? key & ((1ULL << 4 * digits) - 1) : key; }

static inline ttf_trace_word ttf_trace_move(long long move) {
  ttf_trace_word word = {"-"};
  if (move != 0 && move != -1) snprintf(word.text, sizeof word.text, "%lld", move);
  return word;
}

static inline void ttf_trace_row(const char *verb, unsigned long long key, int digits, size_t slot, int depth, const char *bound, double value, long long move,
                                 const char *file, int line) {
  const ttf_trace_word number = ttf_trace_number(value), word = ttf_trace_move(move);
  ttf_trace_say(file ? "ttf %s %0*llx %llx %d %s %s %s %s:%d\n" : "ttf %s %0*llx %llx %d %s %s %s\n", verb, digits, ttf_trace_key(key, digits), (unsigned long long)slot, depth,
         bound, number.text, word.text, file, line);
}

static inline void ttf_trace_called(const char *file, int line) { ttf_trace_call.file = file, ttf_trace_call.line = line; }

static inline void ttf_trace_made(long long move) {
  const ttf_trace_word word = ttf_trace_move(move);
  ttf_trace_say("ttf move %s\n", word.text);
}

static inline unsigned long ttf_trace_enter(int ply, int depth, double alpha, double beta, unsigned long long key, int digits, const char *position) {
  const ttf_trace_word low = ttf_trace_number(alpha), high = ttf_trace_number(beta);
  ttf_trace_say("ttf enter %d %d %s %s %0*llx %s\n", ply, depth, low.text, high.text, digits, ttf_trace_key(key, digits), position);
  return ttf_trace_give_ups;
}

static inline void ttf_trace_now(int depth, double alpha, double beta) {
  const ttf_trace_word low = ttf_trace_number(alpha), high = ttf_trace_number(beta);
  ttf_trace_say("ttf now %d %s %s\n", depth, low.text, high.text);
}

static inline void ttf_trace_value(const char *verb, double value, const char *mark) {
  const ttf_trace_word word = ttf_trace_number(value);
  ttf_trace_say("ttf %s %s%s\n", verb, word.text, mark);
}

static inline void ttf_trace_hit_and_leave(double value) { ttf_trace_value("hit", value, ""), ttf_trace_value("leave", value, ""); }

static inline const char *ttf_trace_fen(const char *squares, int white_to_move, const char *castling, int en_passant, int clock) {
  static char fen[128];
  char *at = fen;
  for (int place = 0; place < 64; place++) {
    const char man = squares[place ^ 56];
    if (man) *at++ = man;
    else if (place % 8 > 0 && at[-1] < '8') at[-1]++;
    else *at++ = '1';
    if (place % 8 == 7) *at++ = place < 63 ? '/' : ' ';
  }
  const char square[3] = {(char)('a' + en_passant % 8), (char)('1' + en_passant / 8), 0};
  snprintf(at, 48, "%c %.4s %s %d", white_to_move ? 'w' : 'b', *castling ? castling : "-", en_passant < 0 ? "-" : square, clock);
  return fen;
}

#define TTF_ENTER(ply, depth, alpha, beta, key, position) \
  const unsigned long ttf_trace_earlier = ttf_trace_enter(ply, depth, alpha, beta, (unsigned long long)(key), 2 * (int)sizeof(key), position)
#define TTF_LEAVE_PARTIAL(value, is_partial) \
  ttf_trace_value("leave", value, ttf_trace_give_ups != ttf_trace_earlier ? " stopped" : (is_partial) ? " partial" : "")
#define TTF_LEAVE(value) TTF_LEAVE_PARTIAL(value, 0)
#define TTF_NOW(depth, alpha, beta) ttf_trace_now(depth, alpha, beta)
#define TTF_HIT(value) ttf_trace_value("hit", value, "")
#define TTF_CHILD_HIT(ply, depth, alpha, beta, key, position, value) \
  (ttf_trace_enter(ply, depth, alpha, beta, (unsigned long long)(key), 2 * (int)sizeof(key), position), ttf_trace_hit_and_leave(value))
#define TTF_GAVE_UP() ((void)ttf_trace_give_ups++)
#define TTF_MATE(n) ttf_trace_value("mate", n, "")
#define TTF_CLEAR() ttf_trace_say("ttf clear\n")
#define TTF_BOUND(flag, lower, upper, exact) ((flag) == (exact) ? "exact" : (flag) == (lower) ? "lower" : (flag) == (upper) ? "upper" : "none")
#define TTF_STORE(key, slot, depth, bound, value, move)                                                                                  \
  ttf_trace_row("store", (unsigned long long)(key), 2 * (int)sizeof(key), (size_t)(slot), depth, bound, value, (long long)(move), \
                ttf_trace_caller().file ? ttf_trace_caller().file : __FILE__, ttf_trace_caller().file ? ttf_trace_caller().line : __LINE__)
#define TTF_ENTRY(key, slot, depth, bound, value, move) \
  ttf_trace_row("entry", (unsigned long long)(key), 2 * (int)sizeof(key), (size_t)(slot), depth, bound, value, (long long)(move), 0, 0)
#define TTF_MOVE(move) ttf_trace_made((long long)(move))
#define TTF_CALL(call) (ttf_trace_called(__FILE__, __LINE__), call, ttf_trace_called(0, 0))
#define TTF_FEN(squares, white_to_move, castling, en_passant, clock) ttf_trace_fen(squares, white_to_move, castling, en_passant, clock)

#endif
#endif
