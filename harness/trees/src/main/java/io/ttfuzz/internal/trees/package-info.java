/**
 * Generated games as a kind of case: it joins the generator, the judge and the reports. Not API.
 */
@NullMarked
package io.ttfuzz.internal.trees;

import org.jspecify.annotations.NullMarked;
