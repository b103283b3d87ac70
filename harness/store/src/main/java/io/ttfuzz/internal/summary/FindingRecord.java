package io.ttfuzz.internal.summary;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Invocation;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.text.Text;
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
 * @param status {@link #OPEN} or {@link #FIXED}, by the latest evidence
 * @param regression whether it is open again after it was fixed
 * @param since when it got that status
 * @param change new, regressed or fixed if that happened in the latest night, and else empty
 * @param injections how many of the minimal case's steps inject an entry
 * @param size the minimal case's size in words
 * @param headline the first sentence of its explanation
 * @param advice what to change, if its bug is known; else empty
 * @param symptom what went wrong in its minimal case, which is the headline if no bug is known
 * @param command the shell line that reproduces it, which ttfuzz never runs
 */
public record FindingRecord(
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
    String status,
    boolean regression,
    String since,
    String change,
    String token,
    int nodes,
    int steps,
    int injections,
    String size,
    String firstSeen,
    String lastSeen,
    String headline,
    String advice,
    String symptom,
    String command) {

  public static final String OPEN = "open";
  public static final String FIXED = "fixed";

  /** How the cause ends of a finding whose run ended before it was shrunk. */
  public static final String UNSHRUNK = "-unshrunk";

  /** A store, by the number of its step from 1 and the name of its node. */
  public record BlamedStore(int step, String node) {
    public static final BlamedStore NONE = new BlamedStore(0, "");
  }

  /** What needs attention first, then what is most convincing. */
  static final Comparator<FindingRecord> MOST_TELLING_FIRST =
      Comparator.comparing((FindingRecord finding) -> !finding.failsTheRun())
          .thenComparing(FindingRecord::isFixed)
          .thenComparing(finding -> !finding.regression())
          .thenComparing(FindingRecord::expected)
          .thenComparing(FindingRecord::flaky)
          .thenComparing(finding -> finding.advice().isEmpty())
          .thenComparing(finding -> finding.injections() > 0);

  /** The most telling first, then the worst and the smallest. */
  public static final Comparator<FindingRecord> BEST_FIRST =
      MOST_TELLING_FIRST
          .thenComparing(FindingRecord::signature)
          .thenComparingInt(FindingRecord::nodes)
          .thenComparingInt(FindingRecord::steps)
          .thenComparing(FindingRecord::id);

  public Signature signature() {
    return new Signature(
        FailureKind.valueOf(kind.toUpperCase(Locale.ROOT)),
        Verdict.valueOf(verdict.toUpperCase(Locale.ROOT)));
  }

  public Promise promised() {
    return Promise.valueOf(promise.toUpperCase(Locale.ROOT));
  }

  public boolean failsTheRun() {
    return !expected && !accepted && !isFixed();
  }

  public boolean isFixed() {
    return status.equals(FIXED);
  }

  public boolean isUnshrunk() {
    return cause.endsWith(UNSHRUNK);
  }

  /** Tells whether a failure is like this one, as far as that shows before it is shrunk. */
  public boolean resembles(Failure symptom) {
    return signature().equals(symptom.signature())
        && symptom.mayHave(cause.substring(cause.indexOf(':') + 1));
  }

  public boolean isMisbehaviour() {
    return signature().kind().isMisbehaviour();
  }

  public String standing() {
    String standing = expected ? "expected" : accepted ? "accepted" : "unexpected";
    return isFixed() ? FIXED : standing + (regression ? ", a regression" : "");
  }

  public static String sizeOfGame(int nodes, int steps) {
    return Text.count(nodes, "node") + ", " + Text.count(steps, "step");
  }

  public FindingRecord withAccepted(boolean isAccepted) {
    return copy(judgement().accepted(isAccepted), progress(), firstSeen, command);
  }

  /** Returns the finding with a command that works where ttfuzz now runs. */
  public FindingRecord localized() {
    return copy(judgement(), progress(), firstSeen, Invocation.localized(command));
  }

  /** Where a finding stands in its life; the fields of the same names. */
  public record Progress(String status, boolean regression, String since, boolean isRecent) {}

  public Progress progress() {
    return new Progress(status, regression, since, !change.isEmpty());
  }

  public FindingRecord with(Progress other) {
    return copy(judgement(), other, firstSeen, command);
  }

  /** Returns the finding as a run under some promise sees it fail again. */
  public FindingRecord seenAgain(String time, Promise under, String byCause) {
    Judgement now =
        new Judgement(
            time, Text.label(under), byCause, blame, signature().isExpectedUnder(under), false);
    return copy(now, progress(), firstSeen, command);
  }

  /** Takes in another sighting. The later one decides its cause, and whether it is expected. */
  public FindingRecord seenAlsoAs(FindingRecord other) {
    Comparator<String> byTime = Comparator.comparing(Instant::parse);
    FindingRecord later =
        Collections.max(
            List.of(this, other),
            Comparator.comparing(FindingRecord::lastSeen, byTime)
                .thenComparing(FindingRecord::failsTheRun)
                .thenComparing(FindingRecord::promise)
                .thenComparing(FindingRecord::cause));
    return copy(
        later.judgement(),
        later.progress(),
        Collections.min(List.of(firstSeen, other.firstSeen), byTime),
        command);
  }

  /** What one sighting made of it. */
  private record Judgement(
      String time,
      String promise,
      String cause,
      BlamedStore blame,
      boolean expected,
      boolean accepted) {
    Judgement accepted(boolean isAccepted) {
      return new Judgement(time, promise, cause, blame, expected, isAccepted);
    }
  }

  private Judgement judgement() {
    return new Judgement(lastSeen, promise, cause, blame, expected, accepted);
  }

  private FindingRecord copy(Judgement judged, Progress now, String first, String shellLine) {
    String latest = now.status().equals(FIXED) ? FIXED : now.regression() ? "regressed" : "new";
    return new FindingRecord(
        format,
        id,
        dir,
        search,
        judged.promise(),
        kind,
        verdict,
        judged.cause(),
        judged.blame(),
        judged.expected(),
        judged.accepted(),
        flaky,
        now.status(),
        now.regression(),
        now.since(),
        now.isRecent() ? latest : "",
        token,
        nodes,
        steps,
        injections,
        size,
        first,
        judged.time(),
        headline,
        advice,
        symptom,
        shellLine);
  }
}
