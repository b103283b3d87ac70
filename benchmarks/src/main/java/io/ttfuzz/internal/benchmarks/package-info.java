/** JMH benchmarks of the parts of a campaign. */
@NullMarked
package io.ttfuzz.internal.benchmarks;

import org.jspecify.annotations.NullMarked;
