package io.ttfuzz.internal.campaign.triage;

import io.ttfuzz.internal.campaign.WordTarget;
import io.ttfuzz.internal.campaign.plan.Drivers;
import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.plan.Settings;
import io.ttfuzz.internal.campaign.plan.Targets;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.kind.Shard;
import io.ttfuzz.internal.store.History;
import io.ttfuzz.internal.store.KnownFindings;
import io.ttfuzz.internal.store.OutputFolder;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** The parts of a run of 3 seconds, for a test that hands them its failures one by one. */
public final class ShortRun {
  public final WordTarget search = new WordTarget();
  public final Interruption interruption = new Interruption();

  public List<String> accepted = List.of();

  public static Settings settings(Path folder, Interruption interruption, String... accepted) {
    return new Settings(
        OutputFolder.open(folder),
        new KnownFindings(List.of(accepted)),
        List.of(),
        History.of(),
        Set.of(),
        List.of(),
        interruption);
  }

  public Plan plan() {
    Targets targets = new Targets(List.of(search));
    return new Plan(
        targets,
        BigInteger.ONE,
        Plan.UNLIMITED,
        Duration.ofSeconds(3),
        null,
        Shard.WHOLE,
        false,
        false);
  }

  public Triage triage(Path folder) {
    return new Triage(
        plan(),
        settings(folder, interruption, accepted.toArray(String[]::new)),
        new Drivers().start(plan().targets()));
  }

  public FuzzFailure failure(String word, FailureKind kind, Verdict verdict) {
    search.bugs = List.of("apple", "bean");
    return new FuzzFailure(
        0, search.subject(), "0", new WordTarget.Wrong(word, new Signature(kind, verdict)), false);
  }
}
