package io.ttfuzz.internal.finding;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.oracle.Verdict;
import java.io.Serializable;

/** The worst thing that a search did in a case. */
public sealed interface Failure extends Serializable {
  /** Returns the index of the failing call among the case's steps. */
  int step();

  /** Returns the failing call as the search got it. */
  Step.Call call();

  Signature signature();

  /** The call returned a value that is not justified. */
  record Value(int step, Step.Call call, int value, Verdict verdict) implements Failure {
    @Override
    public Signature signature() {
      return new Signature(Kind.VALUE, verdict);
    }
  }

  /** The call reported a move that does not justify its value. */
  record Move(int step, Step.Call call, int value, int move, Verdict verdict) implements Failure {
    @Override
    public Signature signature() {
      return new Signature(Kind.MOVE, verdict);
    }
  }

  /** The call stored an entry that is not justified. */
  record Stored(int step, Step.Call call, int node, Entry entry, Verdict verdict)
      implements Failure {
    @Override
    public Signature signature() {
      return new Signature(Kind.ENTRY, verdict);
    }
  }

  /** The call crashed or timed out. {@code detail} is the stack trace or the tail of stderr. */
  record NoAnswer(int step, Step.Call call, boolean timedOut, String detail) implements Failure {
    @Override
    public Signature signature() {
      return new Signature(timedOut ? Kind.TIMEOUT : Kind.CRASH, Verdict.UNSOUND);
    }
  }
}
