/** Games, cases and the case file. This package is public API. */
@NullMarked
package io.ttfuzz.game;

import org.jspecify.annotations.NullMarked;
