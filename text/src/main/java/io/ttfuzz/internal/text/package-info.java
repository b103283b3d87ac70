/** Words, errors and text files, as every module reads and writes them. Not API. */
@NullMarked
package io.ttfuzz.internal.text;

import org.jspecify.annotations.NullMarked;
