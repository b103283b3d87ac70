/**
 * Experiments that show which kinds of bug a search has, and which one a failure needs. Not API.
 */
@NullMarked
package io.ttfuzz.internal.survey;

import org.jspecify.annotations.NullMarked;
