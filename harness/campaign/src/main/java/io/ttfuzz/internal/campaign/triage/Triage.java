package io.ttfuzz.internal.campaign.triage;

import io.ttfuzz.internal.campaign.plan.Drivers;
import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.plan.Settings;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.FindingId;
import io.ttfuzz.internal.core.Invocation;
import io.ttfuzz.internal.core.Page;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.UnreliableRulesException;
import io.ttfuzz.internal.driver.FlakyMark;
import io.ttfuzz.internal.store.FindingFolder;
import io.ttfuzz.internal.store.History;
import io.ttfuzz.internal.store.KnownFindings;
import io.ttfuzz.internal.store.OutputFolder;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.text.Text;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns failures into findings on disk. One thread shrinks at a time. */
public final class Triage {
  private static final Logger LOG = LoggerFactory.getLogger(Triage.class);

  private final Drivers drivers;
  private final OutputFolder folder;
  private final Interruption interruption;

  /** The ids under which failures lie unshrunk on disk. */
  private final Map<FuzzFailure, String> secured =
      Collections.synchronizedMap(new IdentityHashMap<>());

  private final Allowance allowance;
  private final ShrinkProgress progress;
  private final KnownFindings known;

  private final History history;
  private final Set<String> announced = ConcurrentHashMap.newKeySet();
  private final Map<String, FindingRecord> findings = new ConcurrentHashMap<>();

  public Triage(Plan plan, Settings settings, Drivers drivers) {
    this.drivers = drivers;
    folder = settings.folder();
    interruption = settings.interruption();
    allowance = new Allowance(plan, interruption, this::failingSearches);
    progress = new ShrinkProgress(allowance, interruption);
    known = settings.known();
    history = settings.history();
  }

  /** Returns the distinct findings so far. Any thread may ask. */
  public List<FindingRecord> findings() {
    return List.copyOf(findings.values());
  }

  /** Says what is being shrunk, or nothing. Any thread may ask. */
  public String activity() {
    return progress.activity();
  }

  Allowance allowance() {
    return allowance;
  }

  private long failingSearches() {
    return findings.values().stream().map(FindingRecord::search).distinct().count();
  }

  boolean has(String id) {
    return findings.containsKey(id);
  }

  boolean hasFinding(Subject subject, Predicate<FindingRecord> wanted) {
    return openOf(subject).anyMatch(wanted);
  }

  boolean failsTheRun(Subject subject) {
    return openOf(subject).anyMatch(FindingRecord::failsTheRun);
  }

  /**
   * Tells of a search's first failure at once, and puts any on disk as it is, since shrinking can
   * take longer than the run has left. What a built-in search is expected to do is no loss. Any
   * thread may ask.
   */
  void secure(FuzzFailure failed) {
    if (announced.add(failed.subject().name())) {
      LOG.info("{} fails on {}: {}", failed.subject().name(), failed.token(), failed.signature());
    }
    if (!(failed.subject().builtIn() && failed.isExpected()) && !secured.containsKey(failed)) {
      Finding unshrunk = Finding.unshrunk(failed.failure());
      FindingRecord described = describe(failed, unshrunk);
      save(failed, unshrunk, files -> folder.saveUnshrunk(described, files));
      secured.put(failed, described.id());
    }
  }

  Optional<String> namedCause(FuzzFailure failed) {
    return drivers.of(failed.subject()).namedCause(failed.failure(), interruption::isRequested);
  }

  Finding guess(FuzzFailure failed) {
    return drivers.of(failed.subject()).guess(failed.failure(), interruption::isRequested);
  }

