/** The two ways to put a Java search under test. This package is public API. */
@NullMarked
package io.ttfuzz.search;

import org.jspecify.annotations.NullMarked;
