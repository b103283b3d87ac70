package example;

import io.ttfuzz.game.Flag;
import io.ttfuzz.search.SearchContext;
import io.ttfuzz.search.TableSearch;
import java.util.concurrent.locks.LockSupport;

/**
 * Misbehaves in the way that the depth picks. It lies outside ttfuzz's packages, whose frames are
 * hidden.
 */
public final class Misbehaving implements TableSearch {
  @Override
  public int search(SearchContext context, int node, int alpha, int beta, int depth) {
    switch (depth) {
      case 1 -> throw new IllegalStateException("boom");
      case 2 -> search(context, node, alpha, beta, depth);
      case 3 -> {
        context.store(node, 0, 0, Flag.LOWER);
        context.search(node, alpha, beta, depth);
      }
      case 4 -> System.exit(4);
      default -> {
        while (depth > 0) {
          LockSupport.park();
        }
      }
    }
    return 0;
  }
}
