package io.ttfuzz.internal.cli;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.kind.Shard;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, by their types. */
final class Converters {
  private static final Pattern TIME =
      Pattern.compile("([0-9]{1,6}(?:\\.[0-9]{1,3})?) ?(ms|s|m|h|)");
  private static final Map<String, Integer> MILLIS =
      Map.of("ms", 1, "", 1000, "s", 1000, "m", 60_000, "h", 3_600_000);
  private static final Pattern SHARD = Pattern.compile("([0-9]{1,6})/([0-9]{1,6})");

  private Converters() {}

  static void addTo(CommandLine line) {
    line.registerConverter(Duration.class, Converters::time);
    line.registerConverter(Shard.class, Converters::shard);
    line.registerConverter(BigInteger.class, Converters::seed);

    line.registerConverter(
        Promise.class,
        text -> oneOf(Promise.values(), text, "reference, witness, bracket, mates or none"));
  }

  private static Duration time(String text) {
    Matcher form = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
    long millis =
        form.matches()
            ? Math.round(
                Double.parseDouble(form.group(1)) * requireNonNull(MILLIS.get(form.group(2))))
            : 0;
    if (millis == 0) {
      throw isNot(text, "a positive time such as 500ms, 90s, 10m or 8h");
    }
    return Duration.ofMillis(millis);
  }

  private static Shard shard(String text) {
    Matcher form = SHARD.matcher(text);
    if (!form.matches()) {
      throw isNot(text, "a shard such as 2/4");
    }
    try {
      return new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
    } catch (BadInputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static BigInteger seed(String text) {
    if (!text.matches("[-+]?[0-9]{1,20}") || new BigInteger(text).bitLength() > Long.SIZE) {
      throw isNot(text, "a whole number of at most 64 bits");
    }
    return new BigInteger(text);
  }

  private static <T extends Enum<T>> T oneOf(T[] constants, String text, String choices) {
    return Stream.of(constants)
        .filter(each -> each.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> isNot(text, choices));
  }

  private static TypeConversionException isNot(String text, String wanted) {
    return new TypeConversionException(Text.quote(text) + " is not " + wanted);
  }
}
