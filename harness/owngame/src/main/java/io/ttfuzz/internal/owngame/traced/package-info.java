/** Judges a search on the user's own game by its trace, beside the regions or in their place. */
@NullMarked
package io.ttfuzz.internal.owngame.traced;

import org.jspecify.annotations.NullMarked;
