package io.ttfuzz.internal.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.core.DoubtedCase;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Shard;
import io.ttfuzz.internal.summary.CauseSummary;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.summary.Summary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a campaign does with the rare hits and the doubts of a trace. */
class TracedNightsTest {
  @TempDir Path temp;

  @Test
  void aRareHitIsFixedOnlyOnceANightHasJudgedAsManyWithoutItsCause() {
    NightlyJob job = new NightlyJob(temp);
    job.search.signature = new Signature(FailureKind.HIT, Verdict.UNSOUND);
    long rare = new CaseSeeds(1, Shard.WHOLE).seed(39);
    job.search.cases = seed -> seed == rare ? "apple1" : "fine";
    assertThat(job.night(100, "apple").findings())
        .singleElement()
        .returns(400L, FindingRecord::hitsToFind);

    job.search.mended = "apple1";
    assertThat(job.night(39, "apple").notRechecked().values())
        .containsExactly("this run has judged 390 hits, and it took 400 to find");
    assertThat(job.standings()).containsExactly("apple unexpected");

    job.search.cases = seed -> seed == rare ? "apple2" : "fine";
    assertThat(job.night(100, "apple").notRechecked().values())
        .containsExactly("this run has found their cause in another case");
    assertThat(job.standings()).containsExactly("apple unexpected");

    assertThat(job.night(40).notRechecked()).isEmpty();
    assertThat(job.standings()).containsExactly("apple fixed");
  }

  @ParameterizedTest
  @CsvSource({"false, 50", "true, 1"})
  void aDoubtIsNoPassAndItsCaseIsSavedWithItsToken(boolean endsTheRun, int cases)
      throws IOException {
    NightlyJob job = new NightlyJob(temp);
    job.search.doubt =
        new DoubtedCase(
            "it is odd",
            "See call 2.",
            "odd words",
            Map.of("minimal.trace", "ttf clear"),
            "",
            endsTheRun);
    Summary summary = job.fuzz(50);
    assertThat(summary.status()).isEqualTo(Status.NOT_JUDGED);
    assertThat(summary.cases()).isEqualTo(cases);
    Matcher said =
        Pattern.compile(
                "since it is odd. See call 2. The case is (\\S+) in the output folder, and `.* replay (\\w+)` repeats it")
            .matcher(summary.conclusion());
    assertThat(said.find()).as(summary.conclusion()).isTrue();
    assertThat(said.group(2))
        .isEqualTo(HexFormat.of().toHexDigits(new CaseSeeds(1, Shard.WHOLE).seed(0)));
    assertThat(job.tonight().resolve(said.group(1))).hasContent("odd words");
    assertThat(job.tonight().resolve(said.group(1)).resolveSibling("minimal.trace"))
        .hasContent("ttf clear");
  }

  @Test
  void onePlaceIsOneBugAndTwoPlacesAreTwo() {
    NightlyJob job = new NightlyJob(temp);
    CaseSeeds seeds = new CaseSeeds(1, Shard.WHOLE);
    Map<Long, String> cases =
        Map.of(seeds.seed(0), "apple@7", seeds.seed(1), "bean@7", seeds.seed(2), "apple@9");
    job.search.cases = seed -> cases.getOrDefault(seed, "fine");
    List<FindingRecord> findings = job.fuzz(3, "apple", "bean").findings();
    assertThat(findings)
        .map(finding -> finding.cause() + " " + finding.phase() + " " + finding.place())
        .containsExactlyInAnyOrder("words:apple store 7", "words:apple store 9");
    assertThat(CauseSummary.of(findings)).hasSize(2);
  }

  @Test
  void aDoubtBesideAFailureIsAWarning() {
    NightlyJob job = new NightlyJob(temp);
    job.search.cases = seed -> "apple";
    job.search.doubt = new DoubtedCase("it is odd", "", "odd words", Map.of(), "", false);
    Summary summary = job.fuzz(3, "apple");
    assertThat(summary.status()).isEqualTo(Status.FAILED);
    assertThat(summary.warnings())
        .singleElement()
        .asString()
        .contains("also has a case that cannot be judged yet, since it is odd");
  }
}
