package io.ttfuzz.internal.finding;

import java.io.Serializable;

/** What went wrong in a case of any kind. A campaign knows no more of it than this. */
public interface Symptom extends Serializable {
  Signature signature();

  /** Returns how the name of its cause will start, if that much is known before it is shrunk. */
  default String variety() {
    return "";
  }
}
