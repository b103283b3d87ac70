/** The exact distance to mate, by retrograde analysis. Not API. */
@NullMarked
package io.ttfuzz.internal.endgame;

import org.jspecify.annotations.NullMarked;
