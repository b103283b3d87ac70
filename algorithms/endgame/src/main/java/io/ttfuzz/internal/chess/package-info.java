/** The rules of chess. Not API. */
@NullMarked
package io.ttfuzz.internal.chess;

import org.jspecify.annotations.NullMarked;
