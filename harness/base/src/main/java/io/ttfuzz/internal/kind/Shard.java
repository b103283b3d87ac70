package io.ttfuzz.internal.kind;

import io.ttfuzz.internal.text.BadInputException;
import java.io.Serializable;

/**
 * Every {@code count}-th case of a run. A case's index is its place in the whole run, and its
 * ordinal is its place in the shard.
 *
 * @param number which shard this is, from 1
 */
public record Shard(int number, int count) implements Serializable {
  public static final Shard WHOLE = new Shard(1, 1);

  public Shard {
    if (number < 1 || number > count) {
      throw new BadInputException("a shard is I/N with I from 1 to N, not " + number + "/" + count);
    }
  }

  public long index(long ordinal) {
    return ordinal * count + number - 1;
  }

  public long size(long cases) {
    return cases / count + (cases % count >= number ? 1 : 0);
  }
}
