/** The words and the page of a finding of a trace. */
@NullMarked
package io.ttfuzz.internal.tracedrun.report;

import org.jspecify.annotations.NullMarked;