  /** Shrinks a failure, and saves it if it is wanted. If that is cut short, it is kept as it is. */
  Optional<Finding> shrink(FuzzFailure failed, Predicate<Finding> isWanted) {
    Subject subject = failed.subject();
    Finding finding;
    try {
      finding =
          interruption.graceIsOver()
              ? null
              : drivers
                  .of(subject)
                  .minimize(
                      failed.failure(), progress.of(subject, !hasFinding(subject, any -> true)));
    } catch (UnreliableRulesException e) {
      release(failed);
      throw e;
    } catch (RuntimeException e) {
      keepUnshrunk(failed);
      throw e;
    } finally {
      progress.end();
    }
    // The signal reaches the search too, so a failure that then stays away need not be flaky.
    if (finding == null || (finding.repeat() == Repeat.FLAKY && interruption.isRequested())) {
      keepUnshrunk(failed);
      return Optional.empty();
    } else if (isWanted.test(finding)) {
      file(failed, finding);
    }
    release(failed);
    return Optional.of(finding);
  }

  /** Makes a finding of a failure as it is, unless one like it stands for it. */
  void keepUnshrunk(FuzzFailure failed) {
    if (!hasFinding(
        failed.subject(),
        finding -> finding.resembles(failed.failure()) && finding.hasCulpritOf(failed.failure()))) {
      file(failed, Finding.unshrunk(failed.failure()));
    }
    release(failed);
  }

  /** Lets go of a failure that a finding stands for. */
  void release(FuzzFailure failed) {
    String id = secured.remove(failed);
    if (id != null) {
      folder.dropUnshrunk(id);
    }
  }

  /** Takes in an earlier finding that has failed again. */
  void fileAgain(FindingFolder stored, FindingRecord again) {
    keep(
        stored,
        known.mark(
            history.afterSighting(history.finding(stored.summary().id()).seenAlsoAs(again))));
  }

  /** Takes in an earlier finding as it stands now. */
  void keep(FindingFolder stored, FindingRecord now) {
    folder.adopt(stored);
    findings.put(now.id(), now);
    LOG.info(
        "rechecked {}: {}", now.id(), now.isFixed() ? "fixed" : "fails again, " + now.standing());
  }

  private void file(FuzzFailure failed, Finding finding) {
    FindingRecord described = describe(failed, finding);
    FindingRecord present = findings.get(described.id());
    if (present != null && !present.isFixed()) {
      return;
    }
    FindingRecord seen = history.afterSighting(described);
    save(failed, finding, files -> folder.save(seen, files));
    FindingRecord marked = known.mark(seen);
    findings.put(seen.id(), marked);
    LOG.info(
        "found {}: {}, {}, {}",
        seen.id(),
        seen.signature(),
        seen.size(),
        marked.standingAndRepeat());
  }

  Stream<FindingRecord> openOf(Subject subject) {
    return findings.values().stream()
        .filter(finding -> !finding.isFixed() && finding.search().equals(subject.name()));
  }

  /** Has a finding's files written. They are rendered only if the folder lacks them. */
  private static void save(
      FuzzFailure failed, Finding finding, Consumer<Supplier<Map<String, String>>> write) {
    Subject subject = failed.subject();
    String minimal = FlakyMark.file(finding.failure(), finding.repeat());
    String command = subject.shellLine("replay", failed.token().toString());
    try {
      write.accept(
          () -> {
            Map<String, String> files =
                new Page(subject, FindingFolder.MINIMAL + subject.extension(), minimal, command)
                    .of(finding);
            files.put(
                FindingFolder.ORIGINAL + subject.extension(),
                FlakyMark.file(failed.failure(), finding.repeat()));
            return files;
          });
    } catch (RuntimeException e) {
      LOG.error(
          "could not save this finding, which {} reproduces:\n{}",
          Text.printable(Invocation.localized(command)),
          minimal);
      throw e;
    }
  }

  private static FindingRecord describe(FuzzFailure failed, Finding finding) {
    return FindingRecord.of(
        failed.subject(),
        failed.token().toString(),
        finding,
        FindingId.ofCause(failed.subject().name(), finding.cause()),
        failed.failure().mayBeRare() ? failed.hitsJudged() : 0);
  }
}
