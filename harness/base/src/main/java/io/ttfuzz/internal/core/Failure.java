package io.ttfuzz.internal.core;

import java.io.Serializable;

/** What went wrong in a case of any kind. A campaign knows no more of it than this. */
public interface Failure extends Serializable {
  Signature signature();

  /**
   * Returns how the name of its cause will start unless its bug is named, if that much is known
   * already.
   */
  default String variety() {
    return "";
  }

  /** Tells whether it may turn out to have a cause, given without its search's name. */
  default boolean mayHave(String cause) {
    return cause.startsWith(variety());
  }
}
