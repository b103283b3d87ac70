/** Explains and draws what an engine got wrong. Not API. */
@NullMarked
package io.ttfuzz.internal.uci.report;

import org.jspecify.annotations.NullMarked;
