package io.ttfuzz.internal.driver;

import io.ttfuzz.internal.core.CaseSize;
import java.io.Serializable;

/** A case that is nothing but calls on one table, such as a file of UCI commands. */
public interface CallList<C extends CallList<C>> extends Serializable {
  int count();

  /** Returns it without the calls from one place to before another. */
  C without(int from, int to);

  /** Returns it with the calls of another after its own. */
  C then(C later);

  String text();

  /** Returns the part of its text that a finding's id stands for. */
  default String canonicalText() {
    return text();
  }

  CaseSize size();

  /** Returns the place of the call that makes one of its searches, since not every call need. */
  default int callOf(int search) {
    return search;
  }
}
