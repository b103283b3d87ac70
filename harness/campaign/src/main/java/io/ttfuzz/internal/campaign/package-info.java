/**
 * Fuzzes a range of cases on many workers, with results that do not depend on how many. Not API.
 */
@NullMarked
package io.ttfuzz.internal.campaign;

import org.jspecify.annotations.NullMarked;
