package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.owngame.explore.PositionGraph;
import io.ttfuzz.internal.owngame.keys.Collision;
import io.ttfuzz.internal.owngame.referee.Flaw;
import io.ttfuzz.internal.owngame.referee.PlayRuling;
import io.ttfuzz.internal.owngame.rules.Answer;
import io.ttfuzz.internal.owngame.rules.BadUndoException;
import io.ttfuzz.internal.owngame.rules.Visit;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One thing that went wrong, with all that is needed to show it if it never comes again. */
public sealed interface PlayFailure extends Failure {
  Flaw flaw();

  /** Returns the part of the case that it needs. */
  Play play();

  @Override
  default String text() {
    return play().toString();
  }

  @Override
  default CaseSize size() {
    return new CaseSize(play().steps(), play().steps(), 0, play().size());
  }

  @Override
  default boolean endsProcess() {
    return flaw().kind().isMisbehaviour() || flaw() == Flaw.UNDO_CHANGES_POSITION;
  }

  /** Returns its cause, unless experiments find a better name. */
  default String cause() {
    return Text.label(flaw());
  }

  /**
   * The last of some calls has a wrong answer, or none. The answers are of those that could be
   * made.
   */
  record OfSearch(Flaw flaw, Verdict verdict, Play play, List<Answer> answers)
      implements PlayFailure {
    /** Returns the first of the worst among the calls of a case. */
    static Optional<PlayFailure> worstOf(List<PlayResult.CallStep> calls) {
      return IntStream.rangeClosed(1, calls.size())
          .mapToObj(count -> endingWith(calls.subList(0, count)))
          .flatMap(Optional::stream)
          .min(Comparator.comparing(PlayFailure::signature));
    }

    static Optional<PlayFailure> endingWith(List<PlayResult.CallStep> calls) {
      PlayRuling last = calls.get(calls.size() - 1).ruling();
      return last == null || last.flaw() == null
          ? Optional.empty()
          : Optional.of(
              new OfSearch(
                  last.flaw(),
                  last.verdict(),
                  Play.ofCalls(calls.stream().map(PlayResult.CallStep::call).toList()),
                  calls.stream()
                      .flatMap(step -> Stream.ofNullable(step.ruling()))
                      .map(PlayRuling::answer)
                      .toList()));
    }

    @Override
    public Signature signature() {
      return new Signature(flaw.kind(), verdict);
    }

    @Override
    public String cause() {
      return answers.get(answers.size() - 1) instanceof Answer.Missing missing
          ? missing.why().cause()
          : Text.label(flaw);
    }
  }

  /**
   * A key or an undo is wrong.
   *
   * @param seen the two positions that show it, or the one whose fresh key differs
   * @param plies how far down a search tells two positions with one key apart
   */
  record OfKey(Flaw flaw, Play play, List<Visit> seen, int plies) implements PlayFailure {
    public static OfKey of(BadUndoException undo) {
      return new OfKey(
          Flaw.UNDO_CHANGES_POSITION,
          Play.ofAudited(List.of(undo.made)),
          List.of(undo.before, undo.after),
          0);
    }

    static OfKey of(Collision collision) {
      return of(
          Flaw.ONE_KEY_TWO_POSITIONS,
          List.of(collision.first(), collision.second()),
          collision.plies());
    }

    static Optional<OfKey> ofStrayKey(PositionGraph graph) {
      return graph.strayKey().isEmpty()
          ? Optional.empty()
          : Optional.of(of(Flaw.TWO_KEYS_ONE_POSITION, graph.strayKey(), 0));
    }

    private static OfKey of(Flaw flaw, List<Visit> seen, int plies) {
      return new OfKey(flaw, Play.ofAudited(seen.stream().map(Visit::moves).toList()), seen, plies);
    }

    @Override
    public Signature signature() {
      return new Signature(FailureKind.KEY, Verdict.UNSOUND);
    }

    @Override
    public String variety() {
      return Text.label(flaw);
    }
  }
}
