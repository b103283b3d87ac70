/** From the lines of a trace to its nodes. */
@NullMarked
package io.ttfuzz.internal.trace.read;

import org.jspecify.annotations.NullMarked;
