package io.ttfuzz.internal.trace.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells the programs in a log apart by what stands before their lines. */
final class Speakers {
  /** With more than so many, the prefix holds something that changes and no name. */
  private static final int MOST = 8;

  private final Map<Long, String> prefixes = new LinkedHashMap<>();
  private long last;

  /**
   * Notes a prefix. A number counts only as part of a name, as in dev2, dev(0) or pid=7, since any
   * other is mostly a time.
   */
  void note(byte[] line, int from, int to) {
    long name = 1;
    boolean inName = false;
    for (int at = from; at < to; at++) {
      byte letter = line[at];
      boolean isLetter =
          Character.isLetter(letter) && !(at > from && Character.isDigit(line[at - 1]));
      inName =
          isLetter
              || (inName
                  && (Character.isDigit(letter)
                      || letter == '('
                      || (letter == '=' && line[at - 1] == 'd')));
      name = inName ? 31 * name + letter : name;
    }
    if (name != last && prefixes.size() <= MOST) {
      prefixes.putIfAbsent(name, new String(line, from, to - from, UTF_8).strip());
    }
    last = name;
  }

  /** Returns why the log cannot be judged, if it has the lines of several programs. */
  Optional<String> mixture() {
    return Optional.of(List.copyOf(prefixes.values()))
        .filter(names -> names.size() > 1 && names.size() <= MOST)
        .map(
            names ->
                "it has the traces of several programs, whose lines start with "
                    + Text.list(names.stream().map(Text::quote).toList())
                    + "; keep the lines of one, as with grep");
  }
}
