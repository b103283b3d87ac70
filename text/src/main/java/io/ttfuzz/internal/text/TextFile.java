package io.ttfuzz.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;

/** Reads text in UTF-8, or in the encoding that its byte-order mark names. It may be in gzip. */
public final class TextFile {
  private static final int MOST_BYTES = 16 * 1024 * 1024;

  /**
   * Stands for bytes that are no text in the file's encoding. It is not printable, so a comment may
   * have it and a name may not.
   */
  public static final String UNREADABLE = "\uFFFF";

  /** What to tell a user whose file has that where it matters. */
  public static final String SAVE_AS_UTF_8 = "if this is a text file, save it as UTF-8";

  private static final byte[] GZIP = {0x1F, (byte) 0x8B};

  private TextFile() {}

  public static String read(Path file) {
    try (BOMInputStream in = open(file, false)) {
      Charset encoding = encoding(in);
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new BadInputException(file + ": the file is larger than the limit of 16 MB");
      }
      return encoding
          .newDecoder()
          .onMalformedInput(CodingErrorAction.REPLACE)
          .replaceWith(UNREADABLE)
          .decode(ByteBuffer.wrap(bytes))
          .toString();
    } catch (EOFException | ZipException e) {
      throw new BadInputException(
          file + ": the file starts as gzip but is damaged or cut short", e);
    } catch (IOException e) {
      throw BadInputException.of(file + ": cannot read it", e);
    }
  }

  /** Tells whether a text was read in its own encoding. UTF-16 without a mark shows as zeros. */
  public static boolean isReadable(String text) {
    return !text.contains(UNREADABLE) && text.indexOf(0) < 0;
  }

  /**
   * Opens a file of any size, which may end anywhere. Without a mark, its bytes pass as they are.
   */
  public static InputStream openAsUtf8(Path file) throws IOException {
    BOMInputStream in = open(file, true);
    return encoding(in).equals(UTF_8)
        ? in
        : ReaderInputStream.builder()
            .setReader(new InputStreamReader(in, encoding(in)))
            .setCharset(UTF_8)
            .get();
  }

  /** Reads a file of ttfuzz's own that lies beside a class. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static BOMInputStream open(Path file, boolean mayBeCut) throws IOException {
    PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file), GZIP.length);
    try {
      byte[] start = in.readNBytes(GZIP.length);
      in.unread(start);
      return BOMInputStream.builder()
          .setInputStream(Arrays.equals(start, GZIP) ? unpacked(in, mayBeCut) : in)
          .setByteOrderMarks(
              ByteOrderMark.UTF_8,
              ByteOrderMark.UTF_16LE,
              ByteOrderMark.UTF_16BE,
              ByteOrderMark.UTF_32LE,
              ByteOrderMark.UTF_32BE)
          .get();
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static InputStream unpacked(InputStream packed, boolean mayBeCut) throws IOException {
    return new GZIPInputStream(packed, 1 << 16) {
      @Override
      public int read(byte[] bytes, int from, int most) throws IOException {
        try {
          return super.read(bytes, from, most);
        } catch (EOFException cut) {
          if (mayBeCut) {
            return -1;
          }
          throw cut;
        }
      }
    };
  }

  private static Charset encoding(BOMInputStream in) throws IOException {
    return in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : UTF_8;
  }
}
