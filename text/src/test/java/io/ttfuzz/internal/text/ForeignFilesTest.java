package io.ttfuzz.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Commands and files as other systems and programs write them. */
class ForeignFilesTest {
  @Test
  void aBackslashPartsAPathOnWindowsAndEscapesElsewhere() {
    assertThat(ShellWords.split("C:\\engines\\dev.exe \"\\\\host\\my files\\\" 'D:\\a b'", true))
        .containsExactly("C:\\engines\\dev.exe", "\\\\host\\my files\\", "D:\\a b");
    assertThat(ShellWords.split("my\\ engine", false)).containsExactly("my engine");
    List<String> words = List.of("C:\\O'Brien\\'a", "b\\");
    assertThat(ShellWords.split(ShellWords.join(words), true))
        .isEqualTo(ShellWords.split(ShellWords.join(words), false))
        .isEqualTo(words);
  }

  @Test
  void aFileInGzipIsReadAndADamagedOneIsRefused(@TempDir Path temp) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write("go depth 5 # é".getBytes(UTF_8));
    }

    assertThat(TextFile.read(Files.write(temp.resolve("a.gz"), packed.toByteArray())))
        .isEqualTo("go depth 5 # é");

    Path cut = Files.write(temp.resolve("b.gz"), Arrays.copyOf(packed.toByteArray(), 15));
    assertThatThrownBy(() -> TextFile.read(cut))
        .hasMessageContaining("starts as gzip but is damaged");
  }
}
