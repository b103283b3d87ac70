package io.ttfuzz.internal.summary;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Culprit;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.FindingId;
import io.ttfuzz.internal.core.Invocation;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.kind.Kinds;
import io.ttfuzz.internal.page.Acceptance;
import io.ttfuzz.internal.text.Text;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * One distinct finding: finding.json, and an item of a summary's list.
 *
 * @param dir its folder, relative to the output folder
 * @param cause what the findings of one bug share: the search's name, a colon and a short name
 * @param phase the part of the search that a trace shows to be wrong, or empty
 * @param place where the faulty store was called when it was last seen, or empty
 * @param blame the store that is to blame, or {@link Finding.BlamedStore#NONE}
 * @param accepted whether the user has listed it as known
 * @param flaky whether its case has passed when it ran again
 * @param unconfirmed whether there has been no time yet to find that out
 * @param status {@link #OPEN} or {@link #FIXED}, by the latest evidence
 * @param regression whether it is open again after it was fixed
 * @param since when it got that status
 * @param change new, regressed or fixed if that happened in the latest night, and else empty
 * @param hitsToFind how many hits a run had judged when a trace showed it; else 0
 * @param injections how many of the minimal case's steps inject an entry
 * @param size the minimal case's size in words
 * @param headline the first sentence of its explanation
 * @param advice what to change, if its bug is known; else empty
 * @param symptom what went wrong in its minimal case, which is the headline if no bug is known
 * @param explanation all that its latest sighting said of it; empty if only its folder has that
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
    String phase,
    String place,
    Finding.BlamedStore blame,
    boolean expected,
    boolean accepted,
    boolean flaky,
    boolean unconfirmed,
    String status,
    boolean regression,
    String since,
    String change,
    String token,
    long hitsToFind,
    int nodes,
    int steps,
    int injections,
    String size,
    String firstSeen,
    String lastSeen,
    String headline,
    String advice,
    String symptom,
    String explanation,
    String command) {

  public static final String FOLDER = "findings";
  public static final String OPEN = "open";
  public static final String FIXED = "fixed";

  /** What needs attention first, then what is most convincing. */
  static final Comparator<FindingRecord> MOST_TELLING_FIRST =
      Comparator.comparing((FindingRecord finding) -> !finding.failsTheRun())
          .thenComparing(FindingRecord::isFixed)
          .thenComparing(finding -> !finding.regression())
          .thenComparing(FindingRecord::expected)
          .thenComparing(FindingRecord::repeat)
          .thenComparing(finding -> finding.advice().isEmpty())
          .thenComparing(finding -> finding.injections() > 0);

  /** The most telling first, then the worst and the smallest. */
  public static final Comparator<FindingRecord> BEST_FIRST =
      MOST_TELLING_FIRST
          .thenComparing(FindingRecord::signature)
          .thenComparingInt(FindingRecord::nodes)
          .thenComparingInt(FindingRecord::steps)
          .thenComparing(FindingRecord::id);

  /** Describes a finding that has just been made, under a cause's full name. */
  public static FindingRecord of(
      Subject subject, String token, Finding finding, String cause, long hitsToFind) {
    Signature signature = finding.failure().signature();
    String id = FindingId.of(subject.name(), finding.failure());
    String now = now();
    return new FindingRecord(
        Summary.FORMAT,
        id,
        dirOf(id),
        subject.name(),
        Text.label(subject.promise()),
        Text.label(signature.kind()),
        Text.label(signature.verdict()),
        cause,
        finding.failure().culprit().phase(),
        finding.failure().culprit().place(),
        finding.blame(),
        signature.isExpectedUnder(subject.promise()),
        false,
        finding.repeat() == Repeat.FLAKY,
        finding.repeat() == Repeat.UNCONFIRMED,
        OPEN,
        false,
        now,
        "",
        token,
        hitsToFind,
        finding.size().nodes(),
        finding.size().steps(),
        finding.size().injections(),
        finding.size().words(),
        now,
        now,
        finding.wording().headline(),
        finding.wording().advice(),
        finding.wording().symptom(),
        finding.wording().text(),
        subject.shellLine("replay", token));
  }

  /** Returns a finding's folder, relative to the output folder. */
  public static String dirOf(String id) {
    return FOLDER + "/" + id;
  }

  /** Returns the time as all records of an output folder have it. */
  public static String now() {
    return Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
  }

  /** Returns the rest of a sentence about its search. */
  public String problem() {
    return signature().kind().fault().orElse(broke(promise));
  }

  public static String broke(String promise) {
    return "broke its promise (" + promise + ")";
  }

  public Repeat repeat() {
    return flaky ? Repeat.FLAKY : unconfirmed ? Repeat.UNCONFIRMED : Repeat.STEADY;
  }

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

  /** Says how to accept it, if it fails the run. */
  public List<Acceptance> accept() {
    return failsTheRun() ? List.of(new Acceptance(cause, Kinds.namesBug(cause))) : List.of();
  }

  public boolean isFixed() {
    return status.equals(FIXED);
  }

  public boolean isUnshrunk() {
    return cause.endsWith(Finding.UNSHRUNK);
  }

  /** Tells whether a failure is like this one, as far as that shows before it is shrunk. */
  public boolean resembles(Failure failure) {
    return signature().equals(failure.signature()) && failure.mayHave(Kinds.withoutSearch(cause));
  }

  /** Tells whether a failure of this run is in the same part of the search. */
  public boolean hasCulpritOf(Failure failure) {
    return new Culprit(phase, place).equals(failure.culprit());
  }

  public boolean isMisbehaviour() {
    return signature().kind().isMisbehaviour();
  }

  public String standing() {
    String standing = expected ? "expected" : accepted ? "accepted" : "unexpected";
    return isFixed() ? FIXED : standing + (regression ? ", a regression" : "");
  }

  /** Returns the standing, and whether it fails to repeat or may do so. */
  public String standingAndRepeat() {
    return standing() + (flaky ? ", flaky" : unconfirmed ? ", not confirmed" : "");
  }

  public FindingRecord withAccepted(boolean isAccepted) {
    return copy(this, isAccepted, progress(), firstSeen, command);
  }

  /** Returns the finding with a command that works where ttfuzz now runs. */
  public FindingRecord localized() {
    return copy(this, accepted, progress(), firstSeen, Invocation.localized(command));
  }

  /** Where a finding stands in its life; the fields of the same names. */
  public record Progress(String status, boolean regression, String since, boolean isRecent) {}

  public Progress progress() {
    return new Progress(status, regression, since, !change.isEmpty());
  }

  public FindingRecord with(Progress other) {
    return copy(this, accepted, other, firstSeen, command);
  }

  /**
   * Takes in another sighting. The later one gives its cause and its evidence, and whether it is
   * expected.
   */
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
        later,
        later.accepted,
        later.progress(),
        Collections.min(List.of(firstSeen, other.firstSeen), byTime),
        command);
  }

  /**
   * Takes the judgement from another sighting. What either has shown of the repeats stays known.
   */
  private FindingRecord copy(
      FindingRecord judged, boolean isAccepted, Progress now, String first, String shellLine) {
    String latest = now.status().equals(FIXED) ? FIXED : now.regression() ? "regressed" : "new";
    return new FindingRecord(
        format,
        id,
        dir,
        search,
        judged.promise,
        kind,
        verdict,
        judged.cause,
        judged.phase,
        judged.place,
        judged.blame,
        judged.expected,
        isAccepted,
        flaky || judged.flaky,
        unconfirmed && judged.unconfirmed,
        now.status(),
        now.regression(),
        now.since(),
        now.isRecent() ? latest : "",
        token,
        Math.max(hitsToFind, judged.hitsToFind),
        nodes,
        steps,
        injections,
        size,
        first,
        judged.lastSeen,
        judged.headline,
        judged.advice,
        judged.symptom,
        judged.explanation,
        shellLine);
  }
}
