/** The flat, reusable form of games and cases, and what every module shares. Not API. */
@NullMarked
package io.ttfuzz.internal.game;

import org.jspecify.annotations.NullMarked;
