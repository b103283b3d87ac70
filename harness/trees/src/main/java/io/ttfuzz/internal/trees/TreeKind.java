package io.ttfuzz.internal.trees;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.catalogue.BuiltIn;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.kind.KindOptions;
import io.ttfuzz.internal.kind.SearchFlags;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.trees.render.Reproduction;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Generated game trees, with the flags that name a search for them. */
public final class TreeKind implements KindOptions {
  static final String EXTENSION = ".case";

  @Option(
      names = "--engine",
      paramLabel = "COMMAND",
      description = "Runs your search on games that ttfuzz makes up. 'init' writes such a program.")
  @Nullable String engine;

  @Override
  public List<String> ownSearches() {
    return engine == null ? List.of() : List.of("--engine");
  }

  @Override
  public Optional<Target> target(SearchFlags flags) {
    List<TreeSubject> searches = new ArrayList<>();
    flags.builtIns().stream()
        .map(String::strip)
        .flatMap(
            word ->
                word.equals("all") ? Catalogue.all().stream().map(BuiltIn::name) : Stream.of(word))
        .distinct()
        .forEach(name -> searches.add(TreeSubject.builtIn(name)));
    if (engine != null) {
      searches.add(own(flags, SearchFlags.ENGINE_NAME, Reproduction.Origin.ENGINE, engine));
    }
    SearchFlags.UsersClass named = flags.usersClass();
    if (named != null && !named.isOwnGame()) {
      searches.add(own(flags, named.name(), Reproduction.Origin.CLASS, named.name()));
    }
    searches.replaceAll(search -> search.promising(flags.promiseOr(search.promise())));
    Family family =
        Family.of(
            flags.family() == 0 ? Family.NEWEST : flags.family(), flags.nodes(), flags.calls());
    return searches.isEmpty() ? Optional.empty() : Optional.of(new TreeTarget(searches, family));
  }

  private static TreeSubject own(
      SearchFlags flags, String name, Reproduction.Origin origin, String target) {
    String path = flags.usersClass() == null ? "." : flags.usersClass().classpath();
    return new TreeSubject(
        flags.nameOr(name), Promise.WITNESS, origin, target, path, flags.callTimeout());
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
}
