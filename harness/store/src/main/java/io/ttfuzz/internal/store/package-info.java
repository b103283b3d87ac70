/** The output folder, which loses nothing, and the summaries in it. Not API. */
@NullMarked
package io.ttfuzz.internal.store;

import org.jspecify.annotations.NullMarked;
