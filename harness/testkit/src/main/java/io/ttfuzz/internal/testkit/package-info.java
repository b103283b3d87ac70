/** What the tests of several modules share. */
@NullMarked
package io.ttfuzz.internal.testkit;

import org.jspecify.annotations.NullMarked;
