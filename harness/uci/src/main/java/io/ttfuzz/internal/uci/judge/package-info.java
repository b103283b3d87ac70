/** Holds an engine's answers to the truth, and shrinks what fails. Not API. */
@NullMarked
package io.ttfuzz.internal.uci.judge;

import org.jspecify.annotations.NullMarked;
