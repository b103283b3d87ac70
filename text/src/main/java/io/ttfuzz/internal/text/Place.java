package io.ttfuzz.internal.text;

/** A line of a file, for messages about it. */
public record Place(String source, int number) {
  public BadInputException error(String cause) {
    return new BadInputException(this + ": " + cause);
  }

  /** Refuses a text from this line if its file is in another encoding than it was read in. */
  public void requireReadable(String text) {
    if (!TextFile.isReadable(text)) {
      throw error(Text.quote(text) + " cannot be read; " + TextFile.SAVE_AS_UTF_8);
    }
  }

  @Override
  public String toString() {
    return source + ":" + number;
  }
}
