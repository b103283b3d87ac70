/** Puts a search's answers in a region to the oracle. Not API. */
@NullMarked
package io.ttfuzz.internal.owngame.referee;

import org.jspecify.annotations.NullMarked;
