/** The checks of a trace, one in each file. Not API. */
@NullMarked
package io.ttfuzz.internal.trace.check;

import org.jspecify.annotations.NullMarked;
