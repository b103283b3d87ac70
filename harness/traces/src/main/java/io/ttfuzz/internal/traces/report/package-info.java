/** The words and the page of a finding of a trace. */
@NullMarked
package io.ttfuzz.internal.traces.report;

import org.jspecify.annotations.NullMarked;
