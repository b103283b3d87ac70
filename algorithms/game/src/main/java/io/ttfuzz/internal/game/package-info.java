/** The flat, reusable form of games and cases. Not API. */
@NullMarked
package io.ttfuzz.internal.game;

import org.jspecify.annotations.NullMarked;
