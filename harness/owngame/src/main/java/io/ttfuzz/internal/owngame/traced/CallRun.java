package io.ttfuzz.internal.owngame.traced;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.owngame.rules.Abilities;
import io.ttfuzz.internal.owngame.rules.Answer;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.trace.read.TraceListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Calls on one table that need no region, with their answers. */
final class CallRun {
  /**
   * Slow rules get the time for so many positions, before the first lines of the trace are flushed.
   */
  private static final int POSITIONS_UNSEEN = 200;

  /** One call, with its answer if it was made, and the reason if it is not judged. */
  record Step(Play.Call call, @Nullable Answer answer, @Nullable String unjudged) {}

  private final Rules rules;
  private final List<Step> steps = new ArrayList<>();
  private @Nullable BadAnswer badAnswer;

  CallRun(Rules rules, @Nullable TraceListener observer) {
    this.rules = rules;
    rules.forget(observer);
  }

  static CallRun of(Rules rules, List<Play.Call> wanted) {
    CallRun calls = new CallRun(rules, null);
    wanted.forEach(calls::make);
    return calls;
  }

  List<Step> steps() {
    return steps;
  }

  Optional<BadAnswer> badAnswer() {
    return Optional.ofNullable(badAnswer);
  }

  boolean canGoOn() {
    return rules.isRunning() && !rules.tap().trace().isCut() && badAnswer == null;
  }

  /** Makes a call, and returns how many nodes it took. */
  int make(Play.Call wanted) {
    String whyNot =
        !rules.abilities().allows(wanted)
            ? Abilities.NO_STOP
            : canGoOn()
                ? rules.whyIllegal(wanted.moves())
                : "an earlier call had no answer or too many nodes";
    List<String> moves =
        whyNot == null
            ? requireNonNull(rules.visit(wanted.moves(), true).choices()).moves()
            : List.of();
    if (moves.isEmpty()) {
      steps.add(
          new Step(
              wanted,
              null,
              whyNot == null ? "the game is over " + wanted.moves().where() : whyNot));
      return 0;
    }
    Play.Call call = rules.abilities().fitted(wanted);
    Answer answer = rules.search(call, () -> POSITIONS_UNSEEN);
    // Nothing says how long a search should take here, so it is never called hung.
    boolean isLate = answer instanceof Answer.Missing missing && missing.why().reason().isTimeout();
    steps.add(new Step(call, answer, isLate ? "it was too deep to be answered in time" : null));
    if (answer instanceof Answer.Found found
        ? call.stop() == 0 && found.move() != null && !moves.contains(found.move())
        : !isLate) {
      badAnswer = new BadAnswer(new PlayCalls(rules.tap().calls()), answer);
    }
    return rules.tap().trace().nodesOfCall();
  }
}
