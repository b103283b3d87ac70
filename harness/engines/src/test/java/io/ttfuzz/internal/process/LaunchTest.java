package io.ttfuzz.internal.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.internal.game.MissingAnswer.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LaunchTest {
  @TempDir Path temp;

  @Test
  void aPathWithASpaceGetsTheQuotesThatMakeItRun() throws Exception {
    Path engine = script("my engine", "#!/bin/sh\necho $1");
    Throwable refusal = Assertions.catchThrowable(() -> launch(engine + " ready").start());
    assertThat(refusal).hasMessageContaining("needs quotes of its own");
    ChildProcess child = launch(refusal.getMessage().split("\"", -1)[1]).start();
    assertThat(child.readLine(new Countdown(Duration.ofMinutes(1)))).isEqualTo("ready");
    child.kill();
  }

  @Test
  void aFileThatIsThereIsNotCalledMissing() throws IOException {
    Path engine = script("engine", "#!/no/such/shell\n");
    assertThatThrownBy(() -> launch(engine.toString()).start())
        .hasMessageContaining("its interpreter")
        .hasMessageNotContaining("No such file");
    assertThatThrownBy(() -> launch(engine + "2").start())
        .hasMessageContaining("No such file")
        .hasMessageNotContaining("quotes");
  }

  @Test
  void aSlowStartNamesTheFlagThatAllowsIt() {
    Launch launch = launch("sleep 60");
    assertThat(
            launch.notReady(
                launch.start(), new NoAnswerException(Reason.TIMED_OUT, "", "was silent"), ""))
        .hasMessageContaining("raise --call-timeout");
    assertThat(
            launch.notReady(launch.start(), new NoAnswerException(Reason.EXITED, "1", "died"), ""))
        .hasMessageNotContaining("--call-timeout");
    assertThat(launch.patience()).hasSeconds(10);
    assertThat(Launch.ofEngine("a", temp, Duration.ofSeconds(11)).patience()).hasSeconds(11);
  }

  private Path script(String name, String text) throws IOException {
    Path file = Files.writeString(temp.resolve(name), text);
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  private Launch launch(String command) {
    return Launch.ofEngine(command, temp, Duration.ofSeconds(2));
  }
}
