package io.ttfuzz.internal.trees.render;

import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.remote.RemotePlayer;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;

/**
 * Where a search comes from, so that each worker and each regression test can start its own.
 *
 * @param target the built-in search's name, the class's name or the engine's command
 * @param place the class path, or the folder in which the command runs
 */
public record SearchSource(Origin origin, String target, String place, Duration callTimeout)
    implements Serializable {
  /** The ways to name a search. */
  public enum Origin {
    BUILT_IN,
    CLASS,
    ENGINE
  }

  public static SearchSource builtIn(String name) {
    return new SearchSource(Origin.BUILT_IN, name, "", Subject.CALL_TIMEOUT);
  }

  public Player open() {
    return switch (origin) {
      case BUILT_IN -> Catalogue.named(target).newPlayer();
      case ENGINE -> RemotePlayer.engine(target, Path.of(place), callTimeout);
      case CLASS -> RemotePlayer.javaClass(target, place, callTimeout);
    };
  }
}
