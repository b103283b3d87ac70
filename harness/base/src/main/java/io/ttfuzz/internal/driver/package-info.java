/** The one path from a failure to a finding: it confirms, shrinks and names. Not API. */
@NullMarked
package io.ttfuzz.internal.driver;

import org.jspecify.annotations.NullMarked;
