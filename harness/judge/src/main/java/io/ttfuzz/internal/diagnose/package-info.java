/** Decides the cause of a failure from its recording and from experiments. Not API. */
@NullMarked
package io.ttfuzz.internal.diagnose;

import org.jspecify.annotations.NullMarked;
