package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.client.UciClient;
import io.ttfuzz.internal.uci.script.Go;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells an engine that plainly plays no chess of self-play, before it is accused of illegal moves.
 */
final class OtherGame {
  private static final String VARIANT = "UCI_Variant";

  /** A drop, a move of shogi, or one from square to square of any board. */
  private static final Pattern MOVE =
      Pattern.compile(
          "[A-Za-z][@*]\\w{2,3}|([0-9][a-z]){2}\\+?|([a-z][0-9]{1,2})(?!\\2$)[a-z][0-9]{1,2}[a-z+]?");

  private OtherGame() {}

  static void refuse(UciClient engine) {
    String usual = engine.options().usual(VARIANT);
    if (!usual.matches("(?i)|chess|standard") && !engine.isOverridden(VARIANT)) {
      throw refusal(engine, "its option " + VARIANT + " is " + Text.quote(usual));
    }
    engine.tap().hurry();
    Reply reply;
    try {
      reply = engine.search(Go.of(Fen.START, 4).limitedTo(4, "nodes 1000"), true);
    } catch (NoAnswerException e) {
      // The cases will find that too, with a way to repeat it.
      return;
    }
    Optional<String> foreign =
        Stream.concat(Stream.of(reply.bestMove()), reply.allLines().stream().flatMap(List::stream))
            .filter(word -> MOVE.matcher(word).matches() && ChessMove.parse(word) == null)
            .findFirst()
            .or(() -> Optional.of(reply.bestMove()).filter(any -> isFromTheMiddle(reply)));
    if (foreign.isPresent()) {
      throw refusal(engine, "from the start it gives the move " + Text.quote(foreign.get()));
    }
  }

  /**
   * No bug of a table makes up a whole line on its first search, from a square that is empty in
   * chess.
   */
  private static boolean isFromTheMiddle(Reply reply) {
    return reply.bestMove().matches("[a-h][3-6][a-h][1-8]")
        && reply.line().size() > 1
        && reply.line().get(0).equals(reply.bestMove());
  }

  private static BadInputException refusal(UciClient engine, String sign) {
    engine.close();
    return new BadInputException(
        "the engine seems to play another game than chess: "
            + sign
            + ". Add --self-play, which assumes no rules");
  }
}
