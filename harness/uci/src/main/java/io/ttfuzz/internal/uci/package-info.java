/** Chess endgames as a kind of case: it joins the packages below it. Not API. */
@NullMarked
package io.ttfuzz.internal.uci;

import org.jspecify.annotations.NullMarked;
