package io.ttfuzz.internal.uci.script;

import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.io.Serializable;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The name of one generated case, such as {@code u1-fw-n3-c2-00c0ffee00c0ffee}. */
public record UciToken(int version, UciFamily family, long seed) implements Serializable {
  /**
   * In u2, so many cases that follow each other have their keys compared. Their seeds differ only
   * in the last bits.
   */
  public static final int CASES_PER_GROUP = 8;

  /** In u3, the last bits of the seed say what the case is made for. */
  static final long AIM_BITS = 15;

  private static final Pattern FORM =
      Pattern.compile(
          "u[123](?:-(?=[fw])(f)?(w)?)?(?:-n([34]))?(?:-c([1-9][0-9]?|100))?-([0-9a-f]{16})");

  public UciToken(UciFamily family, long seed) {
    this(1, family, seed);
  }

  /** Returns the token of a run's case in u2. */
  public static UciToken traced(UciFamily family, long campaignSeed, long index) {
    return new UciToken(
        2,
        family,
        (SplitMix64.seedOfCase(campaignSeed, index / CASES_PER_GROUP) & -CASES_PER_GROUP)
            + index % CASES_PER_GROUP);
  }

  /** Returns how many cases of its group come before it. Only u2 has groups. */
  public int place() {
    return version == 2 ? (int) (seed & (CASES_PER_GROUP - 1)) : 0;
  }

  public UciToken at(int otherPlace) {
    return new UciToken(version, family, seed - place() + otherPlace);
  }

  public static UciToken parse(String text) {
    String token = text.strip().toLowerCase(Locale.ROOT);
    Matcher form = FORM.matcher(token);
    if (!form.matches()) {
      throw new BadInputException(
          Text.quote(text)
              + (token.matches("(?s)u[123]-.*")
                  ? " is not a token such as u1-00c0ffee00c0ffee"
                  : " is not of family u1, u2 or u3, the only ones for chess that this ttfuzz knows"));
    }
    return new UciToken(
        token.charAt(1) - '0',
        new UciFamily(
            form.group(1) != null,
            form.group(2) != null,
            number(form.group(3)),
            number(form.group(4))),
        Long.parseUnsignedLong(form.group(5), 16));
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  @Override
  public String toString() {
    String flags = (family.fifty() ? "f" : "") + (family.fullWidth() ? "w" : "");
    return "u"
        + version
        + "-"
        + (flags.isEmpty() ? "" : flags + "-")
        + (family.men() == 0 ? "" : "n" + family.men() + "-")
        + (family.calls() == 0 ? "" : "c" + family.calls() + "-")
        + HexFormat.of().toHexDigits(seed);
  }
}
