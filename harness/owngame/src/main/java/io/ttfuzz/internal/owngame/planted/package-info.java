/** Searches with a planted bug, which show what the cases in a region could find. */
@NullMarked
package io.ttfuzz.internal.owngame.planted;

import org.jspecify.annotations.NullMarked;
