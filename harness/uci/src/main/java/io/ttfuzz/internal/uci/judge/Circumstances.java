package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.chess.GameOver;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.script.Go;
import java.util.List;
import java.util.Optional;

/**
 * What bears on a call besides its own commands.
 *
 * @param options the {@code setoption} commands that the engine has had, in order
 * @param wasCutShort whether its limit of nodes is taken to have ended the search
 */
record Circumstances(List<String> options, boolean wasCutShort) {
  /** Returns why nothing of an answer can be judged, if so. */
  Optional<String> whyUnjudged(Go call, Reply reply) {
    List<Position> game = call.game();
    Position position = game.get(game.size() - 1);
    if (isSet("UCI_Variant", "(?!chess$|standard$).*")) {
      return Optional.of("the option UCI_Variant changes the rules");
    } else if (position.hasCastlingRights() && isSet("UCI_Chess960", "true")) {
      return Optional.of("ttfuzz does not know the castling of Chess960");
    } else if (GameOver.isDrawnByRule(position)
        || game.stream().filter(position::repeats).count() > 2) {
      return Optional.of("the game is already drawn");
    } else if (reply.stopped()) {
      return Optional.of(
          call.depth() > 0 && reply.depth() > call.depth()
              ? "the engine ignores 'go depth', and was stopped"
              : "the search outlasted --call-timeout, and was stopped");
    }
    // Such calls are there to leave a half-done search in the table, often before any move is
    // found.
    return wasCutShort
        ? Optional.of("'go nodes' cut the search short for a later call")
        : Optional.empty();
  }

  /** Tells whether the engine was told to play worse than it can. */
  boolean isWeakened() {
    return isSet("UCI_LimitStrength", "true") || isSet("Skill Level", "(?!20$).*");
  }

  private boolean isSet(String name, String valuePattern) {
    String start = "(?i)setoption name " + name + " value ";
    return options.stream()
        .filter(option -> option.matches(start + ".*"))
        .reduce((first, second) -> second)
        .filter(option -> option.matches(start + valuePattern))
        .isPresent();
  }
}
