package io.ttfuzz.internal.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.text.ShellWords;
import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A small chess engine that speaks UCI and knows only mates. Its argument plants a fault. */
public final class ToyEngine {
  private static final int MATE = 1000;
  private static final int DEEPEST = 5;

  private record Stored(int depth, int lower, int upper) {}

  private final String fault;
  private final Map<String, Stored> table = new HashMap<>();
  private Position position = Fen.START;
  private String best = "0000";
  private boolean hasSearched;

  private ToyEngine(String fault) {
    this.fault = fault;
  }

  /** Returns the command line that starts the engine. */
  public static String command(String fault) {
    String classpath =
        Stream.of(ToyEngine.class, Position.class, ShellWords.class)
            .map(
                type ->
                    Path.of(
                            URI.create(
                                type.getProtectionDomain()
                                    .getCodeSource()
                                    .getLocation()
                                    .toString()))
                        .toString())
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return ShellWords.join(
        List.of(
            java,
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            classpath,
            ToyEngine.class.getName(),
            fault));
  }

  public static void main(String[] arguments) {
    ToyEngine engine = new ToyEngine(arguments[0]);
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines()
        .takeWhile(line -> !line.equals("quit"))
        .forEach(engine::obey);
  }

  private void obey(String line) {
    String[] words = line.split(" ", -1);
    switch (words[0]) {
      case "uci" -> System.out.println("option name Hash type spin default 16 min 2 max 64\nuciok");
      case "isready" -> System.out.println("readyok");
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
    position =
        parts[0].endsWith("startpos")
            ? Fen.START
            : Fen.parse(parts[0].substring("position fen ".length()));
    for (String move : parts.length > 1 ? parts[1].split(" ", -1) : new String[0]) {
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
    int length =
        fault.equals("counts-plies")
            ? plies
            : (plies + 1) / 2 + (fault.equals("counts-one-more") ? 1 : 0);
    String score =
        fault.equals("no-mates")
            ? "cp 0"
            : value == 0 || fault.endsWith("in-cp")
                ? "cp " + value
                : "mate " + Integer.signum(value) * length;
    System.out.println(
        "info depth " + depth + " score " + score + " pv " + best + "\nbestmove " + best);
  }

  private int search(Position node, int alpha, int beta, int depth, int ply) {
    List<ChessMove> moves = depth > 0 || node.inCheck() ? node.moves() : List.of();
    if (moves.isEmpty() && node.inCheck()) {
      return ply - MATE;
    } else if (moves.isEmpty()
        || depth == 0
        || (node.clock() >= 100 && !fault.equals("no-fifty"))) {
      return 0;
    }
    String key = node.withClock(node.clock() > 50 ? node.clock() : 0).toString();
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
      int ofMove =
          -search(node.after(moves.get(index)), -beta, -Math.max(alpha, value), depth - 1, ply + 1);
      best = ply == 0 && ofMove > value ? moves.get(index).toString() : best;
      value = Math.max(value, ofMove);
    }
    int kept = shifted(value, shift);
    table.put(
        key, new Stored(depth, value > alpha ? kept : -2 * MATE, value < beta ? kept : 2 * MATE));
    return value;
  }

  private static int shifted(int value, int plies) {
    return value + Integer.signum(value) * plies;
  }
}
