/** From what that pass saw to causes, with the part of the trace that shows each. */
@NullMarked
package io.ttfuzz.internal.trace.name;

import org.jspecify.annotations.NullMarked;
