package io.ttfuzz.internal.summary;

import com.samskivert.mustache.Mustache;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.page.Templates;
import io.ttfuzz.internal.text.Text;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** Renders a {@link Summary} as the gallery and as Markdown. */
public final class SummaryPages {
  /** The gallery folds any more into a list, and summary.md counts them. */
  private static final int MOST_CAUSES = 100;

  private record Group(CauseSummary cause, List<Card> cards) {}

  /** {@code evidence} is empty if the cause's headline has said it. */
  private record Card(FindingRecord finding, String role, boolean drawn, String evidence) {}

  private record Fold(String title, List<FindingRecord> findings) {}

  private SummaryPages() {}

  /**
   * Renders index.html.
   *
   * @param collection all findings in the folder, best first
   * @param drawn tells which of them have a thumbnail
   */
  public static String index(
      Summary summary, List<FindingRecord> collection, Predicate<FindingRecord> drawn) {
    Map<String, Object> model = model(summary);
    model.put("title", "ttfuzz findings");
    int earlier = collection.size() - summary.findings().size();
    model.put("earlier", earlier > 0 ? Text.count(earlier, "finding") : "");
    List<CauseSummary> open =
        CauseSummary.of(collection.stream().filter(finding -> !finding.isFixed()).toList());
    List<CauseSummary> fixed =
        CauseSummary.of(collection.stream().filter(FindingRecord::isFixed).toList());
    model.put("changes", Change.among(collection));
    model.put("groups", groups(open, drawn));
    model.put("rest", folds(open.stream().skip(MOST_CAUSES).toList(), "more cause"));
    model.put("fixed", folds(fixed, "fixed cause"));
    return Templates.render(SummaryPages.class, "index.html", model);
  }

  public static String markdown(Summary summary) {
    Map<String, Object> model = model(summary);
    List<CauseSummary> open = CauseSummary.of(summary.open());
    int fixed = summary.findings().size() - summary.open().size();
    model.put("changes", Change.among(summary.findings()));
    model.put("any", !open.isEmpty());
    model.put("groups", groups(open, finding -> false));
    model.put(
        "more",
        open.size() > MOST_CAUSES ? Text.count(open.size() - MOST_CAUSES, "more cause") : "");
    model.put("fixed", fixed > 0 ? Text.count(fixed, "fixed finding") : "");
    return Templates.render(SummaryPages.class, "summary.md", model);
  }

  /** Returns one folded list of all findings of some causes, if there are any. */
  private static List<Fold> folds(List<CauseSummary> causes, String noun) {
    List<FindingRecord> all = causes.stream().flatMap(cause -> cause.all().stream()).toList();
    String title = Text.count(causes.size(), noun) + ", " + Text.count(all.size(), "finding");
    return all.isEmpty() ? List.of() : List.of(new Fold(title, all));
  }

  private static List<Group> groups(List<CauseSummary> causes, Predicate<FindingRecord> drawn) {
    return causes.stream().limit(MOST_CAUSES).map(cause -> group(cause, drawn)).toList();
  }

  private static Group group(CauseSummary cause, Predicate<FindingRecord> drawn) {
    List<Card> cards = new ArrayList<>();
    for (FindingRecord shown : cause.shown()) {
      String evidence = shown.symptom().equals(cause.smallest().headline()) ? "" : shown.symptom();
      cards.add(new Card(shown, cause.role(shown), drawn.test(shown), evidence));
    }
    return new Group(cause, cards);
  }

  private static Map<String, Object> model(Summary summary) {
    Mustache.Lambda minute = (instant, out) -> out.write(minute(instant.execute()));
    return new HashMap<>(
        Map.of("summary", summary, "broken", summary.status() != Status.PASSED, "minute", minute));
  }

  private static String minute(String instant) {
    return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT)
        .format(Instant.parse(instant).atOffset(ZoneOffset.UTC));
  }
}
