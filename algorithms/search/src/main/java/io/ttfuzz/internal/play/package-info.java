/** Runs a case through a search and tells an observer what happens. Not API. */
@NullMarked
package io.ttfuzz.internal.play;

import org.jspecify.annotations.NullMarked;
