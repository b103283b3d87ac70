/** The reader and the writer of case files. Not API. */
@NullMarked
package io.ttfuzz.internal.casefile;

import org.jspecify.annotations.NullMarked;
