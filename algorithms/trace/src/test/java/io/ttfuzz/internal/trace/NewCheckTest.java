package io.ttfuzz.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.internal.trace.check.Check;
import io.ttfuzz.internal.trace.check.Checker;
import io.ttfuzz.internal.trace.check.Reruns;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.read.BadLineException;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.trace.read.Verb;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The steps of docs/development.md for a new line with its check. */
class NewCheckTest {
  /** Reads {@code ttf eval VALUE}, and counts the leaves that return something else. */
  private static final class EvalCheck implements Check {
    private final Map<Integer, Double> evals = new HashMap<>();
    private long others;

    @Override
    public Map<String, Verb> verbs() {
      return Map.of(
          "eval",
          (fields, innermost) -> {
            if (innermost == null) {
              throw new BadLineException("an eval needs an open node");
            }
            evals.put(innermost.number, fields.number("VALUE"));
          });
    }

    @Override
    public void left(Node node, Identity position) {
      others += evals.getOrDefault(node.number, node.value) == node.value ? 0 : 1;
    }

    @Override
    public void conclude(Judgement judgement, TraceRecording recording, Reruns reruns) {
      judgement.countIfAny("otherEvals", others);
    }
  }

  @Test
  void oneClassReadsItsLineBesideTheOtherChecks() {
    Judgement judgement =
        judge("enter 0 2 0 1 - a; eval 4; leave 5; enter 0 3 0 1 - a; hit 5; leave 5");
    assertThat(judgement.count("otherEvals")).isOne();
    assertThat(Traces.verdict(judgement)).isEqualTo("wrong-depth");
    assertThatThrownBy(() -> judge("eval 4"))
        .hasMessage("a:1: an eval needs an open node. The line is 'ttf eval 4'");
  }

  private static Judgement judge(String lines) {
    List<Function<Checker.Context, Check>> checks = new ArrayList<>(Checker.CHECKS);
    checks.add(context -> new EvalCheck());
    return Traces.judgeBy(
        new Checker(Notation.PLAIN, 1 << 26, true, checks), Traces.of(lines), Reruns.NONE);
  }
}
