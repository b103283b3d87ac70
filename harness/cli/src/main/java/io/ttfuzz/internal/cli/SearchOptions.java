package io.ttfuzz.internal.cli;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.campaign.plan.Targets;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.game.NodeNames;
import io.ttfuzz.internal.kind.KindOptions;
import io.ttfuzz.internal.kind.SearchFlags;
import io.ttfuzz.internal.owngame.OwnGameKind;
import io.ttfuzz.internal.remote.SearchLoader;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.tracedrun.RecordedTester;
import io.ttfuzz.internal.trees.TreeKind;
import io.ttfuzz.internal.uci.UciKind;
import io.ttfuzz.internal.uci.selfplay.SelfPlayKind;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that name the searches under test. */
final class SearchOptions {
  static final List<String> DEFAULT = List.of("ttw", "ttm");

  /** Every kind of case. The first gets a token that is of none. */
  private final List<KindOptions> kinds =
      List.of(new TreeKind(), new UciKind(), new SelfPlayKind(), new OwnGameKind());

  @Option(
      names = "--search",
      split = ",",
      paramLabel = "NAME",
      description = "Built-in searches, as 'list' names them, or 'all'.")
  List<String> searches = new ArrayList<>();

  @Option(
      names = "--class",
      paramLabel = "NAME",
      description = "Your Java class: a TableSearch, an OwnTableSearch or an OwnGame.")
  @Nullable String className;

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "Where that class is (default: the current folder).")
  @Nullable String classpath;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "What findings call your search (default: engine, game, or the class's name).")
  @Nullable String name;

  @Option(
      names = "--promise",
      paramLabel = "P",
      description =
          "What the searches are held to. witness: each result is that of a search at least as deep (the default for yours). bracket: or lies between two such. reference: each is plain negamax's. mates: announced mates are true (the default for --uci). none: it only has to answer.")
  @Nullable Promise promise;

  @Option(
      names = "--call-timeout",
      paramLabel = "TIME",
      description = "How long your code may take for an answer (default: 2s).")
  Duration callTimeout = Subject.CALL_TIMEOUT;

  @Spec
  void addFlagsOfKinds(CommandSpec own) {
    kinds.forEach(kind -> own.addMixin(kind.extension(), CommandSpec.forAnnotatedObject(kind)));
  }

  boolean namesNone() {
    return searches.isEmpty() && ownSearches().isEmpty();
  }

  /** Returns the searches of the user's that the flags name. */
  List<Subject> ownSearches() {
    return named(List.of(), 0, 0).subjects();
  }

  KindOptions kindOf(String token) {
    return kinds.stream().filter(kind -> kind.owns(token)).findFirst().orElse(kinds.get(0));
  }

  /** Refuses a case of a kind that none of the searches plays. */
  void requirePlayerOf(String tokenOrFile) {
    for (KindOptions kind : kinds) {
      boolean isOfKind =
          kind.owns(tokenOrFile) || tokenOrFile.toLowerCase(Locale.ROOT).endsWith(kind.extension());
      if (isOfKind && !targets().extensions().contains(kind.extension())) {
        throw new BadInputException(tokenOrFile + ": " + kind.about().needs());
      }
    }
  }

  Duration usualTime(Targets targets) {
    return kinds.stream()
        .filter(kind -> targets.extensions().contains(kind.extension()))
        .map(kind -> kind.about().time())
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** Returns the searches for single cases, whose size is their own. */
  Targets targets() {
    return targets(0, 0);
  }

  Targets targets(int nodes, int calls) {
    Targets targets = named(namesNone() ? DEFAULT : searches, nodes, calls);
    List<String> ownNames = ownSearches().stream().map(Subject::name).toList();
    if (name != null && ownNames.size() != 1) {
      throw new BadInputException("--name needs exactly one search of your own");
    } else if (name != null && !NodeNames.isOneWord(name)) {
      throw new BadInputException("--name must be one word, not " + Text.quote(name));
    } else if (Set.copyOf(ownNames).size() < ownNames.size()) {
      List<String> flags = ownSearches().stream().map(own -> own.flags().get(0)).toList();
      throw new BadInputException("give either " + String.join(" or ", flags));
    } else if (ownNames.stream().anyMatch(own -> Catalogue.find(own).isPresent())) {
      throw new BadInputException(
          "a built-in search has the name of yours; choose another with --name");
    }
    return targets;
  }

  private Targets named(List<String> builtIns, int nodes, int calls) {
    SearchFlags flags =
        new SearchFlags(builtIns, name, promise, callTimeout, nodes, calls, usersClass());
    return new Targets(kinds.stream().flatMap(kind -> kind.target(flags).stream()).toList());
  }

  private SearchFlags.@Nullable UsersClass usersClass() {
    if (className == null && classpath != null) {
      throw new BadInputException("--classpath needs --class");
    }
    String path = classpath == null ? "." : classpath;
    return className == null
        ? null
        : new SearchFlags.UsersClass(className, path, SearchLoader.isOwnGame(className, path));
  }

  /** Starts the one search of a command that takes one file. A trace needs none. */
  Driver<?, ?> single(Path file) {
    if (RecordedTester.isTrace(file)) {
      return Driver.of(new RecordedTester(promise));
    }
    requirePlayerOf(file.toString());
    if (namesNone() || targets().subjects().size() != 1) {
      throw new BadInputException(
          "this command needs exactly one search; name it with --search, --engine, --game, --class, --uci or --usi");
    }
    return Driver.of(targets().all().get(0).tester(0));
  }
}
