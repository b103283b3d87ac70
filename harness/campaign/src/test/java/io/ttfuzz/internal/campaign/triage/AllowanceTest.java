package io.ttfuzz.internal.campaign.triage;

import static io.ttfuzz.internal.campaign.triage.Screening.Bar.GRAVER;
import static io.ttfuzz.internal.campaign.triage.Screening.Bar.MAY_BE_SMALLER;
import static io.ttfuzz.internal.campaign.triage.Screening.Bar.SMALLER;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.campaign.WordTarget;
import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.plan.Targets;
import io.ttfuzz.internal.kind.Shard;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class AllowanceTest {
  private static final long SECOND = Duration.ofSeconds(1).toNanos();

  private final Interruption interruption = new Interruption();

  @Test
  void aRealBugGetsMoreTimeThanWhatIsExpected() {
    Allowance allowance = of(Plan.UNLIMITED, Duration.ofSeconds(3));
    allowance.spentOnShrinking(SECOND);
    assertThat(allowance.bar(true, false, false)).isEqualTo(GRAVER);
    assertThat(allowance.bar(false, false, false)).isEqualTo(MAY_BE_SMALLER);
    assertThat(allowance.bar(false, true, false)).isEqualTo(SMALLER);
  }

  @Test
  void aSlowFirstFindingUsesUpThatTimeFirstForRepeatsAndThenForAll() {
    Allowance allowance = of(Plan.UNLIMITED, Duration.ofSeconds(3));
    assertThat(allowance.bar(false, false, true)).isEqualTo(MAY_BE_SMALLER);
    allowance.spentOnShrinking(2 * SECOND);
    assertThat(allowance.bar(false, false, true)).isEqualTo(SMALLER);
    assertThat(allowance.bar(false, false, false)).isEqualTo(MAY_BE_SMALLER);
    allowance.spentOnShrinking(2 * SECOND);
    assertThat(allowance.bar(false, false, false)).isEqualTo(GRAVER);
    assertThat(allowance.maySample(false, 0)).isTrue();
  }

  @Test
  void aLongRunSparesATenthOfItsTime() {
    Allowance allowance = of(Plan.UNLIMITED, Duration.ofSeconds(1000));
    allowance.spentOnShrinking(99 * SECOND);
    assertThat(allowance.bar(true, false, false)).isEqualTo(MAY_BE_SMALLER);
    allowance.spentOnShrinking(2 * SECOND);
    assertThat(allowance.bar(true, false, false)).isEqualTo(GRAVER);
  }

  @Test
  void aBugThatMayBeHiddenIsSampledForLonger() {
    Allowance allowance = of(Plan.UNLIMITED, Duration.ofSeconds(3));
    allowance.spentOnSample(SECOND);
    assertThat(allowance.maySample(false, 0)).isFalse();
    assertThat(allowance.maySample(true, 0)).isTrue();
  }

  @Test
  void aNumberOfCasesIgnoresTheClockButNotAnInterruption() {
    Allowance allowance = of(100, Duration.ofSeconds(3));
    allowance.spentOnShrinking(100 * SECOND);
    allowance.spentOnSample(100 * SECOND);
    assertThat(allowance.bar(false, false, true)).isEqualTo(MAY_BE_SMALLER);
    assertThat(allowance.maySample(false, 0)).isTrue();
    interruption.request();
    assertThat(allowance.bar(false, false, true)).isEqualTo(GRAVER);
  }

  @Test
  void aShrinkIsHurriedOnlyWhereItsTimeWouldBeMissed() {
    assertThat(of(Plan.UNLIMITED, Duration.ofSeconds(3)).hurriesAfter(SECOND)).isFalse();
    assertThat(of(Plan.UNLIMITED, Duration.ofSeconds(3)).hurriesAfter(2 * SECOND)).isTrue();
    assertThat(of(Plan.UNLIMITED, Duration.ofSeconds(30)).hurriesAfter(2 * SECOND)).isFalse();
    assertThat(of(100, Duration.ofSeconds(3)).hurriesAfter(100 * SECOND)).isFalse();
  }

  private Allowance of(long cases, Duration time) {
    Targets targets = new Targets(List.of(new WordTarget()));
    Plan plan = new Plan(targets, BigInteger.ONE, cases, time, null, Shard.WHOLE, false, false);
    return new Allowance(plan, interruption, () -> 1);
  }
}
