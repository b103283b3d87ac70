package io.ttfuzz.internal.catalogue;

import static io.ttfuzz.internal.catalogue.PhasedSearch.TTW;

import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.play.Algorithm;
import io.ttfuzz.internal.play.Entries;
import io.ttfuzz.internal.play.Machine;
import io.ttfuzz.internal.play.Traits;
import java.util.Arrays;
import java.util.List;

/** Bugs from public reports, each as one change to TTW. They measure the fuzzer's power. */
final class Faults {
  static final String PREFIX = "fault:";

  static final List<BuiltIn> ALL =
      List.of(
          fault(
              "no-flags",
              "every result is stored and returned as exact",
              "github.com/ryanbhayward/games-puzzles-algorithms/pull/100",
              flagging((value, alpha, beta) -> Flag.EXACT).withLookup(Faults::trustAnyFlag)),
          fault(
              "fail-low-exact",
              "fail-hard, and only a cutoff changes the flag from exact",
              "github.com/herohde/morlock/issues/2 (inferred)",
              flagging((value, alpha, beta) -> value >= beta ? Flag.LOWER : Flag.EXACT)
                  .withLoop(MoveLoop.FAIL_HARD)),
          fault(
              "tie-exact",
              "a value equal to alpha is stored as exact",
              "github.com/GunshipPenguin/shallow-blue/pull/16",
              flagging((value, alpha, beta) -> Update.flag(value, alpha - 1, beta))),
          fault(
              "swapped-bounds",
              "lower and upper bounds trade places on store",
              "github.com/AdamStelmaszczyk/gtsa, commit 3d70eaa",
              flagging((value, alpha, beta) -> Update.flag(-value, -beta, -alpha))),
          fault(
              "current-alpha",
              "flags by the raised alpha, upper bound first",
              "Wesselink, Huizing and van de Wetering, section 4.5",
              flagging((value, alpha, beta) -> Update.flag(value, Math.max(alpha, value), beta))),
          fault(
              "probe-ignores-flag",
              "any entry at or below alpha fails low",
              "talkchess.com topic 61193 (inferred)",
              TTW.withLookup(Faults::failLowOnAnyFlag)),
          fault(
              "no-depth-check",
              "the lookup takes entries of any depth",
              "github.com/nneonneo/2048-ai/pull/34",
              TTW.withLookup(
                  (machine, node, alpha, beta, depth) ->
                      Lookup.cutOff(machine.probe(node, depth), alpha, beta, 0))),
          fault(
              "depth-bonus",
              "exact entries claim two plies more than were searched",
              "github.com/SH11235/rshogi/pull/212",
              TTW.withUpdate(Faults::storeWithBonus)),
          new BuiltIn(
              PREFIX + "no-key-check",
              Promise.NONE,
              "a small table trusts its slots without comparing keys",
              "github.com/jj1guj/dekunobou/issues/58",
              Traits.PLAIN,
              KeylessTable::new),
          fault(
              "no-re-search",
              "PVS trusts its scout in the last two plies, over fail-hard leaves",
              "OpenChess post 18541 (inferred)",
              TTW.withLoop(new TrustedScout())),
          fault(
                  "stores-when-stopped",
                  "an interrupted search returns 0, and its ancestors store that",
                  "github.com/lithander/MinimalChessEngine/issues/5",
                  TTW.withLookup(Lookup.unlessStopped(TTW.lookup())))
              .with(Feature.STOP),
          fault(
              "fail-low-move",
              "a move that failed low at the best value replaces the best move",
              "github.com/Matthies/RubiChess/issues/82",
              TTW.withLoop(new LastTieWins())));

  private Faults() {}

  private static BuiltIn fault(String name, String summary, String source, Algorithm algorithm) {
    return BuiltIn.of(PREFIX + name, Promise.NONE, summary, source, algorithm);
  }

  @FunctionalInterface
  private interface FlagRule {
    Flag choose(int value, int alpha, int beta);
  }

  private static PhasedSearch flagging(FlagRule rule) {
    return TTW.withUpdate(
        (machine, node, value, depth, alpha0, alpha, beta) ->
            machine.store(node, value, depth, rule.choose(value, alpha, beta)));
  }

  private static long trustAnyFlag(Machine machine, int node, int alpha, int beta, int depth) {
    long entry = machine.probe(node, depth);
    return Entries.isDeepEnough(entry, depth)
        ? Window.closedAt(Entries.value(entry))
        : Window.of(alpha, beta);
  }

  private static long failLowOnAnyFlag(Machine machine, int node, int alpha, int beta, int depth) {
    long entry = machine.probe(node, depth);
    return Entries.isDeepEnough(entry, depth) && Entries.value(entry) <= alpha
        ? Window.closedAt(Entries.value(entry))
        : Lookup.cutOff(entry, alpha, beta, depth);
  }

  private static void storeWithBonus(
      Machine machine, int node, int value, int depth, int alpha0, int alpha, int beta) {
    Flag flag = Update.flag(value, alpha0, beta);
    machine.store(node, value, flag == Flag.EXACT ? depth + 2 : depth, flag);
  }

  private static final class TrustedScout extends ScoutLoop {
    @Override
    boolean searchesAgain(int depth) {
      return depth > 2;
    }

    @Override
    public int leaf(int score, int alpha, int beta) {
      return Math.max(alpha, Math.min(beta, score));
    }
  }

  private static final class LastTieWins extends BestMoveLoop {
    @Override
    boolean replaces(int score, int best) {
      return score >= best;
    }
  }

  /** A lookup gets the entry of whichever node wrote last to its slot. */
  private static final class KeylessTable implements Algorithm {
    private static final int SLOTS = 3;
    private static final int UNUSED = -1;

    private final int[] lastWriters = new int[SLOTS];
    private final PhasedSearch search = TTW.withLookup(this::lookUp).withUpdate(this::update);

    @Override
    public int visit(Machine machine, int node, int alpha, int beta, int depth) {
      return search.visit(machine, node, alpha, beta, depth);
    }

    @Override
    public void forget() {
      Arrays.fill(lastWriters, UNUSED);
    }

    private long lookUp(Machine machine, int node, int alpha, int beta, int depth) {
      int writer = lastWriters[node % SLOTS];
      return TTW.lookup().apply(machine, writer == UNUSED ? node : writer, alpha, beta, depth);
    }

    private void update(
        Machine machine, int node, int value, int depth, int alpha0, int alpha, int beta) {
      lastWriters[node % SLOTS] = node;
      TTW.update().apply(machine, node, value, depth, alpha0, alpha, beta);
    }
  }
}
