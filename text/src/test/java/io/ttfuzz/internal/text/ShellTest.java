package io.ttfuzz.internal.text;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ShellTest {
  @Test
  void cmdGetsDoubleQuotesOnlyWhereItNeedsThem() {
    assertThat(
            Shell.CMD.line(
                ".\\ttfuzz",
                "--uci",
                "C:\\a\\b.exe",
                "x/y=1",
                "python 'a b.py'",
                "a&b",
                "my files\\",
                "\"",
                "%PATH%",
                ""))
        .isEqualTo(
            ".\\ttfuzz --uci C:\\a\\b.exe x/y=1 \"python 'a b.py'\" \"a&b\" \"my files\\\\\" \"\"\"\" ^%\"PATH\"^% \"\"");
    assertThat(Shell.CMD.line("./ttfuzz", "./a")).isEqualTo("\"./ttfuzz\" ./a");
  }

  @Test
  void aVariableAndAFolderLastForOneCommand() {
    assertThat(Shell.SH.inFolder("a b", Shell.SH.withVariable("V", "c&d", "run")))
        .containsExactly("(cd 'a b' && V='c&d' run)");
    assertThat(Shell.CMD.inFolder("a b", Shell.CMD.withVariable("V", "c&d", "run")))
        .containsExactly("pushd \"a b\"", "set V=c^&d", "run", "set V=", "popd");
  }

  @Property(seed = "1")
  void aLineOfEitherShellGivesItsWordsBack(@ForAll Random random, @ForAll Shell shell) {
    String letters = "a '\"\\%^&/é";
    List<String> words =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(6), 0, letters.length())
                        .mapToObj(at -> letters.substring(at, at + 1))
                        .collect(joining()))
            .limit(3)
            .toList();
    assertThat(Shell.wordsOf(shell.line(words))).isEqualTo(words);
    assertThat(ShellWords.split(ShellWords.join(words, true), true)).isEqualTo(words);
  }
}
