/** Runs users' searches in child processes, where they can be timed and killed. Not API. */
@NullMarked
package io.ttfuzz.internal.remote;

import org.jspecify.annotations.NullMarked;
