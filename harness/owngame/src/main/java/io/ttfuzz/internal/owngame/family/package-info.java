/**
 * From a token to its region and its calls. Every draw here, in explore and in planted is part of a
 * released family.
 */
@NullMarked
package io.ttfuzz.internal.owngame.family;

import org.jspecify.annotations.NullMarked;
