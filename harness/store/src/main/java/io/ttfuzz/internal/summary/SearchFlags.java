package io.ttfuzz.internal.summary;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.text.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The flags that every kind of search has, for the commands that ttfuzz prints. */
public final class SearchFlags {
  public static final Duration CALL_TIMEOUT = Duration.ofSeconds(2);
  public static final String ENGINE_NAME = "engine";

  private SearchFlags() {}

  public static List<String> beyondDefaults(
      String name, String usualName, Promise promise, Promise usualPromise, Duration callTimeout) {
    List<String> words = new ArrayList<>();
    if (!name.equals(usualName)) {
      words.addAll(List.of("--name", name));
    }
    if (promise != usualPromise) {
      words.addAll(List.of("--promise", Text.label(promise)));
    }
    if (!callTimeout.equals(CALL_TIMEOUT)) {
      words.addAll(List.of("--call-timeout", callTimeout.toMillis() + "ms"));
    }
    return words;
  }
}
