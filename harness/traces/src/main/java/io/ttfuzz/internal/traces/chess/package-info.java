/** What is understood of a position that is a FEN. */
@NullMarked
package io.ttfuzz.internal.traces.chess;

import org.jspecify.annotations.NullMarked;
