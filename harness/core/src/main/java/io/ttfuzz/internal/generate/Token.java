package io.ttfuzz.internal.generate;

import io.ttfuzz.game.Case;
import io.ttfuzz.internal.game.BadInputException;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.oracle.Oracle;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One shell-safe word that rebuilds one case, such as {@code g1-n16-c3-00c0ffee00c0ffee}. */
public record Token(Family family, long seed) {
  private static final Pattern FORM =
      Pattern.compile("g1(-s)?(?:-n([1-9][0-9]{0,5}))?(?:-c([1-9][0-9]{0,4}))?-([0-9a-f]{16})");
  private static final Pattern LATER_FAMILY = Pattern.compile("(g(?:[2-9]|[1-9][0-9]{1,3}))-.*");

  /** Returns the seed of a campaign's case. Cases are independent, so any worker can take any. */
  public static long seedOfCase(long campaignSeed, long index) {
    return SplitMix64.output(SplitMix64.output(campaignSeed, 0), index);
  }

  public static Token parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    Matcher form = FORM.matcher(word);
    if (form.matches()) {
      Family family =
          new Family(number(form.group(2)), number(form.group(3)), form.group(1) != null);
      return new Token(family, Long.parseUnsignedLong(form.group(4), 16));
    }
    Matcher later = LATER_FAMILY.matcher(word);
    throw new BadInputException(
        later.matches()
            ? "the token's generator family "
                + later.group(1)
                + " is newer than this ttfuzz, which has g1"
            : Text.quote(text) + " is not a token; one looks like g1-00c0ffee00c0ffee");
  }

  public Case toCase() {
    FlatCase generated = new FlatCase();
    new Generator(family).generate(seed, generated, new Oracle());
    return generated.toCase();
  }

  @Override
  public String toString() {
    return "g1"
        + (family.smallEvals() ? "-s" : "")
        + (family.nodes() > 0 ? "-n" + family.nodes() : "")
        + (family.calls() > 0 ? "-c" + family.calls() : "")
        + ("-" + HexFormat.of().toHexDigits(seed));
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
