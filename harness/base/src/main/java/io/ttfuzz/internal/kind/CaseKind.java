package io.ttfuzz.internal.kind;

import io.ttfuzz.game.Promise;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * What the store asks a kind of case. Each kind is a service of this type, so that any folder
 * opens, whatever searches a command has.
 */
public interface CaseKind {
  /** Returns how its files end, such as {@code .case}. */
  String extension();

  /**
   * Returns a file's case as ttfuzz writes it.
   *
   * @throws BadInputException if the file holds none
   */
  String canonical(Path file);

  /**
   * Returns the causes that name a bug, each with the name that the same bug has when less of it is
   * seen. Any other cause only groups findings.
   */
  Map<String, String> bugs();

  /** Says why a search has findings that its promise allows, if that is well known. */
  default Optional<String> knownFlaw(String search, Promise promise) {
    return Optional.empty();
  }

  /** Warns of advice that a search's open findings, by their causes, have since overturned. */
  default Optional<String> warning(Set<String> causes, boolean anyIsUnsound) {
    return Optional.empty();
  }

  /** Weighs a search's counts, if they are of this kind and it has a floor for them. */
  default Optional<Coverage> coverage(Map<String, Long> counts, Map<String, String> examples) {
    return Optional.empty();
  }

  /** Says what a search's cases reached and what they never did, if its counts are of this kind. */
  default Optional<String> reach(Map<String, Long> counts) {
    return Optional.empty();
  }

  /**
   * Returns the one thing to do that would have a search's run see more, if its counts are of this
   * kind and it saw little.
   */
  default Optional<String> nextStep(Map<String, Long> counts) {
    return Optional.empty();
  }

  /** Returns how many independent draws its counts stand for, if that is not one for each case. */
  default OptionalLong draws(Map<String, Long> counts) {
    return OptionalLong.empty();
  }
}
