package io.ttfuzz.internal.trees;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.campaign.Checked;
import io.ttfuzz.internal.campaign.Dossier;
import io.ttfuzz.internal.campaign.Shrinking;
import io.ttfuzz.internal.campaign.Specimen;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.diagnose.Bug;
import io.ttfuzz.internal.diagnose.Diagnosis;
import io.ttfuzz.internal.diagnose.Explanation;
import io.ttfuzz.internal.diagnose.Minimizer;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.evidence.Phrases;
import io.ttfuzz.internal.evidence.Unjudged;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.judge.Fitting;
import io.ttfuzz.internal.oracle.Criterion;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.store.FindingFolder;
import io.ttfuzz.internal.store.FindingId;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trees.explain.Sentences;
import io.ttfuzz.internal.trees.render.Reproduction;
import io.ttfuzz.internal.trees.render.TreeReport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A case as it was written or generated, with the search that it is fitted to and put to. */
record TreeTester(TreeSubject search, Diagnosis diagnosis, Case given) implements Specimen {
  private static final String MINIMAL = FindingFolder.MINIMAL + TreeKind.EXTENSION;
  private static final String ORIGINAL = FindingFolder.ORIGINAL + TreeKind.EXTENSION;

  @Override
  public Subject subject() {
    return search.asSubject();
  }

  @Override
  public Result run() {
    examiner().takeTally();
    Violation violation = examiner().violation(examiner().fitted(given));
    Tally tally = examiner().takeTally();
    return new Result(
        Outcome.of(Stream.ofNullable(violation).toList(), tally),
        tally,
        new TreeCoverage(examiner(), given));
  }

  @Override
  public Dossier unshrunk(Failure seen, String token) {
    Case original = examiner().fitted(given);
    String text = CaseFile.format(original);
    return Dossier.unshrunk(
        seen,
        TreeKind.EXTENSION,
        text,
        text,
        extent(original),
        search.reproduction("replay", token, MINIMAL).command());
  }

  @Override
  public Optional<String> namedCause(Failure seen) {
    return seen instanceof Violation.NoAnswer
        ? Optional.empty()
        : diagnosis.bugOf(examiner().fitted(given)).map(Bug::cause);
  }

  @Override
  public Guess guess(Failure seen, BooleanSupplier cancelled) {
    if (seen instanceof Violation.NoAnswer silent) {
      return new Guess(silent.missing().cause(), extent(given));
    }
    Explanation rough =
        minimizer(cancelled).minimizeRoughly(examiner().fitted(given), (Violation) seen);
    return new Guess(rough.cause(), extent(rough.evidence().source()));
  }

  @Override
  public Dossier minimize(Failure seen, String token, Shrinking shrinking) {
    Case original = examiner().fitted(given);
    Explanation explanation =
        minimizer(shrinking::isCancelled)
            .hurriedWhen(shrinking::isHurried)
            .telling(small -> shrinking.reached(extent(small), CaseFile.format(small)))
            .minimize(original, (Violation) seen);
    Evidence finding = explanation.evidence();
    Reproduction reproduction = search.reproduction("replay", token, MINIMAL);
    String minimal = CaseFile.format(finding.source());
    return new Dossier(
        seen.signature(),
        finding.flaky(),
        minimal,
        minimal,
        extent(finding.source()),
        explanation.cause(),
        explanation
            .blamedStore()
            .map(
                store ->
                    new FindingRecord.BlamedStore(
                        store.step() + 1, finding.game().name(store.node())))
            .orElse(FindingRecord.BlamedStore.NONE),
        Sentences.of(explanation, Sentences.Reader.COMMAND_LINE),
        reproduction.command(),
        () -> {
          Map<String, String> files = new LinkedHashMap<>(files(explanation, reproduction));
          files.put(ORIGINAL, CaseFile.format(original));
          return files;
        });
  }

