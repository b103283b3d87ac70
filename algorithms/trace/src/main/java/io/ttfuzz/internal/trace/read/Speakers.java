package io.ttfuzz.internal.trace.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.text.Text;
import java.text.DateFormatSymbols;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the programs in a log apart by what stands before their lines. */
final class Speakers {
  /** With more than so many, the prefix holds something that changes and no name. */
  private static final int MOST = 8;

  private static final Pattern WORD = Pattern.compile("\\p{L}+");
  private static final Pattern ZONE = Pattern.compile("(?<=[0-9M] )[A-Z]{2,3}T\\b");

  private final Map<Long, String> prefixes = new LinkedHashMap<>();
  private long last;

  void note(byte[] line, int from, int to) {
    long name = nameIn(line, from, to);
    if (name != last && prefixes.size() <= MOST) {
      prefixes.putIfAbsent(name, new String(line, from, to - from, UTF_8).strip());
    }
    last = name;
  }

  /**
   * Hashes a prefix. A number counts only as part of a name, as in dev2, dev(0) or pid=7, since any
   * other is mostly a time.
   */
  private static long nameIn(byte[] line, int from, int to) {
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
    return name;
  }

  /** Returns why the log cannot be judged, if it has the lines of several programs. */
  Optional<String> mixture() {
    return Optional.of(prefixes.values())
        .filter(all -> all.size() > 1 && all.size() <= MOST)
        .map(Speakers::oneForEachName)
        .filter(names -> names.size() > 1)
        .map(
            names ->
                "it has the traces of several programs, whose lines start with "
                    + Text.list(names.stream().map(Text::quote).toList())
                    + "; keep only the lines of one");
  }

  /** A time has words too, which change at noon, at midnight and in summer. */
  private static List<String> oneForEachName(Collection<String> prefixes) {
    Set<String> ofTimes = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Stream.of(Locale.ENGLISH, Locale.getDefault())
        .map(DateFormatSymbols::getInstance)
        .flatMap(
            words ->
                Stream.of(
                    words.getAmPmStrings(),
                    words.getMonths(),
                    words.getShortMonths(),
                    words.getWeekdays(),
                    words.getShortWeekdays()))
        .flatMap(Stream::of)
        .forEach(word -> ofTimes.add(word.replace(".", "")));
    Map<Long, String> byName = new LinkedHashMap<>();
    for (String prefix : prefixes) {
      byte[] rest =
          WORD.matcher(ZONE.matcher(prefix).replaceAll(""))
              .replaceAll(word -> ofTimes.contains(word.group()) ? "" : word.group())
              .getBytes(UTF_8);
      byName.putIfAbsent(nameIn(rest, 0, rest.length), prefix);
    }
    return List.copyOf(byName.values());
  }
}
