/* The ttfuzz kit for your own game, for C (99 or later) and C++. Fill in a ttf_game, and call
 * ttf_serve_game from main. It is yours to copy, under the Apache License 2.0. */
#ifndef TTFUZZ_GAME_H
#define TTFUZZ_GAME_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

enum { TTF_MOST_MOVES = 10000, TTF_LONGEST_MOVE = 200, TTF_LONGEST_TEXT = 10000 };

/* A move as your program numbers or packs it. */
typedef int64_t ttf_game_move;
#define TTF_NO_MOVE INT64_MIN

/* What a search returns if it gives only a move. It is no NaN, which would hide a real one. */
#define TTF_NO_VALUE (-7654321987654321.0)

/* The rules of your game. All functions are about one position, which you keep. What you leave 0 is
 * not there. A position is known by its text and its side, and a move by its name. */
typedef struct {
  void (*start)(void);                /* Sets up the first position. */
  int (*moves)(ttf_game_move *moves); /* Returns how many; 0 when the game is over. A forced pass is a move. */
  void (*make)(ttf_game_move move);
  int (*white_to_move)(void); /* A side may move twice in a row. */
  double (*evaluate)(void);   /* For the side to move, also when the game is over. */
  void (*show)(char *text);   /* Writes all that the moves and the eval depend on. */

  /* Give undo. Or say where your position is, and the kit copies it back. */
  void (*undo)(ttf_game_move move);
  void *position;
  size_t position_size;

  /* Give search, key or both. The search has the full window, and may set *best. */
  void (*forget)(void); /* Empties the table. */
  double (*search)(int depth, ttf_game_move *best);
  uint64_t (*key)(void);
  uint64_t (*fresh_key)(void); /* The key from nothing, if key is kept up move by move. */

  void (*name)(ttf_game_move move, char *text); /* Without it, a move's name is its number. */
} ttf_game;

/* How often the search may still ask before it must give up. All source files share it. */
#if defined(_WIN32) || defined(__CYGWIN__)
__declspec(selectany) int64_t ttf_game_askings_left = INT64_MAX;
#else
extern int64_t ttf_game_askings_left;
__attribute__((weak)) int64_t ttf_game_askings_left = INT64_MAX;
#endif

/* Stands for the clock of your search. It counts how often it is asked, so ask at every node. With the
 * word "stop", ttfuzz sometimes makes it true, and then ignores what the search returns. */
static inline int ttf_game_stopped(void) { return --ttf_game_askings_left < 0; }

typedef struct {
  const ttf_game *game;
  int answers;       /* The descriptor that was stdout. */
  int whites_answer; /* What white_to_move returns for White, once that is known. */
  char *line, *saved;
  size_t length, room;
  ttf_game_move *made;
  size_t plies, most_plies;
  /* With room to spare, so that a text or a list that is too long gets an error and no overrun. */
  ttf_game_move moves[4 * TTF_MOST_MOVES];
  char text[8 * TTF_LONGEST_TEXT];
} ttf_game_server;

static inline void *ttf_game_need(void *pointer, const char *cause) {
  if (pointer != NULL) return pointer;
  fprintf(stderr, "ttfuzz_game.h: %s\n", cause);
  exit(1);
}

static inline void ttf_game_put(ttf_game_server *server, const char *text, int quoted) {
  if (server->length + 3 * strlen(text) + 4 > server->room) {
    server->room = 2 * (server->length + 3 * strlen(text) + 4);
    server->line = (char *)ttf_game_need(realloc(server->line, server->room), "out of memory");
  }
  char *at = server->line + server->length;
  if (quoted) *at++ = ' ', *at++ = '"';
  for (; *text != 0; text++) {
    const unsigned char c = (unsigned char)*text;
    if (quoted && (c <= ' ' || c == '%')) *at++ = '%', *at++ = "0123456789ABCDEF"[c / 16], *at++ = "0123456789ABCDEF"[c % 16];
    else *at++ = *text;
  }
  if (quoted) *at++ = '"';
  *at = 0;
  server->length = (size_t)(at - server->line);
}

static inline void ttf_game_put_value(ttf_game_server *server, const char *word, double value) {
  snprintf(server->text, sizeof server->text, "%s %.17g", word, value);
  ttf_game_put(server, server->text, 0);
}

static inline void ttf_game_put_move(ttf_game_server *server, ttf_game_move move) {
  if (server->game->name) server->game->name(move, server->text);
  else snprintf(server->text, sizeof server->text, "%lld", (long long)move);
  ttf_game_put(server, server->text, 1);
}

static inline void ttf_game_put_key(ttf_game_server *server, uint64_t key) {
  snprintf(server->text, sizeof server->text, "%llu", (unsigned long long)key);
  ttf_game_put(server, server->text, 1);
}

static inline void ttf_game_look(ttf_game_server *server) {
  const ttf_game *game = server->game;
  const int white = game->white_to_move();
  if (white && server->whites_answer && white != server->whites_answer) {
    snprintf(server->text, sizeof server->text, "it returned %d and %d, and both are true; return 0 for Black", server->whites_answer, white);
    ttf_game_put(server, "error white_to_move", 0);
    ttf_game_put(server, server->text, 1);
    return;
  }
  if (white) server->whites_answer = white;
  ttf_game_put(server, white ? "position w" : "position b", 0);
  server->text[0] = 0;
  game->show(server->text);
  ttf_game_put(server, server->text, 1);
  if (game->key) ttf_game_put_key(server, game->key());
  if (game->key && game->fresh_key) ttf_game_put_key(server, game->fresh_key());
}

