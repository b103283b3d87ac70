/** When two keys may be equal without a bug. Not API. */
@NullMarked
package io.ttfuzz.internal.trace.keys;

import org.jspecify.annotations.NullMarked;
