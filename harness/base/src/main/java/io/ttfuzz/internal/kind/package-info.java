/** What a kind of case gives the command line, the campaign and the store. Not API. */
@NullMarked
package io.ttfuzz.internal.kind;

import org.jspecify.annotations.NullMarked;
