/** The user's own game as a campaign's kind of case. Not API. */
@NullMarked
package io.ttfuzz.internal.owngame;

import org.jspecify.annotations.NullMarked;
