/** What the pages of every kind of case share: the wording, the frame and the escaping. Not API. */
@NullMarked
package io.ttfuzz.internal.page;

import org.jspecify.annotations.NullMarked;
