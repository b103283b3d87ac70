package io.ttfuzz.internal.summary;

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
import java.util.stream.Stream;

/** Renders a {@link Summary} as the gallery and as Markdown. */
public final class SummaryPages {
  /** The gallery folds any more into a list, and summary.md counts them. */
  private static final int MOST_CAUSES = 100;

  private record Group(
      CauseSummary cause, boolean broken, List<Card> cards, String folded, List<Card> others) {}

  private record Card(
      FindingRecord finding,
      String role,
      String size,
      String first,
      String last,
      boolean drawn,
      String evidence) {}

  private record Bar(String verdict, String count, String percent) {}

  private record SearchRow(
      SearchSummary search,
      String cases,
      String failures,
      String bound,
      String hits,
      String visits,
      List<Bar> bars) {}

  private record Fold(String title, List<Card> cards) {}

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
    List<Card> cards =
        causes.stream()
            .flatMap(cause -> Stream.concat(cause.shown().stream(), cause.others().stream()))
            .map(finding -> card(finding, "", false, ""))
            .toList();
    return cards.isEmpty()
        ? List.of()
        : List.of(
            new Fold(
                Text.count(causes.size(), noun) + ", " + Text.count(cards.size(), "finding"),
                cards));
  }

  private static List<Group> groups(List<CauseSummary> causes, Predicate<FindingRecord> drawn) {
    return causes.stream()
        .limit(MOST_CAUSES)
        .map(
            cause ->
                new Group(
                    cause,
                    cause.smallest().failsTheRun(),
                    cause.shown().stream()
                        .map(
                            shown ->
                                card(
                                    shown,
                                    cause.role(shown),
                                    drawn.test(shown),
                                    cause.smallest().headline()))
                        .toList(),
                    cause.others().isEmpty()
                        ? ""
                        : Text.count(cause.others().size(), "more finding"),
                    cause.others().stream().map(other -> card(other, "", false, "")).toList()))
        .toList();
  }

  /** Leaves out a symptom that has been said above the card. */
  private static Card card(FindingRecord finding, String role, boolean drawn, String said) {
    return new Card(
        finding,
        role,
        finding.size(),
        minute(finding.firstSeen()),
        minute(finding.lastSeen()),
        drawn,
        finding.symptom().equals(said) ? "" : finding.symptom());
  }

  private static Map<String, Object> model(Summary summary) {
    Map<String, Object> model = new HashMap<>();
    model.put("outcome", summary.conclusion());
    model.put("expectation", summary.expectation());
    model.put("broken", summary.status() != Status.PASSED);
    model.put("totals", summary.totals());
    model.put("warnings", summary.warnings());
    model.put("searches", summary.searches().stream().map(SummaryPages::row).toList());
    return model;
  }

  private static SearchRow row(SearchSummary search) {
    long calls = search.calls();
    List<Bar> bars = new ArrayList<>();
    search
        .verdicts()
        .forEach(
            (verdict, count) -> {
              if (count > 0) {
                bars.add(
                    new Bar(
                        verdict,
                        Text.format("%,d", count),
                        Text.format("%.2f", 100.0 * count / calls)));
              }
            });
    return new SearchRow(
        search,
        Text.format("%,d", search.cases()),
        Text.format("%,d", search.failures()),
        search.boundText(),
        search.hitsText(),
        search.visitsText(),
        bars);
  }

  private static String minute(String instant) {
    return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT)
        .format(Instant.parse(instant).atOffset(ZoneOffset.UTC));
  }
}
