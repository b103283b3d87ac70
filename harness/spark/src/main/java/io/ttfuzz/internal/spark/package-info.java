/** Runs a campaign on Apache Spark. Its classes are not API. */
@NullMarked
package io.ttfuzz.internal.spark;

import org.jspecify.annotations.NullMarked;
