package io.ttfuzz.internal.remote;

import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns keys of any type into texts that are equal where the keys are. */
final class KeyTexts {
  /** Keys whose own text need not say all that they are compared by get a number. */
  private final Map<Object, String> numbered = new HashMap<>();

  String of(@Nullable Object key) {
    if (key == null
        || key instanceof Number
        || key instanceof CharSequence
        || key instanceof Character
        || key instanceof Boolean) {
      return String.valueOf(key);
    } else if (key instanceof List<?> items) {
      return items.stream().map(this::of).toList().toString();
    } else if (key.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(key))
          .mapToObj(index -> of(Array.get(key, index)))
          .toList()
          .toString();
    }
    return numbered.computeIfAbsent(key, any -> "#" + (numbered.size() + 1));
  }

  void clear() {
    numbered.clear();
  }
}
