/** Traces as files and as they are printed, and what a run makes of their counts. */
@NullMarked
package io.ttfuzz.internal.traces;

import org.jspecify.annotations.NullMarked;
