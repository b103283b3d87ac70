package io.ttfuzz.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagingTest {
  private static final Map<String, byte[]> FILES = Map.of("a.txt", new byte[] {1});

  @TempDir Path root;

  @Test
  void withoutLocksItStillWritesAndLeavesOtherRunsAlone() throws IOException {
    Disk lockless =
        new Disk() {
          @Override
          public void lock(FileChannel file) throws IOException {
            throw new IOException("No locks available");
          }
        };
    Path anothers = Files.createDirectory(root.resolve(".staging"));
    for (Staging run : List.of(new Staging(root, lockless), new Staging(root, lockless))) {
      run.locked(() -> run.writeFolder(root.resolve("finding"), FILES));
    }
    assertThat(root.resolve("finding/a.txt")).hasSize(1);
    assertThat(root.toFile().list())
        .containsExactlyInAnyOrder(".lock", "finding", anothers.getFileName().toString());
  }

  @Test
  void aFolderIsSyncedBeforeItsRenameAndItsParentAfter() throws IOException {
    Path target = root.resolve("finding");
    List<String> synced = new ArrayList<>();
    Disk watched =
        new Disk() {
          @Override
          public void sync(Path folder) {
            synced.add(root.relativize(folder) + (Files.exists(target) ? " after" : " before"));
          }
        };
    Staging staging = new Staging(root, watched);
    staging.locked(() -> staging.writeFolder(target, FILES));
    assertThat(synced).containsExactly(".staging before", " after");
  }
}
