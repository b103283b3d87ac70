package io.ttfuzz.internal.cli;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.kind.Shard;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. */
final class Converters {
  private Converters() {}

  static final class ToDuration implements ITypeConverter<Duration> {
    private static final Pattern FORM =
        Pattern.compile("([0-9]{1,6}(?:\\.[0-9]{1,3})?) ?(ms|s|m|h)?");

    @Override
    public Duration convert(String text) {
      Matcher form = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
      if (form.matches()) {
        long unit =
            switch (Objects.requireNonNullElse(form.group(2), "s")) {
              case "ms" -> 1;
              case "m" -> 60_000;
              case "h" -> 3_600_000;
              default -> 1000;
            };
        long millis = Math.round(Double.parseDouble(form.group(1)) * (double) unit);
        if (millis > 0) {
          return Duration.ofMillis(millis);
        }
      }
      throw new TypeConversionException(
          Text.quote(text) + " is not a positive time such as 500ms, 90s, 10m or 8h");
    }
  }

  static final class ToShard implements ITypeConverter<Shard> {
    private static final Pattern FORM = Pattern.compile("([0-9]{1,6})/([0-9]{1,6})");

    @Override
    public Shard convert(String text) {
      Matcher form = FORM.matcher(text);
      if (!form.matches()) {
        throw new TypeConversionException(Text.quote(text) + " is not a shard such as 2/4");
      }
      try {
        return new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
      } catch (BadInputException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  static final class ToFamilyVersion implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "g1" -> 1;
        case "g2" -> 2;
        default -> throw new TypeConversionException(Text.quote(text) + " is not g1 or g2");
      };
    }
  }

  static final class ToSeed implements ITypeConverter<BigInteger> {
    @Override
    public BigInteger convert(String text) {
      if (!text.matches("[-+]?[0-9]{1,20}") || new BigInteger(text).bitLength() > Long.SIZE) {
        throw new TypeConversionException(
            Text.quote(text) + " is not a whole number of at most 64 bits");
      }
      return new BigInteger(text);
    }
  }

  static final class ToPromise implements ITypeConverter<Promise> {
    @Override
    public Promise convert(String text) {
      return Arrays.stream(Promise.values())
          .filter(promise -> promise.name().equalsIgnoreCase(text))
          .findFirst()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      Text.quote(text) + " is not reference, witness, bracket, mates or none"));
    }
  }
}
