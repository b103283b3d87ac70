package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.core.Failure;

/** A failure in a case of chess, whichever judge has found it. */
public interface ScriptFailure extends Failure {
  UciCase source();

  @Override
  default String text() {
    return source().text();
  }

  @Override
  default String canonicalText() {
    return source().script().toString();
  }

  @Override
  default CaseSize size() {
    return source().size();
  }
}
