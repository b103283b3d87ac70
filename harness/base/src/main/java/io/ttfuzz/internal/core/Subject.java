package io.ttfuzz.internal.core;

import io.ttfuzz.game.Promise;
import java.io.Serializable;

/**
 * A search under test, as far as a campaign knows it.
 *
 * @param remote whether it runs in another process, where each case is dear and it can die
 */
public record Subject(String name, Promise promise, boolean remote) implements Serializable {}
