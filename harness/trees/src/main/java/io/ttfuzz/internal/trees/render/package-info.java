/** Writes a finding's page and exports. Every template escapes for its own language. Not API. */
@NullMarked
package io.ttfuzz.internal.trees.render;

import org.jspecify.annotations.NullMarked;
