package io.ttfuzz.internal.endgame;

import io.ttfuzz.internal.text.BadInputException;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Solved endings on disk. A file appears whole by a rename, and gzip's checksum shows damage, so a
 * bad file only costs the time to solve its ending again.
 */
record TableCache(Path folder, Consumer<String> notes) {
  /** Part of each file's name and content. Raise it when the layout or a result changes. */
  private static final String VERSION = "dtm1";

  @Nullable EndingTable read(String ending) {
    Path file = file(ending);
    if (!Files.exists(file)) {
      return null;
    }
    EndingTable table = new EndingTable(ending);
    try (InputStream raw = Files.newInputStream(file);
        DataInputStream in = new DataInputStream(new GZIPInputStream(raw, 1 << 16))) {
      boolean isIt = in.readUTF().equals(VERSION + ending);
      in.readFully(table.entries);
      // Reading the end verifies the checksum.
      if (isIt && in.read() < 0) {
        return table;
      }
    } catch (IOException damaged) {
      // Said below, as for a whole file of the wrong content.
    }
    notes.accept(file + " is damaged, and is made anew");
    return null;
  }

  void write(EndingTable table) {
    try {
      Path part = Files.createTempFile(Files.createDirectories(folder), ".", ".part");
      try {
        try (DataOutputStream out =
            new DataOutputStream(new QuickGzip(Files.newOutputStream(part)))) {
          out.writeUTF(VERSION + table.men());
          out.write(table.entries);
        }
        Files.move(part, file(table.men()), StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(part);
      }
    } catch (IOException e) {
      notes.accept(
          "cannot keep the ending in "
              + folder
              + " ("
              + BadInputException.reason(e)
              + "); TTFUZZ_CACHE names another folder");
    }
  }

  private Path file(String ending) {
    return folder.resolve(Material.name(ending) + "." + VERSION + ".gz");
  }

  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
