package io.ttfuzz.internal.kind;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Subject;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The flags that searches of every kind of case share. What is null or 0 was not given.
 *
 * @param builtIns the names after {@code --search}
 */
public record SearchFlags(
    List<String> builtIns,
    @Nullable String name,
    @Nullable Promise promise,
    Duration callTimeout,
    int nodes,
    int calls,
    @Nullable UsersClass usersClass) {
  /** What {@code --class} names. Its type decides which kind of case it plays. */
  public record UsersClass(String name, String classpath, boolean isOwnGame)
      implements Serializable {
    public List<String> flags() {
      return List.of("--class", name, "--classpath", classpath);
    }
  }

  public static final String ENGINE_NAME = "engine";

  /** Returns a search of the user's, from what it would be without these flags. */
  public Subject usersSearch(
      String usualName, Promise usualPromise, String extension, List<String> words) {
    return new Subject(usualName, usualPromise, false, extension, words)
        .with(name, promise, callTimeout);
  }
}
