package io.ttfuzz.internal.owngame.script;

import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.io.Serializable;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The name of one generated case, such as {@code p1-n100-c2-00c0ffee00c0ffee}. A region is dear to
 * find, so the seeds that differ only in their last bits share one. Every draw in the package
 * {@code explore} is part of the family p1.
 *
 * @param positions the most positions in its region, or 0 to let the seed choose
 * @param calls the number of calls, or 0 to let the seed choose
 */
public record PlayToken(int positions, int calls, long seed) implements Serializable {
  public static final int CASES_PER_REGION = 128;
  public static final int MOST_POSITIONS = 10_000;
  public static final int MOST_CALLS = 100;

  private static final Pattern FORM =
      Pattern.compile("p1(?:-n([1-9][0-9]{0,4}))?(?:-c([1-9][0-9]{0,2}))?-([0-9a-f]{16})");

  public PlayToken {
    Limits.requireRange("in your own game, --nodes", positions, 0, MOST_POSITIONS);
    Limits.requireRange("in your own game, --calls", calls, 0, MOST_CALLS);
  }

  public static long seedOf(long campaignSeed, long index) {
    return (SplitMix64.seedOfCase(campaignSeed, index / CASES_PER_REGION) & -CASES_PER_REGION)
        + index % CASES_PER_REGION;
  }

  public static PlayToken parse(String text) {
    String token = text.strip().toLowerCase(Locale.ROOT);
    Matcher form = FORM.matcher(token);
    if (!form.matches()) {
      throw new BadInputException(
          Text.quote(text)
              + (token.startsWith("p1-")
                  ? " is not a token such as p1-00c0ffee00c0ffee"
                  : " is not of family p1, the only one for your own game that this ttfuzz knows"));
    }
    return new PlayToken(
        number(form.group(1)), number(form.group(2)), Long.parseUnsignedLong(form.group(3), 16));
  }

  public PlayToken withSeed(long other) {
    return new PlayToken(positions, calls, other);
  }

  /** Returns its place among the cases of its region. */
  public int place() {
    return (int) (seed & (CASES_PER_REGION - 1));
  }

  public PlayToken firstOfRegion() {
    return withSeed(seed - place());
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  @Override
  public String toString() {
    return "p1-"
        + (positions == 0 ? "" : "n" + positions + "-")
        + (calls == 0 ? "" : "c" + calls + "-")
        + HexFormat.of().toHexDigits(seed);
  }
}
