/** The one pass over a trace that judges its hits and its keys. */
@NullMarked
package io.ttfuzz.internal.trace.rule;

import org.jspecify.annotations.NullMarked;
