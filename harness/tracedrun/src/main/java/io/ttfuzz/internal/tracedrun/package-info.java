/** One traced run for every kind of engine: it judges, repeats, shrinks and reports. Not API. */
@NullMarked
package io.ttfuzz.internal.tracedrun;

import org.jspecify.annotations.NullMarked;
