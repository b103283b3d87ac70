package io.ttfuzz.internal.uci.script;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.io.Serializable;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The name of one generated case, such as {@code u1-fw-n3-c2-00c0ffee00c0ffee}. */
public record UciToken(UciFamily family, long seed) implements Serializable {
  private static final Pattern FORM =
      Pattern.compile(
          "u1(?:-(?=[fw])(f)?(w)?)?(?:-n([34]))?(?:-c([1-9][0-9]?|100))?-([0-9a-f]{16})");

  public static UciToken parse(String text) {
    String token = text.strip().toLowerCase(Locale.ROOT);
    Matcher form = FORM.matcher(token);
    if (!form.matches()) {
      throw new BadInputException(
          Text.quote(text)
              + (token.startsWith("u1-")
                  ? " is not a token such as u1-00c0ffee00c0ffee"
                  : " is not of family u1, the only one for chess that this ttfuzz knows"));
    }
    return new UciToken(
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
    return "u1-"
        + (flags.isEmpty() ? "" : flags + "-")
        + (family.men() == 0 ? "" : "n" + family.men() + "-")
        + (family.calls() == 0 ? "" : "c" + family.calls() + "-")
        + HexFormat.of().toHexDigits(seed);
  }
}
