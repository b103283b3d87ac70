/** The audit of keys. Not API. */
@NullMarked
package io.ttfuzz.internal.owngame.keys;

import org.jspecify.annotations.NullMarked;
