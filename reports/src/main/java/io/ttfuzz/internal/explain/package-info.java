/** Puts a diagnosed failure in words. Not API. */
@NullMarked
package io.ttfuzz.internal.explain;

import org.jspecify.annotations.NullMarked;
