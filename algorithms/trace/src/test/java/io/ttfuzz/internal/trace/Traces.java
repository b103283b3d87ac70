package io.ttfuzz.internal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.check.Checker;
import io.ttfuzz.internal.trace.check.Reruns;
import io.ttfuzz.internal.trace.judgement.Exhibit;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.Phase;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TraceFile;
import io.ttfuzz.internal.trace.read.TraceListener;
import io.ttfuzz.internal.trace.read.TraceReader;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.Notation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Traces in short: ';' ends a line, and "ttf " goes before each. */
public final class Traces {
  /**
   * Knows the game, as that of chess is known. A position is the first word of its text, and the
   * rest is a clock that a key may hold: a late one if it is L, and one that goes unsaid if it is
   * P.
   */
  public static final Notation UNDERSTOOD =
      new Notation() {
        @Override
        public void identify(Node node, Identity identity) {
          String[] parts = node.position().split(" ", 2);
          String clock = parts.length > 1 ? parts[1] : "";
          identity.ofPosition = Notation.mix(parts[0].hashCode());
          identity.ofKey = Notation.mix(node.position().hashCode());
          identity.progress = clock.startsWith("P") ? clock.hashCode() : 0;
          identity.hasLateClock = clock.equals("L");
          identity.isUnderstood = true;
        }
      };

  /** So many nodes with several children that a file is no excerpt. */
  public static final String FORKS =
      times(
          20,
          "enter 0 1 0 1 - fork#; enter 1 0 -1 0 - one; leave 1; enter 1 0 -1 0 - two; leave 1; leave -1;");

  private Traces() {}

  public static String of(String lines) {
    return Stream.of(lines.split("[;\n]", -1))
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .map(line -> (line.startsWith("bestmove") ? "" : "ttf ") + line + "\n")
        .collect(Collectors.joining());
  }

  public static Judgement judge(String lines) {
    return judgeText(of(lines), 1 << 26);
  }

  public static Judgement judgeText(String text, long mostBytes) {
    return judgeBy(new Checker(Notation.PLAIN, mostBytes, true), text, Reruns.NONE);
  }

  /** Takes the lines for all of a search, so that a node without children is a leaf. */
  public static Judgement judgeWhole(String lines, Notation notation) {
    return judgeBy(new Checker(notation, 1 << 26, false), of(lines), Reruns.NONE);
  }

  public static Judgement judgeBy(Checker checker, String text, Reruns reruns) {
    read(text, checker);
    return checker.conclude(TraceRecording.of(text), reruns);
  }

  public static void read(String text, TraceListener listener) {
    try {
      TraceFile.read(
          new ByteArrayInputStream(text.getBytes(UTF_8)), "a", new TraceReader("a", listener));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the causes, or else the doubt, or else "backed" or "chance" for the one hit. */
  public static String verdict(Judgement judgement) {
    if (!judgement.exhibits.isEmpty()) {
      return judgement.exhibits.stream()
          .map(exhibit -> exhibit.cause().label)
          .collect(Collectors.joining(" "));
    }
    return judgement
        .question()
        .map(question -> "asks " + Text.label(question.doubt()))
        .orElse(
            judgement.count(Judgement.BY_CHANCE) > 0
                ? "chance"
                : judgement.count(Judgement.BACKED) > 0 ? "backed" : "unjudged");
  }

  /**
   * Returns each finding with its phase and place, or else the doubt, or else "passes" and the
   * leniencies.
   */
  public static String outcome(Judgement judgement) {
    if (!judgement.exhibits.isEmpty()) {
      return judgement.exhibits.stream()
          .map(
              exhibit ->
                  String.join(
                          " ",
                          exhibit.cause().phase.label(),
                          exhibit.cause().label,
                          exhibit.place())
                      .strip())
          .collect(Collectors.joining(", "));
    }
    return judgement
        .question()
        .map(question -> "asks " + Text.label(question.doubt()))
        .orElse(
            Stream.concat(
                    Stream.of("passes"), judgement.leniencies.keySet().stream().map(Text::label))
                .collect(Collectors.joining(" ")));
  }

  /**
   * Judges a short file, and makes sure that the trace of each finding with a phase shows it too.
   */
  public static String outcomeWithEvidence(String lines, Notation notation) {
    Judgement judgement = judgeBy(new Checker(notation, 1 << 26, true), of(lines), Reruns.NONE);
    for (Exhibit exhibit : judgement.exhibits) {
      if (exhibit.cause().phase != Phase.UNKNOWN) {
        assertThat(
                judgeBy(new Checker(notation, 1 << 26, true), exhibit.trace(), Reruns.NONE)
                    .exhibits)
            .as(exhibit.trace())
            .map(again -> again.cause() + again.place())
            .containsExactly(exhibit.cause() + exhibit.place());
      }
    }
    return outcome(judgement);
  }

  /** Returns so many searches of different positions, each with a right store, entry and hit. */
  public static String withAllLines(int count) {
    return times(
        count,
        "enter 0 2 0 1 f# ok#; move 1; enter 1 1 -1 0 e# in#; leave -5; store f# s# 2 lower 5 1 ok.c:1; leave 5;"
            + "enter 0 2 0 1 f# ok#; entry f# s# 2 lower 5 1; hit 5; leave 5;");
  }

  /** Returns the verdict, and after it each leniency that was needed. */
  public static String withLeniencies(Judgement judgement) {
    return Stream.concat(
            Stream.of(verdict(judgement)), judgement.leniencies.keySet().stream().map(Text::label))
        .collect(Collectors.joining(" "));
  }

  /** Repeats some lines, each time with another number of four digits in place of #. */
  public static String times(int count, String lines) {
    return IntStream.range(1000, 1000 + count)
        .mapToObj(each -> lines.replace("#", "" + each))
        .collect(Collectors.joining());
  }

  /** Returns what an exhibit says, with each node by its line. */
  public static String facts(Exhibit exhibit) {
    return exhibit.facts().stream()
        .map(fact -> fact.in(place -> "line " + place.line()))
        .collect(Collectors.joining(" "));
  }

  /** Returns so many searches of different positions, each with a hit that it backs. */
  public static String backed(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            each ->
                "enter 0 2 0 1 - ok#; leave 5; enter 0 2 0 1 - ok#; hit 5; leave 5;"
                    .replace("#", "" + each))
        .collect(Collectors.joining());
  }
}
