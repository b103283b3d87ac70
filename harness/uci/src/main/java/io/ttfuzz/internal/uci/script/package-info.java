/** Sequences of UCI calls: their files, their tokens and their generator. Not API. */
@NullMarked
package io.ttfuzz.internal.uci.script;

import org.jspecify.annotations.NullMarked;
