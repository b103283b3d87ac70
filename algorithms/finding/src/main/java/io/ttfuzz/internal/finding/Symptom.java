package io.ttfuzz.internal.finding;

import java.io.Serializable;

/** What went wrong in a case of any kind. A campaign knows no more of it than this. */
public interface Symptom extends Serializable {
  Signature signature();
}
