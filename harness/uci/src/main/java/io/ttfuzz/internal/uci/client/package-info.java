/** Talks to a chess engine as a GUI does. Not API. */
@NullMarked
package io.ttfuzz.internal.uci.client;

import org.jspecify.annotations.NullMarked;
