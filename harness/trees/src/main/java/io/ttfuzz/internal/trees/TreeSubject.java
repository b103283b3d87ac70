package io.ttfuzz.internal.trees;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.kind.SearchFlags;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.Scale;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.remote.RemotePlayer;
import io.ttfuzz.internal.trees.explain.Sentences;
import io.ttfuzz.internal.trees.render.Reproduction;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A search under test, as a description from which each worker opens its own {@link Player}. */
public record TreeSubject(Subject subject, Reproduction source, String classpath)
    implements Serializable {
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
        usual.with(null, promise, Subject.CALL_TIMEOUT),
        new Reproduction(Reproduction.Origin.BUILT_IN, name, Subject.CALL_TIMEOUT),
        "");
  }

  public static TreeSubject engine(String command, SearchFlags flags) {
    return new TreeSubject(
        flags.usersSearch(
            SearchFlags.ENGINE_NAME,
            Promise.WITNESS,
            TreeKind.EXTENSION,
            List.of("--engine", command)),
        new Reproduction(Reproduction.Origin.ENGINE, command, flags.callTimeout()),
        "");
  }

  static TreeSubject javaClass(SearchFlags.UsersClass named, SearchFlags flags) {
    return new TreeSubject(
        flags.usersSearch(named.name(), Promise.WITNESS, TreeKind.EXTENSION, named.flags()),
        new Reproduction(Reproduction.Origin.CLASS, named.name(), flags.callTimeout()),
        named.classpath());
  }

  boolean isEngine() {
    return source.origin() == Reproduction.Origin.ENGINE;
  }

  /**
   * Returns how far generated evals may reach. An engine gets more than the usual only by asking.
   */
  int generatedEvals(Traits traits) {
    return isEngine() && traits.scale().evals() == 0 ? Scale.USUAL_EVALS : traits.generatedEvals();
  }

  public TreeTester tester() {
    return new TreeTester(subject, open(), source, Sentences.Reader.COMMAND_LINE);
  }

  Player open() {
    return switch (source.origin()) {
      case BUILT_IN -> Catalogue.named(source.target()).newPlayer();
      case ENGINE -> RemotePlayer.engine(source.target(), Path.of(""), source.callTimeout());
      case CLASS -> RemotePlayer.javaClass(source.target(), classpath, source.callTimeout());
    };
  }
}
