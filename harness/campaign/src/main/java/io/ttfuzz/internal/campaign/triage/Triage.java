package io.ttfuzz.internal.campaign.triage;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.campaign.Dossier;
import io.ttfuzz.internal.campaign.Specimen;
import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.plan.Settings;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Invocation;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.store.FindingFolder;
import io.ttfuzz.internal.store.FindingId;
import io.ttfuzz.internal.store.History;
import io.ttfuzz.internal.store.KnownFindings;
import io.ttfuzz.internal.store.OutputFolder;
import io.ttfuzz.internal.store.RunRecord;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.text.Text;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns failures into findings on disk. One thread shrinks at a time. */
public final class Triage {
  private static final Logger LOG = LoggerFactory.getLogger(Triage.class);

  /** A failure that is not yet a finding. */
  public record Suspect(Specimen specimen, String token, Failure symptom) {
    boolean isExpected() {
      return symptom.signature().isExpectedUnder(specimen.subject().promise());
    }

    /** Expected, of a search that has a promise. One with none is run for its failures alone. */
    boolean isKnownFlaw() {
      return isExpected() && specimen.subject().promise() != Promise.NONE;
    }
  }

  private final OutputFolder folder;
  private final Interruption interruption;

  /** The ids under which failures lie unshrunk on disk. */
  private final Map<Suspect, String> secured = Collections.synchronizedMap(new IdentityHashMap<>());

  private final Allowance allowance;
  private final ShrinkProgress progress;
  private final KnownFindings known;

  private final History history;
  private final Set<String> announced = ConcurrentHashMap.newKeySet();
  private final Map<String, FindingRecord> findings = new ConcurrentHashMap<>();

  public Triage(Plan plan, Settings settings) {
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
  void secure(Suspect suspect) {
    Subject subject = suspect.specimen().subject();
    if (announced.add(subject.name())) {
      LOG.info(
          "{} fails on {}: {}", subject.name(), suspect.token(), suspect.symptom().signature());
    }
    if ((subject.remote() || !suspect.isExpected()) && !secured.containsKey(suspect)) {
      Dossier dossier = suspect.specimen().unshrunk(suspect.symptom(), suspect.token());
      FindingRecord summary = describe(subject, suspect.token(), dossier);
      saving(dossier, () -> folder.saveUnshrunk(summary, dossier.files()));
      secured.put(suspect, summary.id());
    }
  }

  /** Shrinks a failure, and saves it if it is wanted. If that is cut short, it is kept as it is. */
  Optional<Dossier> shrink(Suspect suspect, Predicate<Dossier> isWanted) {
    Dossier dossier;
    try {
      dossier =
          interruption.graceIsOver()
              ? null
              : suspect
                  .specimen()
                  .minimize(
                      suspect.symptom(),
                      suspect.token(),
                      progress.of(
                          suspect.specimen().subject(),
                          !hasFinding(suspect.specimen().subject(), any -> true)));
    } catch (RuntimeException e) {
      keepUnshrunk(suspect);
      throw e;
    } finally {
      progress.end();
    }
    // The signal reaches the search too, so a failure that then stays away need not be flaky.
    if (dossier == null || (dossier.flaky() && interruption.isRequested())) {
      keepUnshrunk(suspect);
      return Optional.empty();
    } else if (isWanted.test(dossier)) {
      file(suspect.specimen().subject(), suspect.token(), dossier);
    }
    release(suspect);
    return Optional.of(dossier);
  }

  /** Makes a finding of a failure as it is, unless one like it stands for it. */
  void keepUnshrunk(Suspect suspect) {
    if (!hasFinding(
        suspect.specimen().subject(), finding -> finding.resembles(suspect.symptom()))) {
      file(
          suspect.specimen().subject(),
          suspect.token(),
          suspect.specimen().unshrunk(suspect.symptom(), suspect.token()));
    }
    release(suspect);
  }

  /** Lets go of a failure that a finding stands for. */
  void release(Suspect suspect) {
    String id = secured.remove(suspect);
    if (id != null) {
      folder.dropUnshrunk(id);
    }
  }

  /** Takes in an earlier finding that has failed again. */
  void fileAgain(FindingFolder stored, Subject subject, String cause) {
    FindingRecord seen =
        history.finding(stored.summary().id()).seenAgain(RunRecord.now(), subject.promise(), cause);
    keep(stored, known.mark(history.afterSighting(seen)));
  }

  /** Takes in an earlier finding as it stands now. */
  void keep(FindingFolder stored, FindingRecord now) {
    folder.adopt(stored);
    findings.put(now.id(), now);
    LOG.info(
        "rechecked {}: {}", now.id(), now.isFixed() ? "fixed" : "fails again, " + now.standing());
  }

  void file(Subject subject, String token, Dossier dossier) {
    FindingRecord described = describe(subject, token, dossier);
    String id = described.id();
    FindingRecord present = findings.get(id);
    if (present != null && !present.isFixed()) {
      return;
    }
    FindingRecord summary = history.afterSighting(described);
    saving(dossier, () -> folder.save(summary, dossier.files()));
    FindingRecord marked = known.mark(summary);
    findings.put(id, marked);
    LOG.info(
        "found {}: {}, {}, {}{}",
        id,
        dossier.signature(),
        summary.size(),
        marked.standing(),
        dossier.flaky() ? ", flaky" : "");
  }

  Stream<FindingRecord> openOf(Subject subject) {
    return findings.values().stream()
        .filter(finding -> !finding.isFixed() && finding.search().equals(subject.name()));
  }

  private static void saving(Dossier dossier, Runnable save) {
    try {
      save.run();
    } catch (RuntimeException e) {
      LOG.error(
          "could not save this finding, which {} reproduces:\n{}",
          Text.printable(Invocation.localized(dossier.command())),
          dossier.minimal());
      throw e;
    }
  }

  private static FindingRecord describe(Subject subject, String token, Dossier dossier) {
    Signature signature = dossier.signature();
    String id = FindingId.of(subject.name(), signature, dossier.canonical());
    String now = RunRecord.now();
    return new FindingRecord(
        Summary.FORMAT,
        id,
        OutputFolder.dirOf(id),
        subject.name(),
        Text.label(subject.promise()),
        Text.label(signature.kind()),
        Text.label(signature.verdict()),
        FindingId.ofCause(subject.name(), dossier.cause()),
        dossier.blame(),
        signature.isExpectedUnder(subject.promise()),
        false,
        dossier.flaky(),
        FindingRecord.OPEN,
        false,
        now,
        "",
        token,
        dossier.extent().nodes(),
        dossier.extent().steps(),
        dossier.extent().injections(),
        dossier.extent().words(),
        now,
        now,
        dossier.explanation().headline(),
        dossier.explanation().advice(),
        dossier.explanation().symptom(),
        dossier.command());
  }
}
