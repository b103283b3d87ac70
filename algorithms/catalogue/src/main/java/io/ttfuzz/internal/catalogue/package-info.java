/** The built-in searches, composed from a lookup, a move loop and an update. Not API. */
@NullMarked
package io.ttfuzz.internal.catalogue;

import org.jspecify.annotations.NullMarked;
