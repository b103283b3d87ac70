/** Makes a case smaller while a predicate holds. Not API. */
@NullMarked
package io.ttfuzz.internal.shrink;

import org.jspecify.annotations.NullMarked;
