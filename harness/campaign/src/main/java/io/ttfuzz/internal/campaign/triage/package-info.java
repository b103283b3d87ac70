/** Which failures of a run become findings, and what becomes of earlier findings. Not API. */
@NullMarked
package io.ttfuzz.internal.campaign.triage;

import org.jspecify.annotations.NullMarked;
