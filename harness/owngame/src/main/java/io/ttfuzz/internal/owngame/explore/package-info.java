/** Walks a user's game, for regions and for positions that are nearly alike. Not API. */
@NullMarked
package io.ttfuzz.internal.owngame.explore;

import org.jspecify.annotations.NullMarked;
