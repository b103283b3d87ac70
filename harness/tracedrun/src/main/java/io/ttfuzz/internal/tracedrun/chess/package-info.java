/** What is understood of a position that is a FEN. */
@NullMarked
package io.ttfuzz.internal.tracedrun.chess;

import org.jspecify.annotations.NullMarked;
