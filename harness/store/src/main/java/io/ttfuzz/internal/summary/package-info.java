/** The results of runs. These records are the JSON format, field for field. Not API. */
@NullMarked
package io.ttfuzz.internal.summary;

import org.jspecify.annotations.NullMarked;
