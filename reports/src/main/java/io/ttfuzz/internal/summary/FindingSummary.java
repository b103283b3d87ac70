package io.ttfuzz.internal.summary;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.finding.Kind;
import io.ttfuzz.internal.finding.Signature;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.oracle.Verdict;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * One distinct finding: finding.json, and an item of a summary's list.
 *
 * @param dir its folder, relative to the output folder
 * @param cause what the findings of one bug share: the search's name, a colon and a short name
 * @param blame the store that is to blame, or {@link BlamedStore#NONE}
 * @param accepted whether the user has listed it as known
 * @param injections how many of the minimal case's steps inject an entry
 * @param size the minimal case's size in words
 * @param headline the first sentence of its explanation
 * @param command the shell line that reproduces it, which ttfuzz never runs
 */
public record FindingSummary(
    int format,
    String id,
    String dir,
    String search,
    String promise,
    String kind,
    String verdict,
    String cause,
    BlamedStore blame,
    boolean expected,
    boolean accepted,
    boolean flaky,
    String token,
    int nodes,
    int steps,
    int injections,
    String size,
    String firstSeen,
    String lastSeen,
    String headline,
    String command) {

  /** A store, by the number of its step from 1 and the name of its node. */
  public record BlamedStore(int step, String node) {
    public static final BlamedStore NONE = new BlamedStore(0, "");
  }

  /** What needs attention first, then what is most convincing. */
  static final Comparator<FindingSummary> MOST_TELLING_FIRST =
      Comparator.comparing((FindingSummary finding) -> !finding.failsTheRun())
          .thenComparing(FindingSummary::expected)
          .thenComparing(FindingSummary::flaky)
          .thenComparing(finding -> finding.injections() > 0);

  /** The most telling first, then the worst and the smallest. */
  public static final Comparator<FindingSummary> BEST_FIRST =
      MOST_TELLING_FIRST
          .thenComparing(FindingSummary::signature)
          .thenComparingInt(FindingSummary::nodes)
          .thenComparingInt(FindingSummary::steps)
          .thenComparing(FindingSummary::id);

  public Signature signature() {
    return new Signature(
        Kind.valueOf(kind.toUpperCase(Locale.ROOT)),
        Verdict.valueOf(verdict.toUpperCase(Locale.ROOT)));
  }

  public Promise promised() {
    return Promise.valueOf(promise.toUpperCase(Locale.ROOT));
  }

  public boolean failsTheRun() {
    return !expected && !accepted;
  }

  public boolean isMisbehaviour() {
    return signature().kind().isMisbehaviour();
  }

  public String standing() {
    return expected ? "expected" : accepted ? "accepted" : "unexpected";
  }

  public static String sizeOfGame(int nodes, int steps) {
    return Text.count(nodes, "node") + ", " + Text.count(steps, "step");
  }

  public FindingSummary withAccepted(boolean isAccepted) {
    return copy(this, isAccepted, firstSeen, lastSeen, command);
  }

  /** Returns the finding with a command that works where ttfuzz now runs. */
  public FindingSummary localized() {
    return copy(this, accepted, firstSeen, lastSeen, Invocation.localized(command));
  }

  /** Takes in another sighting. The later one decides its cause, and whether it is expected. */
  public FindingSummary seenAlsoAs(FindingSummary other) {
    Comparator<String> byTime = Comparator.comparing(Instant::parse);
    FindingSummary later =
        Collections.max(
            List.of(this, other),
            Comparator.comparing(FindingSummary::lastSeen, byTime)
                .thenComparing(FindingSummary::failsTheRun)
                .thenComparing(FindingSummary::promise)
                .thenComparing(FindingSummary::cause));
    return copy(
        later,
        later.accepted,
        Collections.min(List.of(firstSeen, other.firstSeen), byTime),
        later.lastSeen,
        command);
  }

  private FindingSummary copy(
      FindingSummary judged, boolean isAccepted, String first, String last, String shellLine) {
    return new FindingSummary(
        format,
        id,
        dir,
        search,
        judged.promise,
        kind,
        verdict,
        judged.cause,
        judged.blame,
        judged.expected,
        isAccepted,
        flaky,
        token,
        nodes,
        steps,
        injections,
        size,
        first,
        last,
        headline,
        shellLine);
  }
}
