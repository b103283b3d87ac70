/** What a failure is, what the search did, and why that is wrong, all as data. Not API. */
@NullMarked
package io.ttfuzz.internal.evidence;

import org.jspecify.annotations.NullMarked;
