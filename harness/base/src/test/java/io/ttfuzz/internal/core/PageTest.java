package io.ttfuzz.internal.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.page.Templates;
import io.ttfuzz.internal.page.Wording;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageTest {
  private record Wrong(Signature signature, String text, CaseSize size) implements Failure {}

  @ParameterizedTest
  @CsvSource({
    "WITNESS, It forgets a flag., Breaks its promise, --accept mine:bug",
    "WITNESS, '', Breaks its promise, mine:bug names no bug",
    "NONE, It forgets a flag., Expected under its promise, ''"
  })
  void onlyACauseThatNamesABugAndFailsTheRunIsOffered(
      Promise promise, String bug, String standing, String offer) {
    Failure failure =
        new Wrong(
            new Signature(FailureKind.VALUE, Verdict.UNSOUND),
            "a 0",
            new CaseSize(1, 1, 0, "1 node"));
    Finding finding =
        new Finding(
            failure,
            Repeat.STEADY,
            "bug",
            new Wording(bug, "", List.of("It returned 7."), ""),
            failure.size(),
            Finding.BlamedStore.NONE,
            Map.of(),
            model ->
                Map.of(
                    "top",
                    Templates.render(Templates.class, "top.html", model),
                    "accept",
                    Templates.render(Templates.class, "accept.html", model)));

    Map<String, String> files =
        new Page(
                new Subject("mine", promise, false, ".case", List.of()),
                "minimal.case",
                "a 0",
                "ttfuzz replay")
            .of(finding);

    assertThat(files).containsEntry("minimal.case", "a 0");
    assertThat(files.get("top")).contains(standing, "It returned 7.");
    assertThat(files.get("accept"))
        .contains(offer)
        .matches(text -> text.contains("--accept") == offer.contains("--accept"));
    assertThat(files.get("accept").isEmpty()).isEqualTo(offer.isEmpty());
  }
}