  @Override
  public Checked check(Consumer<String> notes) {
    Fitting fitting = examiner().fitting(given);
    Case source = fitting.numbered();
    fitting.notes().forEach(notes);
    Examiner.Played played = examiner().outcome(source);
    if (examiner().skipsStepsOf(source)) {
      notes.accept(
          "runs without the file's changes to the table, since "
              + (examiner().player().traits().ownsTable()
                  ? "it has its own"
                  : "it promises the reference value"));
    }
    Violation violation = played.violation();
    Map<String, Object> ofFailure =
        new LinkedHashMap<>(violation == null ? Map.of() : Map.of("step", violation.step() + 1));
    if (violation instanceof Violation.NoAnswer silent) {
      ofFailure.put("detail", silent.detail());
    }
    Oracle oracle = Oracle.of(source.game());
    return new Checked(
        subject(),
        played.recording().calls().stream()
            .filter(Frame::answered)
            .map(call -> describe(call, source.game(), oracle))
            .toList(),
        Stream.ofNullable(violation).toList(),
        ofFailure,
        () ->
            Sentences.asText(
                diagnosis.explain(examiner().explain(source, requireNonNull(violation)))));
  }

  @Override
  public Drawn report(String file) {
    Evidence finding = examiner().evidence(examiner().fitted(given));
    return new Drawn(
        files(
            diagnosis.explain(finding),
            search.reproduction("check", file, "report" + TreeKind.EXTENSION)),
        finding.outcome().under(search.promise()));
  }

  private Checked.Call describe(Frame call, Game game, Oracle oracle) {
    Phrases phrases = new Phrases(game);
    Criterion criterion = oracle.under(search.promise());
    int reference = oracle.expansions().reference(call.node, call.depth);
    int[] values = oracle.expansions().values(call.node, call.depth);
    String verdict =
        call.interrupted() || !criterion.covers(call.value(), call.claim())
            ? "unjudged"
            : Text.label(
                criterion.ofResult(call.node, call.alpha, call.beta, call.depth, call.value()));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("node", game.name(call.node));
    fields.put("alpha", call.alpha);
    fields.put("beta", call.beta);
    fields.put("depth", call.depth);
    fields.put("value", call.value());
    fields.put("reference", reference);
    fields.put("witnessValues", IntStream.of(values).boxed().toList());
    fields.put("verdict", verdict);
    if (call.move() >= 0) {
      fields.put("move", call.move());
    }
    if (!call.line().isEmpty()) {
      fields.put("pv", call.line());
    }
    if (Mates.scoredIn(game)) {
      fields.put("valueText", phrases.value(call.value()));
      fields.put("referenceText", phrases.value(reference));
    }
    String line =
        Text.format(
            "%s: %s at depth %d, window %s, returns %s: %s (reference %s; witness values %s)",
            Phrases.step(call.step),
            phrases.node(call.node),
            call.depth,
            phrases.window(call.alpha, call.beta),
            phrases.value(call.value()),
            verdict,
            phrases.value(reference),
            phrases.values(values));
    return new Checked.Call(
        line,
        fields,
        Unjudged.ofCall(
            search.promise(), examiner().player().traits().features(), call.interrupted()));
  }

  private Minimizer minimizer(BooleanSupplier cancelled) {
    return new Minimizer(diagnosis, search.isRemote() ? search.callTimeout() : null, cancelled);
  }

  private static Dossier.Extent extent(Case source) {
    int nodes = source.game().size();
    List<Step> steps = source.steps();
    return new Dossier.Extent(
        nodes,
        steps.size(),
        Steps.injections(steps),
        FindingRecord.sizeOfGame(nodes, steps.size()));
  }

  private Map<String, String> files(Explanation explanation, Reproduction reproduction) {
    return TreeReport.files(
        explanation, FindingId.ofCause(search.name(), explanation.cause()), reproduction);
  }

  private Examiner examiner() {
    return diagnosis.examiner();
  }
}
