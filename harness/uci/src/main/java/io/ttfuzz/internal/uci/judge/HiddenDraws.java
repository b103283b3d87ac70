package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.Men;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.client.TraceTap;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.Script;
import io.ttfuzz.internal.uci.script.TrapHistory;
import io.ttfuzz.internal.uci.script.Traps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds out by further calls whether the table has hidden a repetition, and by which entry. */
record HiddenDraws(UciExaminer examiner, UciReferee referee) {
  /** White has a move after which Black's king has most of its own. */
  private static final Position WON = Fen.parse("8/8/5k2/8/8/8/8/KQ6 w - - 0 1");

  private static final ChessMove WAIT = new ChessMove(0, 8, Men.NONE);

  /** Deep enough for a draw to show, and too shallow to store much of the position before it. */
  private static final int DEPTH_OF_THE_DEFENDER = 4;

  /**
   * A lookup that comes first hides all draws but those of the best moves, which may be spared a
   * cutoff. A search that prunes at its root, as Ethereal does, misses one now and then.
   */
  private static final int LEAST_MISSED = 3;

  /**
   * Pruning may hide a reply too. So that becomes a flaw only where the table is shown to hide it.
   */
  List<UciRuling> withRepliesRuled(Script script, List<UciRuling> rulings) {
    List<UciRuling> ruled = new ArrayList<>(rulings);
    for (int call = 0; call < ruled.size(); call++) {
      Repetition repetition = ruled.get(call).repetition();
      if (repetition != null
          && repetition.isByReply()
          && hider(script.with(script.calls().subList(0, call + 1)), repetition).isPresent()) {
        ruled.set(call, ruled.get(call).with(UciFlaw.WIN_CLAIMED_INTO_REPETITION));
        break;
      }
    }
    return ruled;
  }

  /**
   * Returns what hid the repetition that the last call of a script ran into, if that can be shown.
   */
  Optional<Hider> hider(Script script, Repetition repetition) {
    TraceTap tap = examiner.engine().tap();
    if (tap.hasTraced()) {
      HidingHit hit = new HidingHit(repetition);
      boolean fallsAgain = fallsAgain(script, repetition, hit);
      if (hit.hasSeenTheLine()) {
        // A reply is a finding only by a hit.
        return hit.found()
            .or(() -> hit.atTheHorizon().filter(any -> !repetition.isByReply()))
            .filter(any -> fallsAgain);
      }
    }
    return script.calls().size() == 1 ? Optional.empty() : byExperiments(script, repetition);
  }

  private boolean fallsAgain(Script script, Repetition repetition, HidingHit observer) {
    TraceTap tap = examiner.engine().tap();
    tap.showTo(observer);
    try {
      List<UciRuling> rulings = examiner.rulings(script, referee);
      return rulings.size() == script.calls().size()
          && repetition.equals(rulings.get(rulings.size() - 1).repetition());
    } finally {
      tap.use(TraceTap.Setup.PLAIN);
    }
  }

  private Optional<Hider> byExperiments(Script script, Repetition repetition) {
    long missed = drawsMissedAsDefender(script);
    boolean looksUpFirst = missed >= LEAST_MISSED;
    if ((!looksUpFirst && repetition.isByReply() && !fallsAtEveryDepth(script))
        || !passesAlone(script, script.last())) {
      return Optional.empty();
    } else if (looksUpFirst) {
      return Optional.of(
          new Hider(
              Hider.Place.REPEATED_POSITION,
              "In a lost ending, the engine takes a draw by repetition on an empty table. It mostly misses that draw once the table has the repeated position."));
    }
    String byDepths =
        Text.format(
            "It does the same at each depth from %d to %d, and at none of them on an empty table. ",
            Traps.SHALLOWEST, Traps.DEEPEST);
    // A search that a warm table only leads to reduce, down to its horizon, falls at few depths.
    Go deep = Go.of(script.last().position().withClock(0), Traps.DEEPEST);
    boolean isCutOff =
        missed == 0
            && (repetition.isByReply()
                || fallsAtEveryDepth(script.with(List.of(deep, script.last()))));
    return Optional.of(
        isCutOff
            ? new Hider(
                Hider.Place.ABOVE,
                byDepths
                    + "An entry of the repeated position alone hides no draw from it, so the search was cut off above that.")
            : new Hider(
                Hider.Place.UNKNOWN,
                (repetition.isByReply() ? byDepths : "")
                    + "A trace would show whether a hit hides the draw, and which."));
  }

  /** Gives the engine the losing side, where each of its six moves in turn draws. */
  private long drawsMissedAsDefender(Script script) {
    return WON.after(WAIT).moves().stream()
        .map(reply -> List.of(WAIT, reply))
        .flatMap(
            line ->
                TrapHistory.before(WON, line, DEPTH_OF_THE_DEFENDER)
                    .map(call -> new Repetition(call, line))
                    .stream())
        .filter(trap -> hidesFromTheDefender(script, trap))
        .limit(LEAST_MISSED)
        .count();
  }

  private boolean hidesFromTheDefender(Script script, Repetition trap) {
    Go call = trap.call();
    Go defence = call.at(call.start(), trap.game().subList(0, call.moves().size() + 1));
    // An engine may not store its root, so the position before the second time is searched too.
    Go before = Go.of(call.game().get(trap.plies().get(1) - 1), DEPTH_OF_THE_DEFENDER + 1);
    Script warm =
        script.with(List.of(before, Go.of(trap.position(), DEPTH_OF_THE_DEFENDER), defence));
    List<UciRuling> rulings = examiner.rulings(warm, referee);
    if (rulings.size() < warm.calls().size() || !isLost(rulings.get(rulings.size() - 1))) {
      return false;
    }
    return holdsAlone(
        script,
        defence,
        cold ->
            !isLost(cold)
                && cold.reply() != null
                && cold.reply().isExact()
                && trap.line().get(1).equals(ChessMove.parse(cold.reply().bestMove())));
  }

  private boolean fallsAtEveryDepth(Script script) {
    List<Go> traps =
        IntStream.rangeClosed(Traps.SHALLOWEST, Traps.DEEPEST)
            .mapToObj(depth -> script.last().limitedTo(depth, ""))
            .toList();
    List<Go> earlier = script.calls().subList(0, script.calls().size() - 1);
    List<UciRuling> warm =
        examiner.rulings(
            script.with(Stream.concat(earlier.stream(), traps.stream()).toList()), referee);
    return warm.stream().skip(earlier.size()).filter(ruling -> ruling.repetition() != null).count()
            == traps.size()
        && traps.stream().allMatch(trap -> passesAlone(script, trap));
  }

  /** An answer that is not judged is no sign that the engine has seen the draw. */
  private boolean passesAlone(Script script, Go call) {
    return holdsAlone(
        script,
        call,
        ruling ->
            ruling.repetition() == null && ruling.couldShow(UciFlaw.WIN_CLAIMED_INTO_REPETITION));
  }

  /** A new process is dear, and only an engine that keeps its table needs one. */
  private boolean holdsAlone(Script script, Go call, Predicate<UciRuling> test) {
    return test.test(examiner.alone(script, call, referee))
        || test.test(examiner.afresh().alone(script, call, referee));
  }

  private static boolean isLost(UciRuling ruling) {
    Reply reply = ruling.reply();
    return reply != null
        && ruling.couldShow(UciFlaw.WIN_CLAIMED_INTO_REPETITION)
        && (reply.mate().orElse(0) < 0
            || reply.centipawns().orElse(0) <= -Repetition.CLEAR_WIN / 2);
  }
}
