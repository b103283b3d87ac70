package io.ttfuzz.internal.kind;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** The kinds of case that this ttfuzz has, and what they say of causes. */
public final class Kinds {
  public static final List<CaseKind> ALL =
      ServiceLoader.load(CaseKind.class, CaseKind.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .sorted(Comparator.comparing(CaseKind::extension))
          .toList();

  private Kinds() {}

  /** Tells whether a cause, with its search's name or without, names a bug. */
  public static boolean namesBug(String cause) {
    return widerName(cause).isPresent();
  }

  /** Tells whether two causes each name a bug, and neither is the other seen more closely. */
  public static boolean nameDifferentBugs(String one, String other) {
    return namesBug(one) && namesBug(other) && !covers(one, other) && !covers(other, one);
  }

  public static String withoutSearch(String cause) {
    return cause.substring(cause.indexOf(':') + 1);
  }

  private static boolean covers(String wide, String narrow) {
    return withoutSearch(wide).equals(withoutSearch(narrow))
        || widerName(narrow).orElseThrow().equals(withoutSearch(wide));
  }

  private static Optional<String> widerName(String cause) {
    return ALL.stream()
        .flatMap(kind -> Stream.ofNullable(kind.bugs().get(withoutSearch(cause))))
        .findFirst();
  }

  /** Returns what a search's cases could have found, if its kind measures that. */
  public static Optional<Coverage> coverage(
      Map<String, Long> counts, Map<String, String> examples) {
    return ALL.stream().flatMap(kind -> kind.coverage(counts, examples).stream()).findFirst();
  }

  public static Optional<String> reach(Map<String, Long> counts) {
    return ALL.stream().flatMap(kind -> kind.reach(counts).stream()).findFirst();
  }

  public static Optional<String> nextStep(Map<String, Long> counts) {
    return ALL.stream().flatMap(kind -> kind.nextStep(counts).stream()).findFirst();
  }

  /** Returns how many independent draws some cases are. */
  public static long draws(Map<String, Long> counts, long cases) {
    return Math.min(
        cases,
        ALL.stream().flatMapToLong(kind -> kind.draws(counts).stream()).findFirst().orElse(cases));
  }
}
