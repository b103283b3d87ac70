package io.ttfuzz.internal.driver;

import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.core.Failure;

/** A failure whose case is a list of calls. */
public interface CallsFailure extends Failure {
  CallList<?> source();

  @Override
  default String text() {
    return source().text();
  }

  @Override
  default String canonicalText() {
    return source().canonicalText();
  }

  @Override
  default CaseSize size() {
    return source().size();
  }
}
