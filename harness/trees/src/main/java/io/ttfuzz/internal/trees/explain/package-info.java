/** Puts a diagnosed failure in words. Not API. */
@NullMarked
package io.ttfuzz.internal.trees.explain;

import org.jspecify.annotations.NullMarked;
