/** Cases in a user's game: their files and their tokens. Not API. */
@NullMarked
package io.ttfuzz.internal.owngame.script;

import org.jspecify.annotations.NullMarked;
