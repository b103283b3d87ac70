package io.ttfuzz.internal.core;

import io.ttfuzz.internal.text.Text;

/** Tells when to stop taking more memory. A JVM that runs out crawls for long before it says so. */
public final class Heap {
  private Heap() {}

  /** Tells whether more than half of the most that Java may take is in use, garbage aside. */
  public static boolean isShort() {
    if (shareInUse() < 0.6) {
      return false;
    }
    System.gc();
    return shareInUse() > 0.5;
  }

  /** Says how to get more, as the end of a sentence. */
  public static String advice() {
    return Text.format(
        "Java has %,d MB, so give it more, as with %s",
        Runtime.getRuntime().maxMemory() >> 20,
        Invocation.withHeap(2 + (Runtime.getRuntime().maxMemory() >> 29)));
  }

  private static double shareInUse() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / (double) runtime.maxMemory();
  }
}
