/** Lays out and draws games in the manner of the paper's Figure 3. Not API. */
@NullMarked
package io.ttfuzz.internal.trees.figure;

import org.jspecify.annotations.NullMarked;
