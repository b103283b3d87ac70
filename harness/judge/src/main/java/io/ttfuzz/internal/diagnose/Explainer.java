package io.ttfuzz.internal.diagnose;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.finding.Diagnosis;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.finding.Outcome;
import io.ttfuzz.internal.oracle.Verdict;
import java.util.List;

/**
 * Derives an {@link Explanation} from what the trace and the experiments show, and nothing else.
 */
final class Explainer {
  private final Finding finding;
  private final Diagnosis diagnosis;
  private final Argument argument;
  private final List<Fact> facts;

  Explainer(Finding finding) {
    this.finding = finding;
    diagnosis = finding.diagnosis();
    argument = new Argument(finding);
    facts = argument.facts;
  }

  Explanation explain() {
    Failure failure = finding.failure();
    if (failure == null) {
      facts.add(
          finding.outcome() instanceof Outcome.NotJudged unjudged
              ? new Fact.NotJudged(unjudged.reason())
              : Fact.Caveat.NOTHING_FAILS);
      return argument.conclude();
    }
    facts.add(new Fact.Symptom(failure));
    if (finding.flaky()) {
      facts.add(Fact.Caveat.FLAKY);
    } else if (!failure.signature().kind().isMisbehaviour()) {
      cause(failure);
    }
    Claim.of(finding.game(), failure).ifPresent(argument::justified);
    if (!finding.features().showsStores()
        && !isBesideTheTable()
        && !finding.flaky()
        && !(failure instanceof Failure.NoAnswer)) {
      facts.add(Fact.Caveat.HIDDEN_TABLE);
    }
    if (failure.signature().verdict() == Verdict.BRACKETED
        && finding.promise() == Promise.WITNESS
        && !isBesideTheTable()) {
      facts.add(Fact.Caveat.ONLY_BRACKETED);
    }
    return argument.conclude();
  }

  private void cause(Failure failure) {
    if (finding.ownsTable() && isBesideTheTable()) {
      besideTheTable();
    } else if (!finding.trace().complete()) {
      facts.add(Fact.Caveat.TRACE_CUT_SHORT);
    } else if (finding.ownsTable()) {
      ownTable(failure);
    } else {
      new TracedCause(argument).explain(failure);
      if (!diagnosis.mistakes().isEmpty()
          || (isBesideTheTable() && Cause.fromTrace(facts).isEmpty())) {
        besideTheTable();
      }
    }
  }

  private boolean isBesideTheTable() {
    return !diagnosis.mistakes().isEmpty() || failsWithoutTable();
  }

  private boolean failsWithoutTable() {
    return diagnosis.table() == Diagnosis.TableRole.NOT_THE_CAUSE
        || diagnosis.table() == Diagnosis.TableRole.UNLIKELY;
  }

  /** This comes before all else, since it makes the rest beside the point. */
  private void besideTheTable() {
    facts.addAll(0, diagnosis.mistakes().stream().map(Fact.Mistaken::new).toList());
    if (failsWithoutTable()) {
      facts.add(0, new Fact.FailsWithoutTable(diagnosis.table()));
    }
  }

  private void ownTable(Failure failure) {
    if (finding.features().showsStores()) {
      new ReportedCause(argument).explain(failure);
      if (argument.conclude().blamedStore().isPresent()) {
        return;
      }
    }
    if (diagnosis.equals(Diagnosis.NONE)) {
      facts.add(Fact.Caveat.NOT_DIAGNOSED);
    } else if (diagnosis.table() == Diagnosis.TableRole.RE_SEARCH) {
      facts.add(0, new Fact.FailsWithoutTable(diagnosis.table()));
    }
    for (int step : diagnosis.earlierCalls()) {
      finding.trace().call(step).ifPresent(call -> facts.add(new Fact.EarlierCall(call)));
    }
    if (diagnosis.table() == Diagnosis.TableRole.NEEDED || !diagnosis.needs().isEmpty()) {
      facts.add(new Fact.Needed(List.copyOf(diagnosis.needs())));
    }
  }
}