/* The name comes as the kit has spelt it, with the space before it. */
static inline void ttf_game_play(ttf_game_server *server, const char *name) {
  const ttf_game *game = server->game;
  const size_t start = server->length, size = game->undo ? 0 : game->position_size;
  int place = game->moves(server->moves) - 1;
  for (; place >= 0; place--) {
    ttf_game_put_move(server, server->moves[place]);
    server->length = start;
    if (strcmp(server->line + start, name) == 0) break;
  }
  if (place < 0) {
    ttf_game_put(server, "illegal", 0);
    return;
  }
  if (server->plies == server->most_plies) {
    server->most_plies = 2 * server->plies + 16;
    server->made = (ttf_game_move *)ttf_game_need(realloc(server->made, server->most_plies * sizeof(ttf_game_move)), "out of memory");
    server->saved = (char *)ttf_game_need(realloc(server->saved, server->most_plies * size + 1), "out of memory");
  }
  if (size > 0) memcpy(server->saved + server->plies * size, game->position, size);
  game->make(server->made[server->plies++] = server->moves[place]);
  ttf_game_look(server);
}

static inline void ttf_game_answer(ttf_game_server *server, const char *command, const char *words) {
  const ttf_game *game = server->game;
  if (strncmp(command, "play ", 5) == 0) {
    ttf_game_play(server, command + 4);
  } else if (strcmp(command, "undo") == 0) {
    server->plies--;
    if (game->undo) game->undo(server->made[server->plies]);
    else memcpy(game->position, server->saved + server->plies * game->position_size, game->position_size);
    ttf_game_look(server);
  } else if (strcmp(command, "moves") == 0) {
    const int count = game->moves(server->moves);
    ttf_game_put_value(server, "moves", game->evaluate());
    for (int place = 0; place < count; place++) ttf_game_put_move(server, server->moves[place]);
  } else if (strncmp(command, "search ", 7) == 0) {
    ttf_game_move best = TTF_NO_MOVE;
    const char *stop = strstr(command, " stop ");
    ttf_game_askings_left = stop ? atoi(stop + 6) : INT64_MAX;
    double value = game->search(atoi(command + 7), &best);
    if (ttf_game_askings_left < 0) value = 0, best = TTF_NO_MOVE;
    if (value != TTF_NO_VALUE) ttf_game_put_value(server, "value", value);
    else ttf_game_put(server, "move", 0);
    if (best != TTF_NO_MOVE) ttf_game_put_move(server, best);
  } else if (strcmp(command, "forget") == 0) {
    if (game->forget) game->forget();
    ttf_game_put(server, "ok", 0);
  } else if (strcmp(command, "start") == 0) {
    server->plies = 0;
    game->start();
    ttf_game_look(server);
  } else if (strcmp(command, "look") == 0) {
    ttf_game_look(server);
  } else if (strncmp(command, "ttfuzz-game ", 12) == 0) {
    snprintf(server->text, sizeof server->text, "ready marks %s%s%s%s%s%s", words, game->search ? " search" : "", game->key ? " key" : "",
             game->fresh_key ? " fresh" : "", game->undo ? " undo" : "", game->forget ? "" : " noforget");
    ttf_game_put(server, server->text, 0);
  } else {
    ttf_game_need(NULL, "this adapter calls ttf_serve_game, so run it with --game, not with --engine");
  }
}

/* Answers ttfuzz until it quits, and returns 0 for main to return. Whatever your program prints from
 * now on goes to stderr.
 *   words: "white" if values are from White's view, "win N" if all from N up are the same win,
 *          "even" if the search takes only even depths, "prunes" if it guesses, so that only its
 *          trace can be judged, "stop" if it asks ttf_game_stopped, or "". */
static inline int ttf_serve_game(const ttf_game *game, const char *words) {
  static ttf_game_server server;
  static char command[16 * TTF_LONGEST_MOVE];
  if (!(game->start && game->moves && game->make && game->white_to_move && game->evaluate && game->show))
    ttf_game_need(NULL, "the game needs start, moves, make, white_to_move, evaluate and show");
  if (!game->undo && !(game->position && game->position_size > 0))
    ttf_game_need(NULL, "the game needs undo, or position and position_size");
  puts("");
  fflush(stdout);
  server.game = game;
  server.answers = dup(1);
  dup2(2, 1);
  while (fgets(command, sizeof command, stdin) != NULL && strncmp(command, "quit", 4) != 0) {
    command[strcspn(command, "\r\n")] = 0;
    server.length = 0;
    ttf_game_put(&server, "ttfuzz ", 0);
    ttf_game_answer(&server, command, words);
    ttf_game_put(&server, "\n", 0);
    /* ttfuzz reads a trace up to this mark. */
    if (strncmp(command, "search ", 7) == 0 || strncmp(command, "ttfuzz-game ", 12) == 0) fputs("ttfuzz-mark\n", stdout), fflush(stdout);
    for (size_t sent = 0; sent < server.length;) {
      const long count = (long)write(server.answers, server.line + sent, (unsigned)(server.length - sent));
      if (count <= 0) return 1;
      sent += (size_t)count;
    }
  }
  return 0;
}

#endif
