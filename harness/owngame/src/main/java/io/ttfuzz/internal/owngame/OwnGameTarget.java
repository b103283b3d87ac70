package io.ttfuzz.internal.owngame;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.campaign.Investigator;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Runner;
import io.ttfuzz.internal.kind.SearchFlags;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.rules.ProcessWire;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.process.Launch;
import io.ttfuzz.internal.text.Text;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * A user's game, and the adapter that plays it.
 *
 * @param family a token with the run's settings
 */
record OwnGameTarget(Subject subject, AdapterSource source, Duration callTimeout, PlayToken family)
    implements Target {
  @Override
  public List<Subject> subjects() {
    return List.of(subject);
  }

  @Override
  public String extension() {
    return Play.EXTENSION;
  }

  @Override
  public long seedOf(long campaignSeed, long index) {
    return PlayToken.seedOf(campaignSeed, index);
  }

  @Override
  public int grain() {
    return PlayToken.CASES_PER_REGION;
  }

  @Override
  public Runner runner(CaseSeeds seeds) {
    return new OwnGameRunner(this, seeds);
  }

  @Override
  public Investigator investigator() {
    return new OwnGameInvestigator(this, open());
  }

  Adapter open() {
    List<String> command = source.command();
    return new Adapter(
        () ->
            new ProcessWire(
                new Launch(
                    "the adapter " + Text.quote(source.target()),
                    command,
                    Path.of(""),
                    callTimeout)));
  }

  /** Returns the shell line that runs a command of ttfuzz on this adapter. */
  String shellLine(String verb, String argument) {
    return SearchFlags.shellLine(
        Stream.concat(Stream.of(verb, argument), source.flags().stream()).toList(),
        subject,
        source.usualName(),
        Promise.WITNESS,
        callTimeout);
  }
}
