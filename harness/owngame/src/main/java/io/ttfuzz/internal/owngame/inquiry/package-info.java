/** Runs whole cases, and shrinks and examines those that fail. Not API. */
@NullMarked
package io.ttfuzz.internal.owngame.inquiry;

import org.jspecify.annotations.NullMarked;
