/** Runs cases through a search, and judges and records what it does. Not API. */
@NullMarked
package io.ttfuzz.internal.judge;

import org.jspecify.annotations.NullMarked;
