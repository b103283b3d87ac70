/** What an engine that prints a trace gets beside the judge of its mates. */
@NullMarked
package io.ttfuzz.internal.uci.traced;

import org.jspecify.annotations.NullMarked;
