package io.ttfuzz.internal.cli;

import io.ttfuzz.internal.store.Json;
import io.ttfuzz.internal.trees.render.TreeReport;

/**
 * Loads the libraries that a first report needs while the command starts up, which leaves a core
 * idle.
 */
final class Preload {
  private Preload() {}

  static void start(boolean drawsTrees) {
    Thread thread =
        new Thread(
            () -> {
              if (drawsTrees) {
                TreeReport.preload();
              }
              Json.preload();
            },
            "ttfuzz-preload");
    thread.setDaemon(true);
    thread.start();
  }
}
