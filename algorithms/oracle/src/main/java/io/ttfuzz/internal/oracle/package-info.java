/** Decides whether a value has a witness. It shares no code with the searches. Not API. */
@NullMarked
package io.ttfuzz.internal.oracle;

import org.jspecify.annotations.NullMarked;
