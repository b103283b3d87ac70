/** Two searches under test: one on ttfuzz's table, and an engine with its own. */
@NullMarked
package example;

import org.jspecify.annotations.NullMarked;
