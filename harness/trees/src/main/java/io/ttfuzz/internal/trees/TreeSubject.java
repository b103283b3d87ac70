package io.ttfuzz.internal.trees;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.kind.SearchFlags;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.Scale;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.remote.RemotePlayer;
import io.ttfuzz.internal.trees.render.Reproduction;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * A search under test, as a description from which each worker opens its own {@link Player}.
 *
 * @param target the built-in search's name, the class's name or the engine's command
 */
public record TreeSubject(
    String name,
    Promise promise,
    Reproduction.Origin origin,
    String target,
    String classpath,
    Duration callTimeout)
    implements Serializable {

  public static TreeSubject builtIn(String name) {
    return new TreeSubject(
        name,
        Catalogue.named(name).promise(),
        Reproduction.Origin.BUILT_IN,
        name,
        "",
        SearchFlags.CALL_TIMEOUT);
  }

  public TreeSubject promising(Promise other) {
    return new TreeSubject(name, other, origin, target, classpath, callTimeout);
  }

  public boolean isRemote() {
    return origin != Reproduction.Origin.BUILT_IN;
  }

  /**
   * Returns how far generated evals may reach. An engine gets more than the usual only by asking.
   */
  int generatedEvals(Traits traits) {
    return origin == Reproduction.Origin.ENGINE && traits.scale().evals() == 0
        ? Scale.USUAL_EVALS
        : traits.generatedEvals();
  }

  Subject asSubject() {
    return new Subject(name, promise, isRemote());
  }

  public Examiner examiner(Player player) {
    return new Examiner(name, promise, player, Catalogue::control);
  }

  public Player open() {
    return switch (origin) {
      case BUILT_IN -> Catalogue.named(target).newPlayer();
      case ENGINE -> RemotePlayer.engine(target, Path.of(""), callTimeout);
      case CLASS -> RemotePlayer.javaClass(target, classpath, callTimeout);
    };
  }

  /** Returns how to run a command of ttfuzz on this search. */
  public Reproduction reproduction(String command, String argument, String caseFile) {
    List<String> words =
        switch (origin) {
          case BUILT_IN -> List.of(command, argument, "--search", target);
          case ENGINE -> List.of(command, argument, "--engine", target);
          case CLASS -> List.of(command, argument, "--class", target, "--classpath", classpath);
        };
    String line =
        SearchFlags.shellLine(
            words,
            asSubject(),
            origin == Reproduction.Origin.ENGINE ? SearchFlags.ENGINE_NAME : target,
            isRemote() ? Promise.WITNESS : Catalogue.named(target).promise(),
            callTimeout);
    return new Reproduction(line, caseFile, origin, target, callTimeout);
  }
}
