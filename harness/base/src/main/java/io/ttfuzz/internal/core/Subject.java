package io.ttfuzz.internal.core;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.text.Shell;
import io.ttfuzz.internal.text.Text;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A search under test, as far as the driver and a campaign know it.
 *
 * @param builtIn whether it is one of ours, which are quick and always do the same
 * @param extension how the files of its kind of case end
 * @param flags the words that name it on the command line
 */
public record Subject(
    String name, Promise promise, boolean builtIn, String extension, List<String> flags)
    implements Serializable {
  public static final Duration CALL_TIMEOUT = Duration.ofSeconds(2);

  /** Returns the search as the user has set it, with a flag for each setting that differs. */
  public Subject with(
      @Nullable String otherName, @Nullable Promise otherPromise, Duration callTimeout) {
    String chosenName = Objects.requireNonNullElse(otherName, name);
    Promise chosenPromise = Objects.requireNonNullElse(otherPromise, promise);
    List<String> words = new ArrayList<>(flags);
    if (!chosenName.equals(name)) {
      words.addAll(List.of("--name", chosenName));
    }
    if (chosenPromise != promise) {
      words.addAll(List.of("--promise", Text.label(chosenPromise)));
    }
    if (!callTimeout.equals(CALL_TIMEOUT)) {
      words.addAll(List.of("--call-timeout", callTimeout.toMillis() + "ms"));
    }
    return new Subject(chosenName, chosenPromise, builtIn, extension, List.copyOf(words));
  }

  /** Returns the shell line that runs a command of ttfuzz on it. */
  public String shellLine(String command, String argument) {
    return Shell.HERE.line(
        Stream.of(Invocation.portableWords(), List.of(command, argument), flags)
            .flatMap(List::stream)
            .toList());
  }
}
