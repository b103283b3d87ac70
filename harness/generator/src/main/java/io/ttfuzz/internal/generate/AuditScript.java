package io.ttfuzz.internal.generate;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.oracle.Expansions;
import java.util.stream.Stream;

/**
 * Plans the calls of a g2 case. Most follow from an earlier one, so that they meet what it stored.
 */
final class AuditScript {
  private enum Sequel {
    /** A node that an earlier call reached, at about the depth that it was searched to. */
    AUDIT,
    /** The same node and depth under another window. */
    AGAIN,
    /** The next iteration, with an aspiration window. */
    DEEPER,
    /** A shallower and wider call, which meets the bounds of a deeper one. */
    SHALLOWER,
    /** The game goes on by a move. */
    FORWARD,
    /** A node further up, which meets the entries at a later ply. */
    BACK,
    /** Any node and depth. */
    UNRELATED
  }

  /**
   * A deep entry under a shallow search is what sets a table apart from a cache, so it counts
   * thrice.
   */
  private static final Sequel[] SEQUELS =
      Stream.concat(Stream.of(Sequel.values()), Stream.of(Sequel.SHALLOWER, Sequel.SHALLOWER))
          .toArray(Sequel[]::new);

  private static final int[] AUDIT_DEPTH_CHANGES = {0, 0, 0, 0, -1, 1, 1, 2};

  /** In quarters: how often a call audits, whatever the case favours. */
  private static final int[] AUDIT_RATES = {0, 2, 3, 4};

  private static final int REMEMBERED_CALLS = 8;

  private final SplitMix64 random;
  private final Windows windows;
  private final Features features;
  private final Rehearsal rehearsal;
  private final LikelySearch[] earlier =
      Stream.generate(LikelySearch::new).limit(REMEMBERED_CALLS).toArray(LikelySearch[]::new);
  private final LikelySearch call = new LikelySearch();
  private Expansions expansions = new Expansions();
  private int safeDepth;
  private Sequel favourite = Sequel.AUDIT;
  private int auditRate;
  private boolean interrupts;

  /** Whether calls go to the end of the game, where only one value has a witness. */
  private boolean exhaustive;

  private boolean folding;
  private int written;
  private int stop;

  AuditScript(SplitMix64 random, EvalRange evals, Features features) {
    this.random = random;
    this.windows = new Windows(random, evals, features);
    this.features = features;
    this.rehearsal = new Rehearsal(random);
  }

  void start(Expansions ofGame, int deepestCall, boolean mayInterrupt) {
    expansions = ofGame;
    safeDepth = deepestCall;
    favourite = SEQUELS[random.below(SEQUELS.length)];
    auditRate = random.pick(AUDIT_RATES);
    interrupts = mayInterrupt && random.oneIn(2);
    exhaustive = random.oneIn(4);
    rehearsal.forget();
    written = 0;
    stop = 0;
  }

  int node() {
    return call.node;
  }

  int depth() {
    return call.depth;
  }

  void planFromTop(int depth) {
    call.node = 0;
    call.depth = depth;
    Windows.open(call);
    windows.fit(call, expansions);
  }

  /**
   * Starts a sequence to be folded into one call. Only its last result is seen, so it opens with
   * bounds, and ends with a wide window through which a wrong value can come up.
   */
  void startToFold(Expansions ofGame, int deepestCall) {
    start(ofGame, deepestCall, false);
    folding = true;
    favourite = random.oneIn(2) ? Sequel.SHALLOWER : favourite;
    auditRate = Math.min(auditRate, random.below(4));
  }

  /** Plans the next call, of which so many are left with it. */
  void plan(int callsLeft) {
    call.value = LikelySearch.UNKNOWN;
    if (written == 0) {
      opening(callsLeft == 1);
    } else if (stop > 0) {
      afterInterruption();
    } else {
      follow(
          random.below(4) < auditRate
              ? Sequel.AUDIT
              : random.oneIn(4) ? SEQUELS[random.below(SEQUELS.length)] : favourite);
    }
    boolean rootOnly = features.has(Feature.ROOT);
    call.node = rootOnly && game().moveCount(call.node) == 0 ? parentOf(call.node) : call.node;
    call.depth =
        Math.max(
            rootOnly ? 1 : 0,
            Math.min(call.depth, Math.min(safeDepth, game().height(call.node) + 2)));
    if (folding && callsLeft == 1 && !random.oneIn(4)) {
      Windows.open(call);
    }
    windows.fit(call, expansions);
    boolean stops = interrupts && callsLeft > 1 && stop == 0 && (written == 0 || !random.oneIn(3));
    stop = stops ? 1 + random.below(rehearsal.visits(game(), call)) : 0;
  }

