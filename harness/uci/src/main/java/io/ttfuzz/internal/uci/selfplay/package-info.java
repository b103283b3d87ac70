/** Has an engine of any game play against itself, and judges it by its trace. Not API. */
@NullMarked
package io.ttfuzz.internal.uci.selfplay;

import org.jspecify.annotations.NullMarked;
