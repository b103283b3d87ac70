package io.ttfuzz.internal.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.MissingAnswer;
import io.ttfuzz.internal.game.MissingAnswer.Reason;
import io.ttfuzz.internal.play.Observer;
import io.ttfuzz.internal.play.Scale;
import io.ttfuzz.internal.play.TableUse;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.process.ChildProcess;
import io.ttfuzz.internal.process.Countdown;
import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.StringTokenizer;

/** ttfuzz's end of the talk with a {@link Host}. */
final class HostProtocol implements Protocol {
  static final int INJECT = 1;
  static final int RECORD = 2;

  private static final HostEvent[] EVENTS = HostEvent.values();
  private static final Observer.Detail[] DETAILS = Observer.Detail.values();

  /** A line from the host. Lines that are no event are the JVM's own, and go to the log. */
  private record Message(HostEvent event, StringTokenizer words) {
    static Message read(ChildProcess child, Countdown countdown) throws NoAnswerException {
      while (true) {
        String line = child.readLine(countdown);
        StringTokenizer words = new StringTokenizer(line + " -");
        try {
          return new Message(EVENTS[Integer.parseInt(words.nextToken())], words);
        } catch (NumberFormatException | IndexOutOfBoundsException noEvent) {
          child.log(line);
        }
      }
    }

    long wide() {
      return Long.parseLong(words.nextToken());
    }

    int number() {
      return Integer.parseInt(words.nextToken());
    }

    /** Counts the numbers that are still to be read, without the mark at the end. */
    int left() {
      return words.countTokens() - 1;
    }

    String text() {
      return new String(Base64.getMimeDecoder().decode(words.nextToken().substring(1)), UTF_8);
    }
  }

  @Override
  public Traits greet(ChildProcess child, Countdown countdown) throws NoAnswerException {
    Message message = Message.read(child, countdown);
    if (message.event() == HostEvent.REFUSED) {
      child.kill();
      throw new BadInputException(Text.printable(message.text()));
    }
    return new Traits(
        new Features(message.number()),
        new Scale(message.number(), message.number(), message.number()));
  }

  @Override
  public byte[] encode(FlatCase source, Traits traits, boolean inject, boolean recordsInside) {
    return CaseCodec.encode(source, (inject ? INJECT : 0) | (recordsInside ? RECORD : 0));
  }

  @Override
  public void readCase(
      ChildProcess child, FlatCase source, Traits traits, Duration callTimeout, Observer observer)
      throws NoAnswerException {
    Countdown countdown = new Countdown(callTimeout);
    int lastCall = -1;
    boolean inCall = false;
    try {
      for (Message message = Message.read(child, countdown);
          message.event() != HostEvent.END_OF_CASE;
          message = Message.read(child, countdown)) {
        if (message.event() == HostEvent.CALLED) {
          lastCall = message.number();
          inCall = true;
          observer.called(lastCall, traits.given((Step.Call) source.step(lastCall)));
        } else {
          relay(message, observer);
        }
        if (message.event() == HostEvent.RETURNED) {
          inCall = false;
          countdown = new Countdown(callTimeout);
        }
      }
    } catch (NoAnswerException e) {
      // The word that the fatal call had begun may have died in the host's buffer.
      for (int index = lastCall + 1; index < source.stepCount() && !inCall; index++) {
        if (source.step(index) instanceof Step.Call call) {
          inCall = true;
          observer.called(index, traits.given(call));
        }
      }
      throw e;
    }
  }

  @Override
  public byte[] farewell() {
    return new byte[Integer.BYTES];
  }

  /** The host prints its stack as it ends. */
  @Override
  public boolean heldOutputBack(ChildProcess child) {
    child.terminate();
    return false;
  }

  private static void relay(Message message, Observer observer) {
    switch (message.event()) {
      case STORED -> observer.stored(message.number(), message.wide());
      case HIT -> observer.hit(message.number());
      case LINE -> {
        int[] moves = new int[message.left()];
        Arrays.setAll(moves, ply -> message.number());
        observer.line(moves, moves.length);
      }
      case RETURNED -> observer.returned(message.number(), message.number(), message.number());
      case MISBEHAVED ->
          observer.misbehaved(
              new MissingAnswer(Reason.valueOf(message.text()), message.text(), message.text()));
      case USED_TABLE -> observer.usedTable(tableUse(message));
      case NOTED -> {
        Observer.Detail detail = DETAILS[message.number()];
        long[] numbers = new long[message.left()];
        Arrays.setAll(numbers, place -> message.wide());
        observer.noted(detail, numbers);
      }
      case READY, REFUSED, CALLED, END_OF_CASE ->
          throw new IllegalStateException("the host sent " + message.event() + " out of turn");
    }
  }

  private static TableUse tableUse(Message message) {
    TableUse use = new TableUse();
    use.probes = message.wide();
    use.deeperHits = message.wide();
    use.cutoffs = message.wide();
    Arrays.setAll(use.hitsByFlag, flag -> message.wide());
    return use;
  }
}
