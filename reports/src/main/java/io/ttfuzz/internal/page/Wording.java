package io.ttfuzz.internal.page;

import io.ttfuzz.internal.text.Text;
import java.util.List;
import java.util.stream.Stream;

/**
 * An explanation in the order in which it is read.
 *
 * @param bug what is wrong with the search; empty if that is not known
 * @param advice what to change; empty unless the bug is known
 * @param facts what went wrong in the case, and then what else is known
 * @param detail the last words of a search that gave no answer; else empty
 * @param drawing the position and the moves to it as text, for a terminal; a page draws it in its
 *     own way
 * @param source the line of the user's source that is wrong, after its number; else empty
 */
public record Wording(
    String bug, String advice, List<String> facts, String detail, String drawing, String source) {
  public Wording(String bug, String advice, List<String> facts, String detail, String drawing) {
    this(bug, advice, facts, detail, drawing, "");
  }

  public Wording(String bug, String advice, List<String> facts, String detail) {
    this(bug, advice, facts, detail, "");
  }

  public Wording and(String fact) {
    return new Wording(
        bug,
        advice,
        Stream.concat(facts.stream(), Stream.of(fact)).toList(),
        detail,
        drawing,
        source);
  }

  public static Wording of(String symptom) {
    return new Wording("", "", List.of(symptom), "");
  }

  public String symptom() {
    return facts.get(0);
  }

  public String headline() {
    return bug.isEmpty() ? symptom() : bug;
  }

  /** Returns the facts that the headline has not said. */
  public List<String> evidence() {
    return facts.subList(bug.isEmpty() ? 1 : 0, facts.size());
  }

  public String text() {
    StringBuilder text = new StringBuilder(headline()).append('\n').append(source.indent(4));
    text.append(advice.isEmpty() ? "" : "What to change: " + advice + "\n")
        .append(drawing.indent(4));
    evidence().forEach(sentence -> text.append("- ").append(sentence).append('\n'));
    return Text.printable(text + detail.indent(4));
  }
}