  void write(FlatCase target) {
    target.add(new Step.Call(call.node, call.alpha, call.beta, call.depth, stop));
    earlier[written++ % REMEMBERED_CALLS].set(call);
  }

  /**
   * A call alone uses its table only where the game transposes within reach, so it starts on top.
   */
  private void opening(boolean alone) {
    boolean startsLow = !alone && (favourite == Sequel.BACK || favourite == Sequel.UNRELATED);
    call.node = startsLow ? random.below(1 + game().size() / 2) : 0;
    Windows.open(call);
    if (favourite == Sequel.SHALLOWER && !alone) {
      deepProbe();
    } else {
      call.depth =
          favourite == Sequel.DEEPER && !alone
              ? (1 + someDepth()) / 2
              : Math.max(someDepth(), someDepth());
      if (folding) {
        windows.narrow(call, expansions);
      } else if (!alone || random.oneIn(4)) {
        windows.any(call, expansions);
      }
    }
  }

  private void afterInterruption() {
    switch (random.below(4)) {
      case 0 -> {
        // The call is resumed as it was.
      }
      case 1 -> follow(Sequel.AGAIN);
      default -> audit(earlier[(written - 1) % REMEMBERED_CALLS], stop);
    }
  }

  private void follow(Sequel sequel) {
    switch (sequel) {
      case AUDIT -> audit(earlier[random.below(Math.min(written, REMEMBERED_CALLS))], 0);
      case AGAIN -> windows.any(call, expansions);
      case DEEPER -> {
        windows.around(call, game(), expansions.reference(call.node, call.depth));
        call.depth = call.depth > game().height(call.node) ? 1 : call.depth + 1;
      }
      case SHALLOWER -> {
        if (call.alpha == -INFINITY && call.beta == INFINITY) {
          deepProbe();
        } else {
          call.depth = Math.max(1, call.depth - random.between(1, 2));
          Windows.open(call);
        }
      }
      case FORWARD -> {
        boolean goesOn = game().height(call.node) >= 2;
        int next = goesOn ? game().child(call.node, random.below(game().moveCount(call.node))) : 0;
        moveTo(
            next,
            goesOn
                ? Math.max(1, call.depth + random.between(-2, 1))
                : Math.max(1, game().height(0) - 1));
      }
      case BACK -> {
        boolean goesOn = call.node > 0;
        moveTo(
            goesOn ? parentOf(call.node) : random.below(game().size()),
            call.depth + random.between(0, 2));
      }
      case UNRELATED -> {
        int next = random.oneIn(2) ? 0 : random.below(game().size());
        moveTo(next, random.below(game().height(next) + 2));
      }
    }
  }

  private void audit(LikelySearch audited, int itsStop) {
    rehearsal.draw(expansions, audited, itsStop, call);
    // The surest way to read a bound back is the window that it settles, at its own depth.
    boolean reads = windows.isWithinReach(game(), call.value) && random.oneIn(itsStop > 0 ? 2 : 4);
    call.depth = Math.max(0, call.depth) + (reads ? 0 : random.pick(AUDIT_DEPTH_CHANGES));
    if (reads) {
      windows.settledBy(call, itsStop > 0 || call.value > call.alpha);
    } else {
      windows.any(call, expansions);
    }
  }

  private void deepProbe() {
    call.depth = Math.max(1, Math.min(game().height(call.node), safeDepth) - random.below(3));
    windows.nullAt(call, expansions.reference(call.node, call.depth));
  }

  private void moveTo(int node, int depth) {
    call.node = node;
    call.depth = depth;
    Windows.open(call);
    windows.any(call, expansions);
  }

  /** Where every leaf is a draw or a mate, evals count only in a call that stops short of them. */
  private int someDepth() {
    int deepest =
        game().height(call.node)
            + (game().mateCount() > 0 ? 1 : features.has(Feature.DRAWS) ? -1 : 0);
    return exhaustive ? Math.max(1, deepest) : 1 + random.below(Math.max(1, deepest));
  }

  /** Returns a parent of any node but the top one. */
  private int parentOf(int node) {
    int edges = game().edgeCount();
    int edge = random.below(edges);
    while (game().target(edge) != node) {
      edge = edge + 1 == edges ? 0 : edge + 1;
    }
    return game().source(edge);
  }

  private FlatGame game() {
    return expansions.game();
  }
}
