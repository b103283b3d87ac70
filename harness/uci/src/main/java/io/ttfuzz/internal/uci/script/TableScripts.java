package io.ttfuzz.internal.uci.script;

import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.game.SplitMix64;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Family u2: cases that are made for the table of a traced engine. Stored tokens depend on every
 * draw here, so it never changes.
 */
public final class TableScripts {
  public static final String MULTI_PV = "MultiPV";

  private static final int USUAL_NODES = 12_000;
  private static final int DEEP_NODES = 60_000;

  /** Some times the entries of a table of 1 MB. */
  private static final int CROWDING_NODES = 100_000;

  private static final int[] STRIDES = {2, 2, 2, 1, 1, 0, -1, -2};

  private enum Aim {
    GAME,
    SPECIAL_MOVES,
    ENDING,
    MATE,
    DEEP,
    CROWDED,
    SEVERAL_LINES,
    STOPS
  }

  private static final List<Aim> AIMS =
      Stream.of(
              Collections.nCopies(8, Aim.GAME),
              Collections.nCopies(7, Aim.SPECIAL_MOVES),
              Collections.nCopies(5, Aim.ENDING),
              Collections.nCopies(3, Aim.MATE),
              Collections.nCopies(2, Aim.DEEP),
              List.of(Aim.CROWDED),
              Collections.nCopies(2, Aim.SEVERAL_LINES),
              Collections.nCopies(4, Aim.STOPS))
          .flatMap(List::stream)
          .toList();

  private final UciFamily family;
  private final SplitMix64 random;

  private TableScripts(UciFamily family, long seed) {
    this.family = family;
    random = new SplitMix64(SplitMix64.output(seed, 0));
  }

  static CaseStart generate(Endgames endgames, UciToken token) {
    UciFamily family = token.family();
    TableScripts maker = new TableScripts(family, token.seed());
    Aim aim = family.men() > 0 ? Aim.ENDING : AIMS.get(maker.random.below(AIMS.size()));
    return new CaseStart(
        aim == Aim.ENDING ? maker.ending(endgames) : maker.game(aim),
        aim == Aim.STOPS && family.calls() == 0,
        null);
  }

  /** Returns plain calls that are always the same, and so show what is usual for an engine. */
  public static Script sample() {
    TableScripts maker = new TableScripts(new UciFamily(false, false, 0, 4), 1);
    return new Script(
        Stream.of(Aim.GAME, Aim.SPECIAL_MOVES, Aim.MATE, Aim.GAME)
            .flatMap(aim -> maker.game(aim).calls().stream())
            .toList());
  }

  /** Three men need no table that takes long to solve. */
  private Script ending(Endgames endgames) {
    UciFamily small =
        new UciFamily(
            family.fifty(), family.fullWidth(), Math.max(3, family.men()), family.calls());
    return new Script(
        ScriptGenerator.generate(endgames, new UciToken(small, random.next())).calls().stream()
            .map(
                call ->
                    call.nodes() > 0 ? call : call.limitedTo(call.depth(), "nodes " + DEEP_NODES))
            .toList());
  }

  private Script game(Aim aim) {
    RandomGame.Style[] styles =
        switch (aim) {
          case SPECIAL_MOVES ->
              new RandomGame.Style[] {RandomGame.Style.CASTLING, RandomGame.Style.PAWNS};
          case MATE -> new RandomGame.Style[] {RandomGame.Style.MATE};
          default ->
              new RandomGame.Style[] {
                RandomGame.Style.QUIET,
                RandomGame.Style.QUIET,
                RandomGame.Style.PAWNS,
                RandomGame.Style.TRADES
              };
        };
    RandomGame game = new RandomGame(styles[random.below(styles.length)], random);
    int last = game.moves.size();
    int[] special =
        IntStream.rangeClosed(0, aim == Aim.SPECIAL_MOVES ? last : 0)
            .filter(ply -> RandomGame.hasSpecialMove(game.positions.get(ply)))
            .toArray();
    int ply =
        special.length > 0
            ? random.pick(special) - random.below(2)
            : Math.max(0, last - random.between(1, aim == Aim.MATE ? 5 : 8));
    int count =
        family.calls() > 0
            ? family.calls()
            : switch (aim) {
              case STOPS -> 1;
              case DEEP -> 2;
              case CROWDED -> 4;
              default -> random.between(2, 6);
            };
    boolean withMoves = random.oneIn(2);
    List<Go> calls = new ArrayList<>();
    while (calls.size() < count) {
      Position position = game.positions.get(ply);
      boolean isTwin = aim == Aim.SPECIAL_MOVES && !calls.isEmpty() && random.oneIn(2);
      Go call =
          limited(
              Go.of(isTwin ? twin(calls.get(calls.size() - 1).position()) : position, 0),
              aim,
              calls.size() < count - 1);
      calls.add(
          withMoves && !isTwin && !random.oneIn(4)
              ? call.at(Fen.START, List.copyOf(game.moves.subList(0, ply)))
              : call);
      // What the later lines of a root have stored is met only from an earlier position.
      int stride = aim == Aim.SEVERAL_LINES ? -random.between(1, 2) : random.pick(STRIDES);
      ply = isTwin ? ply : Math.max(0, Math.min(last, ply + stride));
    }
    return new Script(
        aim == Aim.SEVERAL_LINES
            ? List.of("setoption name " + MULTI_PV + " value " + random.between(2, 4))
            : List.of(),
        List.copyOf(calls));
  }

  private Go limited(Go call, Aim aim, boolean mayBeCutShort) {
    return switch (aim) {
      case DEEP -> call.limitedTo(random.between(10, 16), "nodes " + DEEP_NODES);
      case SEVERAL_LINES -> call.limitedTo(random.between(2, 5), "nodes " + DEEP_NODES / 2);
      case STOPS -> call.limitedTo(14, "nodes " + DEEP_NODES / 2);
      case CROWDED -> call.limitedTo(20, "nodes " + CROWDING_NODES);
      default ->
          mayBeCutShort && random.oneIn(4)
              ? call.limitedTo(12, "nodes " + random.between(30, 64 << random.below(8)))
              : call.limitedTo(random.between(3, 10), "nodes " + USUAL_NODES);
    };
  }

  /**
   * Returns a position that differs only in what is easily left out of a key, or that a null move
   * leads to.
   */
  private Position twin(Position position) {
    String[] fields = position.toString().split(" ", -1);
    int right = random.below(fields[2].length());
    fields[2] =
        fields[2].length() == 1
            ? "-"
            : fields[2].substring(0, right) + fields[2].substring(right + 1);
    Position passed = position.withOtherSideToMove().withClock(position.clock() + random.below(2));
    List<Position> twins =
        Stream.of(Fen.parse(String.join(" ", fields)), position.without(0), passed)
            .filter(twin -> !twin.equals(position) && twin.isLegal() && !twin.moves().isEmpty())
            .toList();
    return twins.isEmpty() ? position : twins.get(random.below(twins.size()));
  }
}
