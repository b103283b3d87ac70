package io.ttfuzz.internal.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** What not every file system can do. */
interface Disk {
  Disk REAL = new Disk() {};

  /** Waits for a lock that lasts until the file is closed. */
  default void lock(FileChannel file) throws IOException {
    file.lock();
  }

  /** Makes a folder's list of names survive a power loss, where the system has a way to. */
  default void sync(Path folder) throws IOException {
    try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException notOnThisSystem) {
      // Windows and some network file systems cannot sync a folder; the files in it are synced.
    }
  }
}
