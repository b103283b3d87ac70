package io.ttfuzz.internal.trees;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.catalogue.BuiltIn;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.diagnose.Bug;
import io.ttfuzz.internal.diagnose.Cause;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.kind.KindOptions;
import io.ttfuzz.internal.kind.SearchFlags;
import io.ttfuzz.internal.kind.Target;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Generated game trees, with the flags that name a search for them. */
public final class TreeKind implements KindOptions {
  public static final String EXTENSION = ".case";

  @Option(
      names = "--engine",
      paramLabel = "COMMAND",
      description = "Runs your search on games that ttfuzz makes up. 'init' writes such a program.")
  @Nullable String engine;

  @Override
  public Optional<Target> target(SearchFlags flags) {
    List<TreeSubject> searches = new ArrayList<>();
    flags.builtIns().stream()
        .map(String::strip)
        .flatMap(
            word ->
                word.equals("all") ? Catalogue.all().stream().map(BuiltIn::name) : Stream.of(word))
        .distinct()
        .forEach(name -> searches.add(TreeSubject.builtIn(name, flags.promise())));
    if (engine != null) {
      searches.add(TreeSubject.engine(engine, flags));
    }
    SearchFlags.UsersClass named = flags.usersClass();
    if (named != null && !named.isOwnGame()) {
      searches.add(TreeSubject.javaClass(named, flags));
    }

    Family family = Family.of(Family.NEWEST, flags.nodes(), flags.calls());
    return searches.isEmpty() ? Optional.empty() : Optional.of(new TreeTarget(searches, family));
  }

  @Override
  public About about() {
    return new About(
        'g', "a generated game needs --search, --engine or --class", Duration.ofSeconds(3));
  }

  @Override
  public String token(String text) {
    return Token.parse(text).toString();
  }

  @Override
  public String extension() {
    return EXTENSION;
  }

  @Override
  public String canonical(Path file) {
    return CaseFile.format(CaseFile.read(file));
  }

  @Override
  public Map<String, String> bugs() {
    return Cause.BUGS;
  }

  @Override
  public Optional<String> knownFlaw(String search, Promise promise) {
    return Optional.of(
            "ttfuzz found the paper's counterexample again, a value of Marsland's search (ttm) that no witness justifies; that is expected, since ttm promises only the weaker 'bracket'.")
        .filter(any -> search.equals("ttm") && promise == Promise.BRACKET);
  }

  /** The test games that cleared a search are fewer than the cases of a run. */
  @Override
  public Optional<String> warning(Set<String> causes, boolean anyIsUnsound) {
    return Optional.of(
            "a rare result is unsound, so it is more than unstable; keep its promise, and fix that first")
        .filter(any -> anyIsUnsound && causes.contains(Bug.Plain.INSTABILITY.cause()));
  }
}
