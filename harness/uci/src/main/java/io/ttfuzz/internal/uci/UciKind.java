package io.ttfuzz.internal.uci;

import io.ttfuzz.internal.kind.Coverage;
import io.ttfuzz.internal.kind.KindOptions;
import io.ttfuzz.internal.kind.SearchFlags;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.tracedrun.TraceCoverage;
import io.ttfuzz.internal.uci.judge.UciBug;
import io.ttfuzz.internal.uci.judge.UciEvidence;
import io.ttfuzz.internal.uci.judge.UciFlaw;
import io.ttfuzz.internal.uci.script.ScriptReader;
import io.ttfuzz.internal.uci.script.UciToken;
import io.ttfuzz.internal.uci.selfplay.SelfPlayKind;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;

/** Chess as a kind of case. Its flags and counts serve self-play too. */
public final class UciKind implements KindOptions {
  static final String EXTENSION = ".uci";

  @Mixin final EngineFlags engine = new EngineFlags();

  @Override
  public Optional<Target> target(SearchFlags flags) {
    return engine.target(flags);
  }

  @Override
  public About about() {
    return new About(
        'u',
        "a case of chess needs --uci, without self-play; for that, end the file's name in "
            + SelfPlayKind.EXTENSION,
        Duration.ofSeconds(10));
  }

  @Override
  public String token(String text) {
    return UciToken.parse(text).toString();
  }

  @Override
  public String extension() {
    return EXTENSION;
  }

  @Override
  public String canonical(Path file) {
    return ScriptReader.read(file, note -> {}).toString();
  }

  @Override
  public Map<String, String> bugs() {
    String repetition = Text.label(UciFlaw.WIN_CLAIMED_INTO_REPETITION);
    return Stream.of(
            Stream.of(UciBug.values()).map(Text::label),
            TraceCoverage.BUGS.stream(),
            Stream.of(repetition, repetition + UciEvidence.WARM))
        .flatMap(causes -> causes)
        .collect(Collectors.toMap(cause -> cause, cause -> cause));
  }

  @Override
  public Optional<Coverage> coverage(Map<String, Long> counts, Map<String, String> examples) {
    return TraceCoverage.coverage(counts, examples)
        .map(trace -> Reach.isCountedIn(counts) ? TraceCoverage.heldToFloor(trace, counts) : trace);
  }

  @Override
  public Optional<String> reach(Map<String, Long> counts) {
    return Reach.sentence(counts);
  }

  @Override
  public Optional<String> nextStep(Map<String, Long> counts) {
    if (coverage(counts, Map.of()).filter(Coverage::wantsMore).isPresent()) {
      return Optional.of(TraceCoverage.LONGER);
    }
    return Optional.of(
            "Without a trace, ttfuzz sees only an engine's mates and moves. "
                + TraceCoverage.HOW_TO_TRACE)
        .filter(
            any -> counts.containsKey(UciOutcome.MATES) && !counts.containsKey(Judgement.NODES));
  }
}
