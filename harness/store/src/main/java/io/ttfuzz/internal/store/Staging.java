package io.ttfuzz.internal.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes files and folders so that they appear whole or not at all: they are made in a hidden
 * folder, synced and renamed. A lock keeps runs that share an output folder out of each other's
 * way, so whatever lies in the hidden folder when the lock is taken was left by a run that died.
 * Where there are no locks, each run has a hidden folder of its own.
 */
final class Staging {
  private static final Logger LOG = LoggerFactory.getLogger(Staging.class);

  /** A file lock is held by a process, not by a thread. */
  private static final Object THREAD_LOCK = new Object();

  private final Path root;
  private final Disk disk;
  private Path area;
  private boolean hasLocks = true;

  /** Work on the folder. */
  @FunctionalInterface
  interface Work {
    void run() throws IOException;
  }

  Staging(Path root, Disk disk) {
    this.disk = disk;
    this.root = root;
    area = root.resolve(".staging");
  }

  void locked(Work work) throws IOException {
    synchronized (THREAD_LOCK) {
      try (FileChannel lock =
          FileChannel.open(
              root.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        lockIfPossible(lock);
        if (discardLeftovers()) {
          LOG.warn("warning: skipped {}: an earlier write did not finish", area);
        }
        try {
          work.run();
        } finally {
          discardLeftovers();
        }
      }
    }
  }

  /** Writes or replaces a file. The caller holds the lock. */
  void writeFile(Path target, byte[] content) throws IOException {
    write(area, content);
    moveTo(target);
  }

  /** Creates a folder of files. The caller holds the lock. */
  void writeFolder(Path target, Map<String, byte[]> files) throws IOException {
    Files.createDirectory(area);
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      write(area.resolve(file.getKey()), file.getValue());
    }
    disk.sync(area);
    try {
      moveTo(target);
    } catch (IOException e) {
      // Without locks another run can get there first, with the same finding.
      if (hasLocks || !Files.isDirectory(target)) {
        throw e;
      }
    }
  }

  /** Removes a folder in one step, if it is there. The caller holds the lock. */
  void removeWithEmptyParent(Path target) throws IOException {
    try {
      Files.move(target, area, StandardCopyOption.ATOMIC_MOVE);
      Files.delete(requireNonNull(target.getParent()));
    } catch (NoSuchFileException | DirectoryNotEmptyException nothingToRemove) {
      // A run that shares the output folder has removed it, or others lie beside it.
    }
  }

  /** Creates one of the output folder's own folders. */
  Path createFolder(String name) throws IOException {
    Path folder = Files.createDirectories(root.resolve(name));
    disk.sync(root);
    disk.sync(root.resolve(".."));
    return folder;
  }

  private void lockIfPossible(FileChannel file) {
    try {
      if (hasLocks) {
        disk.lock(file);
      }
    } catch (IOException e) {
      LOG.warn(
          "warning: {} has no file locks, so of runs that share it the last writes the pages",
          root);
      hasLocks = false;
      area = root.resolve(".staging-" + UUID.randomUUID());
    }
  }

  private void moveTo(Path target) throws IOException {
    Files.move(area, target, StandardCopyOption.ATOMIC_MOVE);
    disk.sync(requireNonNull(target.getParent()));
  }

  private static void write(Path file, byte[] content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
        channel.write(rest);
      }
      channel.force(false);
    }
  }

  private boolean discardLeftovers() throws IOException {
    if (!Files.exists(area, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (Stream<Path> paths = Files.walk(area)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
    return true;
  }
}
