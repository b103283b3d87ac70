package io.ttfuzz.internal.uci.selfplay;

import io.ttfuzz.internal.kind.KindOptions;
import io.ttfuzz.internal.kind.SearchFlags;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.tracedrun.TraceCoverage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

/** The tokens and files of self-play. Its flags and its counts are those of any UCI engine. */
@Command
public final class SelfPlayKind implements KindOptions {
  public static final String EXTENSION = ".selfplay";

  static final String GAMES = "games";

  static String token(long seed) {
    return "s1-" + HexFormat.of().toHexDigits(seed);
  }

  static long seedOf(String text) {
    String token = text.strip().toLowerCase(Locale.ROOT);
    if (!token.matches("s1-[0-9a-f]{16}")) {
      throw new BadInputException(
          Text.quote(text)
              + (token.startsWith("s1-")
                  ? " is not a token such as s1-00c0ffee00c0ffee"
                  : " is not of family s1, the only one for self-play that this ttfuzz knows"));
    }
    return Long.parseUnsignedLong(token.substring("s1-".length()), 16);
  }

  @Override
  public Optional<Target> target(SearchFlags flags) {
    return Optional.empty();
  }

  @Override
  public About about() {
    return new About(
        's', "a case of self-play needs --usi, or --uci with --self-play", Duration.ofSeconds(10));
  }

  @Override
  public String token(String text) {
    return token(seedOf(text));
  }

  @Override
  public String extension() {
    return EXTENSION;
  }

  @Override
  public String canonical(Path file) {
    return GameCallsReader.read(file, note -> {}).canonicalText();
  }

  @Override
  public Optional<String> nextStep(Map<String, Long> counts) {
    return Optional.of(
            "In self-play, only a trace can judge the engine. " + TraceCoverage.HOW_TO_TRACE)
        .filter(any -> counts.containsKey(GAMES) && !counts.containsKey(Judgement.NODES));
  }

  @Override
  public Map<String, String> bugs() {
    return TraceCoverage.BUGS.stream().collect(Collectors.toMap(cause -> cause, cause -> cause));
  }
}
