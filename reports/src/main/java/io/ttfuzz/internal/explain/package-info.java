/** Derives from a trace why a failure happened, and puts it in words. Not API. */
@NullMarked
package io.ttfuzz.internal.explain;

import org.jspecify.annotations.NullMarked;
