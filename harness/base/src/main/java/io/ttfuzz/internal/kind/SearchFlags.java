package io.ttfuzz.internal.kind;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Invocation;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.text.ShellWords;
import io.ttfuzz.internal.text.Text;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The flags that searches of every kind of case share. What is null or 0 was not given.
 *
 * @param builtIns the names after {@code --search}
 * @param family the version of the generator
 */
public record SearchFlags(
    List<String> builtIns,
    @Nullable String name,
    @Nullable Promise promise,
    Duration callTimeout,
    int family,
    int nodes,
    int calls,
    @Nullable UsersClass usersClass) {
  /** What {@code --class} names. Its type decides which kind of case it plays. */
  public record UsersClass(String name, String classpath, boolean isOwnGame)
      implements Serializable {}

  public static final Duration CALL_TIMEOUT = Duration.ofSeconds(2);
  public static final String ENGINE_NAME = "engine";

  public String nameOr(String usual) {
    return Objects.requireNonNullElse(name, usual);
  }

  public Promise promiseOr(Promise usual) {
    return Objects.requireNonNullElse(promise, usual);
  }

  /**
   * Returns the shell line that runs ttfuzz with some words, and with the flags by which a search
   * differs from the usual.
   */
  public static String shellLine(
      List<String> start,
      Subject search,
      String usualName,
      Promise usualPromise,
      Duration callTimeout) {
    List<String> words = new ArrayList<>(Invocation.portableWords());
    words.addAll(start);
    if (!search.name().equals(usualName)) {
      words.addAll(List.of("--name", search.name()));
    }
    if (search.promise() != usualPromise) {
      words.addAll(List.of("--promise", Text.label(search.promise())));
    }
    if (!callTimeout.equals(CALL_TIMEOUT)) {
      words.addAll(List.of("--call-timeout", callTimeout.toMillis() + "ms"));
    }
    return ShellWords.join(words);
  }
}
