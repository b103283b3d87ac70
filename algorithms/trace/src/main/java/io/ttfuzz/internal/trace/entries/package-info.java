/**
 * The rules for stores and entries, and the evidence against a store, a table or a lookup. Not API.
 */
@NullMarked
package io.ttfuzz.internal.trace.entries;

import org.jspecify.annotations.NullMarked;
