package io.ttfuzz.internal.uci.judge;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.internal.uci.client.UciClient;
import io.ttfuzz.internal.uci.client.UciCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherGameTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      chess | e2e4 e7e5 |
      chess | e2e5 e7e5 |
      chess | c3c4 |
      chess | e2e4 a0a0 |
      crazyhouse | e2e4 e7e5 | its option UCI_Variant is 'crazyhouse'
      chess | h2e2 h9g7 | the move 'h9g7'
      chess | e2e4 d7d5 e4d5 d8d5 P@e4 | the move 'P@e4'
      chess | 7g7f | the move '7g7f'
      chess | c3c4 b8c8 | the move 'c3c4'
      """)
  void anEngineThatPlainlyPlaysNoChessIsToldOfTheFlag(String variant, String line, String sign)
      throws IOException {
    String script =
        """
        while read word rest; do case $word in
          uci) echo option name UCI_Variant type combo default %s var chess; echo uciok;;
          isready) echo readyok;;
          go) set -- %s; echo info depth 4 score cp 0 pv $*; echo bestmove $1;;
          quit) exit;;
        esac; done
        """
            .formatted(variant, line);
    String command = "sh " + Files.writeString(temp.resolve("engine.sh"), script);
    try (UciClient engine =
        new UciClient(new UciCommand(command, List.of(), Duration.ofSeconds(30)))) {
      if (sign == null) {
        assertThatCode(() -> OtherGame.refuse(engine)).doesNotThrowAnyException();
      } else {
        assertThatThrownBy(() -> OtherGame.refuse(engine))
            .hasMessageContainingAll(sign, "Add --self-play");
      }
    }
  }
}
