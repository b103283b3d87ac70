/** What every kind of case shares: an outcome, a failure and a finding. Not API. */
@NullMarked
package io.ttfuzz.internal.core;

import org.jspecify.annotations.NullMarked;
