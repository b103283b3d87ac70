package io.ttfuzz.internal.generate;

import io.ttfuzz.game.Case;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.io.Serializable;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One shell-safe word that rebuilds one case, such as {@code g2-omdq-s-n16-c3-00c0ffee00c0ffee}.
 */
public record Token(Family family, long seed) implements Serializable {
  private static final Pattern FORM =
      Pattern.compile(
          "g(?<version>[12])(?:-(?<letters>[a-rt-z]{1,9}))?(?:-(?<small>s)|-e(?<evals>[1-9][0-9]{0,8}))?"
              + "(?:-n(?<nodes>[1-9][0-9]{0,5}))?(?:-c(?<calls>[1-9][0-9]{0,4}))?-(?<seed>[0-9a-f]{16})");
  private static final Pattern LATER_FAMILY = Pattern.compile("(g(?:[3-9]|[1-9][0-9]{1,3}))-.*");

  public static Token parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    Matcher form = FORM.matcher(word);
    if (form.matches()) {
      Token token = new Token(family(form), Long.parseUnsignedLong(form.group("seed"), 16));
      // A family has one spelling, so this refuses unknown letters and parts that g1 lacks.
      if (token.toString().equals(word)) {
        return token;
      }
    }
    Matcher later = LATER_FAMILY.matcher(word);
    throw new BadInputException(
        later.matches()
            ? "the token's generator family "
                + later.group(1)
                + " is newer than this ttfuzz, which has g1 and g2"
            : Text.quote(text) + " is not a token; one looks like g2-00c0ffee00c0ffee");
  }

  public Case toCase() {
    FlatCase generated = new FlatCase();
    family.generator().generate(seed, generated, new Oracle());
    return generated.toCase();
  }

  @Override
  public String toString() {
    StringBuilder letters = new StringBuilder();
    Family.LETTERS.forEach(
        (feature, letter) -> letters.append(family.features().has(feature) ? letter : ""));
    int evals = family.evals();
    return ("g" + family.version())
        + (letters.isEmpty() ? "" : "-" + letters)
        + (evals == Family.WIDE_EVALS ? "" : evals == Family.SMALL_EVALS ? "-s" : "-e" + evals)
        + (family.nodes() > 0 ? "-n" + family.nodes() : "")
        + (family.calls() > 0 ? "-c" + family.calls() : "")
        + ("-" + HexFormat.of().toHexDigits(seed));
  }

  private static Family family(Matcher form) {
    String letters = Objects.requireNonNullElse(form.group("letters"), "");
    Features features = Features.NONE;
    for (Map.Entry<Feature, Character> letter : Family.LETTERS.entrySet()) {
      features = features.with(letter.getKey(), letters.indexOf(letter.getValue()) >= 0);
    }
    int evals =
        number(
            form.group("evals"),
            form.group("small") == null ? Family.WIDE_EVALS : Family.SMALL_EVALS);
    return Family.of(
            number(form.group("version"), 0),
            number(form.group("nodes"), 0),
            number(form.group("calls"), 0))
        .suiting(features, evals);
  }

  private static int number(@Nullable String digits, int fallback) {
    return digits == null ? fallback : Integer.parseInt(digits);
  }
}
