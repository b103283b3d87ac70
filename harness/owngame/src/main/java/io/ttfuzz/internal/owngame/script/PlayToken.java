package io.ttfuzz.internal.owngame.script;

import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.io.Serializable;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The name of one generated case, such as {@code p2-m-n100-c2-00c0ffee00c0ffee}. A region is dear
 * to find, so the seeds that differ only in their last bits share one.
 *
 * @param family 1 or 2, or 3 for a case that has no region and is judged by its trace
 * @param traits the letters for what its cases are made for: {@code e} even depths, {@code m} a
 *     root that gives only a move, {@code i} interruptions
 * @param positions the most positions in its region, or 0 to let the seed choose
 * @param calls the number of calls, or 0 to let the seed choose
 */
public record PlayToken(int family, String traits, int positions, int calls, long seed)
    implements Serializable {
  public static final int NEWEST = 3;

  /** A prime, so that every shard gets the first case of some regions. */
  public static final int CASES_PER_REGION = 13;

  public static final int MOST_POSITIONS = 10_000;
  public static final int MOST_CALLS = 100;

  /** In p2, this bit of the seed says that nothing screens the region or its cases. */
  private static final int UNSCREENED = 16;

  private static final int REGIONS_PER_UNSCREENED = 5;

  private static final Pattern FORM =
      Pattern.compile(
          "p(?:1|[23](?:-(?=[emi])(e?m?i?))?)(?:-n([1-9][0-9]{0,4}))?(?:-c([1-9][0-9]{0,2}))?-([0-9a-f]{16})");

  public PlayToken {
    Limits.requireRange("in your own game, --nodes", positions, 0, MOST_POSITIONS);
    Limits.requireRange("in your own game, --calls", calls, 0, MOST_CALLS);
  }

  public static PlayToken parse(String text) {
    String token = text.strip().toLowerCase(Locale.ROOT);
    Matcher form = FORM.matcher(token);
    if (!form.matches()) {
      throw new BadInputException(
          Text.quote(text)
              + (token.matches("(?s)p[123]-.*")
                  ? " is not a token such as p2-00c0ffee00c0ffee"
                  : " is not of family p1, p2 or p3, the only ones for your own game that this ttfuzz knows"));
    }
    return new PlayToken(
        token.charAt(1) - '0',
        Objects.requireNonNullElse(form.group(1), ""),
        number(form.group(2)),
        number(form.group(3)),
        Long.parseUnsignedLong(form.group(4), 16));
  }

  /** Returns the first token of one of the regions that are taken as they come. */
  public static PlayToken unscreened(int positions, int number) {
    return new PlayToken(2, "", positions, 0, (2L * number + 1) * UNSCREENED);
  }

  /** Returns the token in p2 of a run's case, with these settings. */
  public PlayToken ofCase(long campaignSeed, long index) {
    long region = index / CASES_PER_REGION;
    long first = SplitMix64.seedOfCase(campaignSeed, region) & -(2 * UNSCREENED);
    boolean isUnscreened = region % REGIONS_PER_UNSCREENED == REGIONS_PER_UNSCREENED - 1;
    return new PlayToken(
        2,
        traits,
        positions,
        calls,
        first + (isUnscreened ? UNSCREENED : 0) + index % CASES_PER_REGION);
  }

  /** Returns the same for a search with some traits. */
  public PlayToken suiting(boolean evenDepths, boolean onlyMoves, boolean stops) {
    return new PlayToken(
        family,
        (evenDepths ? "e" : "") + (onlyMoves ? "m" : "") + (stops ? "i" : ""),
        positions,
        calls,
        seed);
  }

  public boolean isForEvenDepths() {
    return traits.contains("e");
  }

  public boolean isForTheTrace() {
    return family == 3;
  }

  public boolean isForMoves() {
    return traits.contains("m");
  }

  public boolean isForStops() {
    return traits.contains("i");
  }

  public boolean isScreened() {
    return family > 1 && (seed & UNSCREENED) == 0;
  }

  /** Returns its place among the cases of its region. */
  public int place() {
    return (int) (seed & (family == 1 ? 127 : UNSCREENED - 1));
  }

  public PlayToken at(int otherPlace) {
    return withSeed(seed - place() + otherPlace);
  }

  private PlayToken withSeed(long other) {
    return new PlayToken(family, traits, positions, calls, other);
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  @Override
  public String toString() {
    return "p"
        + family
        + "-"
        + (traits.isEmpty() ? "" : traits + "-")
        + (positions == 0 ? "" : "n" + positions + "-")
        + (calls == 0 ? "" : "c" + calls + "-")
        + HexFormat.of().toHexDigits(seed);
  }
}
