package io.ttfuzz.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodePagesTest {
  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"GBK, 根节点", "Shift_JIS, 表ノード", "windows-1251, корень", "windows-1252, éé"})
  void aDeclaredCodePageGivesTheRightNames(String coding, String name) {
    assertThat(decode("# coding: " + coding + "\n" + name + " 0", coding))
        .endsWith("\n" + name + " 0");
    assertThat(notes).isEmpty();
  }

  @Test
  void anUndeclaredOneIsNotMisspelledAndTheNoteHasTheLineAndTheRemedy() {
    assertThat(decode("a 0\n根 0", "GBK")).isEqualTo("a 0\n%B8%F9 0");
    assertThat(notes).singleElement().asString().contains("a.case:2", "# coding: GBK");
  }

  @ParameterizedTest
  @CsvSource({"GBK, 中", "GBK, 节点", "Shift_JIS, ノード", "windows-1251, корень", "EUC-KR, 뿌리"})
  void otherCodePagesAreNotTakenForWestern(String coding, String name) {
    assertThat(decode(name + " 0", coding)).matches("%\\p{ASCII}+");
  }

  @Test
  void westernNamesAndForeignCommentsNeedNoDeclaration() {
    String western = "été 0 größe AÇÃO n² 5€";
    assertThat(decode(western, "windows-1252")).isEqualTo(western);
    assertThat(decode("a 0 # 根节点", "GBK")).startsWith("a 0 #");
    assertThat(notes).hasSize(2).allMatch(note -> note.contains("Windows-1252"));
  }

  @Test
  void aWrongDeclarationIsRefused() {
    assertThatThrownBy(() -> decode("# coding: klingon\né 0", "windows-1252"))
        .hasMessageContaining("'klingon' is unknown");
    assertThatThrownBy(() -> decode("# coding: ascii\né 0", "windows-1252"))
        .hasMessageContaining("not in its coding");
  }

  private String decode(String text, String coding) {
    return CodePages.decode("a.case", text.getBytes(Charset.forName(coding)), notes::add);
  }
}
