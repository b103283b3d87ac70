/** ttfuzz in your own tests, with jqwik or plain JUnit. This package is public API. */
@NullMarked
package io.ttfuzz.jqwik;

import org.jspecify.annotations.NullMarked;
