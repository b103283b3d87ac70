package io.ttfuzz.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Reads a text file in whatever encoding an editor saved it. */
public final class TextFile {
  public static final int MOST_BYTES = 16 * 1024 * 1024;

  private static final int SNIFFED_BYTES = 4096;

  private TextFile() {}

  /**
   * Reads a file, which may be in gzip, and tells {@code notes} if it had to guess the encoding.
   */
  public static String read(Path file, Consumer<String> notes) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (isGzip(bytes) && bytes.length <= MOST_BYTES) {
        bytes = unpacked(file, bytes);
      }
      if (bytes.length > MOST_BYTES) {
        throw new BadInputException(file + ": the file is larger than the limit of 16 MB");
      }
      return decode(file.toString(), bytes, notes);
    } catch (IOException e) {
      throw BadInputException.of(file + ": cannot read it", e);
    }
  }

  /**
   * Opens a file of any size, which may be in gzip. Bytes that are in no Unicode encoding pass as
   * they are.
   */
  public static InputStream openAsUtf8(Path file) throws IOException {
    InputStream in = unzipped(file);
    Charset evident = evidentEncoding(peek(in));
    return evident == null || evident.equals(UTF_8)
        ? in
        : new Utf8Stream(new InputStreamReader(in, evident));
  }

  private static boolean isGzip(byte[] bytes) {
    return startsWith(bytes, 0x1F, 0x8B);
  }

  private static byte[] unpacked(Path file, byte[] packed) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      return in.readNBytes(MOST_BYTES + 1);
    } catch (IOException e) {
      throw new BadInputException(
          file + ": the file starts as gzip but is damaged or cut short", e);
    }
  }

  private static InputStream unzipped(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      return isGzip(peek(in)) ? new BufferedInputStream(new GZIPInputStream(in, 1 << 16)) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static byte[] peek(InputStream in) throws IOException {
    in.mark(SNIFFED_BYTES);
    byte[] first = in.readNBytes(SNIFFED_BYTES);
    in.reset();
    return first;
  }

  /** Reads a file of ttfuzz's own that lies beside a class. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String decode(String source, byte[] bytes, Consumer<String> notes) {
    Charset evident = evidentEncoding(bytes);
    try {
      return (evident == null ? UTF_8 : evident)
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes))
          .toString();
    } catch (CharacterCodingException e) {
      if (evident != null) {
        throw new BadInputException(
            source + ": the file starts as " + evident + " but is damaged; save it as UTF-8", e);
      }
      return CodePages.decode(source, bytes, notes);
    }
  }

  private static @Nullable Charset evidentEncoding(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    } else if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    } else if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    }
    // Unmarked UTF-16 shows in the zero halves of its spaces and digits.
    int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
    int[] zeros = new int[2];
    for (int index = 0; index < sniffed; index++) {
      zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 10 <= sniffed) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int index = 0; index < mark.length; index++) {
      if (index == bytes.length || (bytes[index] & 0xFF) != mark[index]) {
        return false;
      }
    }
    return true;
  }
}
