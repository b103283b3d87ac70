/** A finding's sentences and page, in the user's own positions. Not API. */
@NullMarked
package io.ttfuzz.internal.owngame.report;

import org.jspecify.annotations.NullMarked;
