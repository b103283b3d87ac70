/** Games and faulty searches of our own, on which {@code --game} is measured. */
@NullMarked
package io.ttfuzz.internal.benchmarks.games;

import org.jspecify.annotations.NullMarked;
