/** Runs blocks of cases, and adds their results up in order. Not API. */
@NullMarked
package io.ttfuzz.internal.campaign.workers;

import org.jspecify.annotations.NullMarked;
