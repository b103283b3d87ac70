/** The command line. Its classes are not API; its commands, flags and exit codes are. */
@NullMarked
package io.ttfuzz.internal.cli;

import org.jspecify.annotations.NullMarked;
