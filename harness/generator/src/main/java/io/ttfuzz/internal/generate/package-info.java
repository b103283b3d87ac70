/** Turns a token into a case. A released family never changes. Not API. */
@NullMarked
package io.ttfuzz.internal.generate;

import org.jspecify.annotations.NullMarked;
