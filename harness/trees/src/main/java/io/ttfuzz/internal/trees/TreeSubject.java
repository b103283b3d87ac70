package io.ttfuzz.internal.trees;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.kind.SearchFlags;
import io.ttfuzz.internal.play.Scale;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.trees.render.SearchSource;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A search that plays generated games. */
public record TreeSubject(Subject subject, SearchSource source) implements Serializable {
  /** Returns a search of the catalogue, with its own promise unless another is given. */
  public static TreeSubject builtIn(String name, @Nullable Promise promise) {
    Subject usual =
        new Subject(
            name,
            Catalogue.named(name).promise(),
            true,
            TreeKind.EXTENSION,
            List.of("--search", name));
    return new TreeSubject(
        usual.with(null, promise, Subject.CALL_TIMEOUT), SearchSource.builtIn(name));
  }

  public static TreeSubject engine(String command, SearchFlags flags) {
    return new TreeSubject(
        flags.usersSearch(
            SearchFlags.ENGINE_NAME,
            Promise.WITNESS,
            TreeKind.EXTENSION,
            List.of("--engine", command)),
        new SearchSource(SearchSource.Origin.ENGINE, command, "", flags.callTimeout()));
  }

  static TreeSubject javaClass(SearchFlags.UsersClass named, SearchFlags flags) {
    return new TreeSubject(
        flags.usersSearch(named.name(), Promise.WITNESS, TreeKind.EXTENSION, named.flags()),
        new SearchSource(
            SearchSource.Origin.CLASS, named.name(), named.classpath(), flags.callTimeout()));
  }

  boolean isEngine() {
    return source.origin() == SearchSource.Origin.ENGINE;
  }

  /**
   * Returns how far generated evals may reach. An engine gets more than the usual only by asking.
   */
  int generatedEvals(Traits traits) {
    return isEngine() && traits.scale().evals() == 0 ? Scale.USUAL_EVALS : traits.generatedEvals();
  }

  public TreeTester tester() {
    return new TreeTester(subject, source.open(), source);
  }
}
