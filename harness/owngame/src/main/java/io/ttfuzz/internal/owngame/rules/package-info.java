/** Asks a user's adapter, and refuses rules that cannot be relied on. Not API. */
@NullMarked
package io.ttfuzz.internal.owngame.rules;

import org.jspecify.annotations.NullMarked;
