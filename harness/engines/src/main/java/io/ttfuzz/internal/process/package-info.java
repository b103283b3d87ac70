/** Child processes that answer in lines, never block us and never outlive us. Not API. */
@NullMarked
package io.ttfuzz.internal.process;

import org.jspecify.annotations.NullMarked;
