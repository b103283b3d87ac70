/**
 * Makes a case smaller while a predicate holds. Not API.
 *
 * <p>{@code Size} orders by injected entries, nodes, steps, moves, mates and captures, depths, and
 * then the numbers. Greedy passes go down it. When they are stuck, a walk with a fixed seed wanders
 * among failing cases of about the same size until it meets a smaller one. Where each trial is a
 * round trip to another process, walks get less work. Every candidate must keep the search, the
 * kind and the verdict of the failure, and the witnesses of its injected entries.
 */
@NullMarked
package io.ttfuzz.internal.shrink;

import org.jspecify.annotations.NullMarked;
