package io.ttfuzz.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;

/** The text of a reader, as UTF-8. */
final class Utf8Stream extends InputStream {
  private final Reader reader;
  private final CharBuffer letters = CharBuffer.allocate(1 << 14).flip();
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final CharsetEncoder encoder =
      UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE);

  Utf8Stream(Reader reader) {
    this.reader = reader;
  }

  @Override
  public int read() throws IOException {
    return fill() ? bytes.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int from, int most) throws IOException {
    int count = fill() ? Math.min(most, bytes.remaining()) : -1;
    bytes.get(into, from, Math.max(0, count));
    return count;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private boolean fill() throws IOException {
    while (!bytes.hasRemaining()) {
      int count = reader.read(letters.compact());
      encoder.encode(letters.flip(), bytes.clear(), false);
      bytes.flip();
      if (count < 0) {
        return false;
      }
    }
    return true;
  }
}
