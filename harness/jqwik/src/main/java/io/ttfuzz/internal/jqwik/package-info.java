/** Adapts the generator, the shrinker and the driver to jqwik and JUnit. Not API. */
@NullMarked
package io.ttfuzz.internal.jqwik;

import org.jspecify.annotations.NullMarked;
