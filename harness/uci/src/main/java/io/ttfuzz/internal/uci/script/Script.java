package io.ttfuzz.internal.uci.script;

import io.ttfuzz.internal.text.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A case: calls on one table, after {@code ucinewgame}.
 *
 * @param setup the {@code setoption} commands that come before that
 */
public record Script(List<String> setup, List<Go> calls) implements Serializable {
  public static final String NEW_GAME = "ucinewgame";

  public Script(List<Go> calls) {
    this(List.of(), calls);
  }

  public Script with(List<Go> otherCalls) {
    return new Script(setup, otherCalls);
  }

  public Go last() {
    return calls.get(calls.size() - 1);
  }

  /** Returns the most men that any call has. */
  public int men() {
    return calls.stream().mapToInt(call -> call.position().men()).max().orElse(0);
  }

  public String size() {
    return men() + " men, " + Text.count(calls.size(), "call");
  }

  /** Returns this, and another after a {@code ucinewgame}. */
  public Script then(Script next) {
    List<Go> all = new ArrayList<>(calls);
    Go first = next.calls.get(0);
    all.add(
        first.after(
            Stream.of(next.setup, List.of(NEW_GAME), first.before())
                .flatMap(List::stream)
                .toList()));
    all.addAll(next.calls.subList(1, next.calls.size()));
    return with(List.copyOf(all));
  }

  /**
   * Leaves out some {@code setoption} commands wherever they come before a game, on either side of
   * its {@code ucinewgame}.
   */
  public Script withoutBeforeGames(Predicate<String> isLeftOut) {
    UnaryOperator<List<String>> kept =
        commands ->
            commands.stream()
                .filter(command -> command.equals(NEW_GAME) || !isLeftOut.test(command))
                .toList();
    return new Script(
        kept.apply(setup),
        IntStream.range(0, calls.size())
            .mapToObj(
                place ->
                    place == 0 || calls.get(place).before().contains(NEW_GAME)
                        ? calls.get(place).after(kept.apply(calls.get(place).before()))
                        : calls.get(place))
            .toList());
  }

  /** Returns all that an engine must be sent from its start, with the options that it had. */
  public String asFile(List<String> options) {
    return Stream.of(List.of("uci"), options, List.of("isready", toString()))
        .flatMap(List::stream)
        .collect(Collectors.joining("\n"));
  }

  /** Returns the commands without the setup. Finding ids hash this. */
  @Override
  public String toString() {
    return calls.stream().map(Go::lines).collect(Collectors.joining("", NEW_GAME + "\n", ""));
  }
}
