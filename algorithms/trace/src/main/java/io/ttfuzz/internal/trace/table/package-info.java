/** The perfect table: what the searches of a trace have shown. Not API. */
@NullMarked
package io.ttfuzz.internal.trace.table;

import org.jspecify.annotations.NullMarked;
