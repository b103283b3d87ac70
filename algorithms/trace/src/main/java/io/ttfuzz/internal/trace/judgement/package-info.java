/** What a trace comes to: findings with their evidence, doubts and leniencies. Not API. */
@NullMarked
package io.ttfuzz.internal.trace.judgement;

import org.jspecify.annotations.NullMarked;
