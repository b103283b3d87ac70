package io.ttfuzz.internal.text;

/** A line of a file, for messages about it. */
public record Place(String source, int number) {
  public BadInputException error(String cause) {
    return new BadInputException(this + ": " + cause);
  }

  @Override
  public String toString() {
    return source + ":" + number;
  }
}
