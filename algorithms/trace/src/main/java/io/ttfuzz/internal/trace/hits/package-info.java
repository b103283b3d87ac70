/** When a hit is backed, what excuses one that is not, and what explains the rest. Not API. */
@NullMarked
package io.ttfuzz.internal.trace.hits;

import org.jspecify.annotations.NullMarked;
