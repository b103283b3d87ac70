/** What a run is to do, and with which searches. Not API. */
@NullMarked
package io.ttfuzz.internal.campaign.plan;

import org.jspecify.annotations.NullMarked;
