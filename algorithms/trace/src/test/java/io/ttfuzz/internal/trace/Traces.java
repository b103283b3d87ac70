package io.ttfuzz.internal.trace;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.name.Judgement;
import io.ttfuzz.internal.trace.name.Naming;
import io.ttfuzz.internal.trace.name.Recording;
import io.ttfuzz.internal.trace.rule.Checker;
import io.ttfuzz.internal.trace.rule.Notation;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Traces in short: ';' ends a line, and "ttf " goes before each. */
public final class Traces {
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
    return judgeBy(Checker.forExcerpt(Notation.PLAIN, mostBytes), text);
  }

  /** Takes the lines for all of a search, so that a node without children is a leaf. */
  public static Judgement judgeWhole(String lines, Notation notation) {
    return judgeBy(new Checker(notation, 1 << 26), of(lines));
  }

  private static Judgement judgeBy(Checker checker, String text) {
    Recording.of(text).playTo(checker);
    return Naming.of(
        checker.take(),
        text.contains("ttf now"),
        Notation.PLAIN,
        Recording.of(text),
        Naming.Beyond.NOTHING);
  }

  /** Returns the causes, or else the doubt, or else "backed" or "chance" for the one hit. */
  public static String verdict(Judgement judgement) {
    if (!judgement.exhibits().isEmpty()) {
      return judgement.exhibits().stream()
          .map(exhibit -> Text.label(exhibit.cause()))
          .collect(Collectors.joining(" "));
    }
    return judgement
        .doubt()
        .map(doubt -> "asks " + Text.label(doubt))
        .orElse(
            judgement.count(Judgement.BY_CHANCE) > 0
                ? "chance"
                : judgement.count(Judgement.BACKED) > 0 ? "backed" : "unjudged");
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
