/** Adapts the generator and the shrinker to jqwik. Not API. */
@NullMarked
package io.ttfuzz.internal.jqwik;

import org.jspecify.annotations.NullMarked;
