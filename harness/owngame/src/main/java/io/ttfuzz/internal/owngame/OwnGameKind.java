package io.ttfuzz.internal.owngame;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.kind.Coverage;
import io.ttfuzz.internal.kind.KindOptions;
import io.ttfuzz.internal.kind.SearchFlags;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.owngame.inquiry.Counts;
import io.ttfuzz.internal.owngame.inquiry.Fuzzer;
import io.ttfuzz.internal.owngame.inquiry.Misreadings;
import io.ttfuzz.internal.owngame.referee.Flaw;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.owngame.script.PlayReader;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.tracedrun.TraceCoverage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The user's own game, with the flag that names its adapter. */
public final class OwnGameKind implements KindOptions {
  @Option(
      names = "--game",
      order = KindOptions.FIRST_IN_HELP + 1,
      paramLabel = "COMMAND",
      description =
          "Tests your real search and key on your own game. 'init --game' writes such a program.")
  @Nullable String command;

  @Override
  public Optional<Target> target(SearchFlags flags) {
    SearchFlags.UsersClass named = flags.usersClass();
    if (named != null && named.isOwnGame() && command != null) {
      throw new BadInputException("give either --game or a --class that is an OwnGame");
    } else if (named != null && named.isOwnGame()) {
      return Optional.of(
          target(flags, named.name(), named.flags(), named.name(), named.classpath()));
    }
    return Optional.ofNullable(command)
        .map(line -> target(flags, "game", List.of("--game", line), line, null));
  }

  private static Target target(
      SearchFlags flags,
      String name,
      List<String> words,
      String adapter,
      @Nullable String classpath) {
    Subject subject = flags.usersSearch(name, Promise.WITNESS, Play.EXTENSION, words);
    Fuzzer.requireJudgeable(subject.promise());
    return new OwnGameTarget(
        subject,
        adapter,
        classpath,
        flags.callTimeout(),
        new PlayToken(PlayToken.NEWEST, "", flags.nodes(), flags.calls(), 0));
  }

  @Override
  public About about() {
    return new About(
        'p',
        "a case of your own game needs --game, or a --class that is an OwnGame",
        Duration.ofSeconds(5));
  }

  @Override
  public String token(String text) {
    return PlayToken.parse(text).toString();
  }

  @Override
  public String extension() {
    return Play.EXTENSION;
  }

  @Override
  public String canonical(Path file) {
    return PlayReader.read(file).toString();
  }

  @Override
  public Map<String, String> bugs() {
    return Stream.concat(
            Stream.of(Flaw.values())
                .filter(flaw -> flaw.kind() == FailureKind.KEY)
                .map(Text::label),
            Stream.concat(
                Stream.of(Misreadings.Kind.values()).map(Misreadings.Kind::cause),
                TraceCoverage.BUGS.stream()))
        .distinct()
        .collect(Collectors.toMap(cause -> cause, cause -> cause));
  }

  @Override
  public Optional<Coverage> coverage(Map<String, Long> counts, Map<String, String> examples) {
    return Floor.of(counts, examples);
  }

  /** The cases of one region are much alike. */
  @Override
  public OptionalLong draws(Map<String, Long> counts) {
    return Stream.ofNullable(counts.get(Counts.REGIONS))
        .mapToLong(regions -> Math.max(1, regions + counts.getOrDefault(Counts.TRACED_CASES, 0L)))
        .findFirst();
  }

  @Override
  public Optional<String> nextStep(Map<String, Long> counts) {
    return Floor.nextStep(counts);
  }
}
