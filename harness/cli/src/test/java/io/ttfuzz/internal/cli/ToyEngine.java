package io.ttfuzz.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.text.ShellWords;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A small chess engine that speaks UCI and knows only mates. Its argument plants a fault. It runs
 * in the tests' JVM, since starting one for each of its many processes would take most of their
 * time.
 */
final class ToyEngine {
  private static final int MATE = 1000;
  private static final int DEEPEST = 5;

  private record Stored(int depth, int lower, int upper) {}

  private static final ServerSocket SERVER = listen();

  private final PrintStream out;
  private final String fault;
  private final Map<Position, Stored> table = new HashMap<>();
  private Position position = Fen.START;
  private final List<Position> game = new ArrayList<>();
  private String best = "0000";

  /** The best line of the search that returned last. */
  private String variation = "";

  private boolean hasSearched;

  private ToyEngine(String fault, PrintStream out) {
    this.fault = fault;
    this.out = out;
  }

  /** Returns a command whose input and output are those of a new engine. */
  static String command(String fault) {
    String relay =
        "exec 3<>/dev/tcp/"
            + SERVER.getInetAddress().getHostAddress()
            + "/"
            + SERVER.getLocalPort()
            + "; echo $0 >&3; cat <&0 >&3 & exec cat <&3";
    return ShellWords.join(List.of("bash", "-c", relay, fault));
  }

  private static ServerSocket listen() {
    try {
      ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
      serveNext(server);
      return server;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void serveNext(ServerSocket server) {
    Thread thread =
        new Thread(
            () -> {
              try (Socket socket = server.accept()) {
                serveNext(server);
                socket.setTcpNoDelay(true);
                BufferedReader in =
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
                ToyEngine engine =
                    new ToyEngine(
                        in.readLine(), new PrintStream(socket.getOutputStream(), true, UTF_8));
                in.lines().takeWhile(line -> !line.equals("quit")).forEach(engine::obey);
              } catch (IOException | UncheckedIOException | IllegalStateException ended) {
                // Its process was killed, or it has the fault of dying. Either way its output
                // closes.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  private void obey(String line) {
    String[] words = line.split(" ", -1);
    switch (words[0]) {
      case "uci" ->
          out.println("id name Toy <1>\noption name Hash type spin default 16 min 2 max 64\nuciok");
      case "isready" -> out.println("readyok");
      case "ucinewgame" -> table.clear();
      case "position" -> setUp(line);
      case "go" ->
          go(
              Math.min(
                  DEEPEST,
                  words.length > 2 && words[1].equals("depth") ? Integer.parseInt(words[2]) : 1));
      default -> {}
    }
  }

  private void setUp(String line) {
    String[] parts = line.split(" moves ", -1);
    game.clear();
    position =
        parts[0].endsWith("startpos")
            ? Fen.START
            : Fen.parse(parts[0].substring("position fen ".length()));
    for (String move : parts.length > 1 ? parts[1].split(" ", -1) : new String[0]) {
      game.add(position);
      position = position.after(requireNonNull(ChessMove.parse(move)));
    }
  }

  private void go(int depth) {
    if (fault.equals("dies") && hasSearched && !table.isEmpty()) {
      throw new IllegalStateException("the table is not empty");
    }
    hasSearched = true;
    int value = 0;
    for (int iteration = 1; iteration <= depth && value == 0; iteration++) {
      value = search(position, -MATE, MATE, iteration, 0);
    }
    int plies = MATE - Math.abs(value);
    String score =
        fault.equals("no-mates")
            ? "cp 0"
            : value == 0 || fault.endsWith("in-cp")
                ? "cp " + value
                : "mate "
                    + Integer.signum(value)
                        * ((plies + 1) / 2 - (fault.equals("prints-short") ? 1 : 0));
    out.println(
        "info depth "
            + depth
            + " score "
            + score
            + " pv "
            + (fault.equals("prunes") ? variation : best)
            + "\nbestmove "
            + best);
  }

  private int search(Position node, int alpha, int beta, int depth, int ply) {
    variation = "";
    String bestLine = "";
    List<ChessMove> moves = depth > 0 || node.inCheck() ? node.moves() : List.of();
    if (moves.isEmpty() && node.inCheck()) {
      return ply - MATE;
    } else if (moves.isEmpty()
        || depth == 0
        || (node.clock() >= 100 && !fault.equals("no-fifty"))) {
      return 0;
    }
    if (ply > 0 && !fault.equals("forgets") && game.stream().filter(node::repeats).count() > 1) {
      return 0;
    }
    Position key = node.withClock(node.clock() > 50 ? node.clock() : 0);
    int shift = fault.startsWith("unadjusted") ? 0 : ply;
    Stored stored = table.get(key);
    if (ply > 0 && stored != null && stored.depth() >= depth) {
      int lower = shifted(stored.lower(), -shift);
      int upper = shifted(stored.upper(), -shift);
      if (lower >= beta || upper <= alpha || lower == upper) {
        return lower >= beta ? lower : upper;
      }
    }
    int value = -2 * MATE;
    for (int index = 0; index < moves.size() && value < beta; index++) {
      if (fault.equals("prunes") && ply % 2 == 1 && index > 0) {
        break;
      }
      int ofMove =
          -search(node.after(moves.get(index)), -beta, -Math.max(alpha, value), depth - 1, ply + 1);
      best = ply == 0 && ofMove > value ? moves.get(index).toString() : best;
      bestLine = ofMove > value ? (moves.get(index) + " " + variation).strip() : bestLine;
      value = Math.max(value, ofMove);
    }
    variation = bestLine;
    int kept = shifted(value, shift);
    table.put(
        key, new Stored(depth, value > alpha ? kept : -2 * MATE, value < beta ? kept : 2 * MATE));
    return value;
  }

  private static int shifted(int value, int plies) {
    return value + Integer.signum(value) * plies;
  }
}
