package io.ttfuzz.internal.trace.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Hands each line of a trace to its verb, and refuses one that is malformed or out of place. */
public final class TraceReader {
  /** A line with this word ends a search from the root. */
  public static final String END_OF_CALL = "bestmove";

  private static final int LONGEST_QUOTE = 160;
  private static final Pattern WHOLE_LEAVE =
      Pattern.compile("ttf\\s+leave\\s+(-?[0-9.]+\\s*|\\S+\\s+(stopped|partial)\\s*)");

  private final String source;
  private final boolean isFirstReading;
  private final OpenNodes nodes;
  private final String[] words;
  private final Verb[] verbs;
  private final Fields fields = new Fields();
  private final Speakers speakers = new Speakers();
  private final WrappedLines wrapping = new WrappedLines();
  private long line;
  private boolean sawMark;

  /** Starts reading. Messages name the source, and the line in it. */
  public TraceReader(String source, TraceListener listener) {
    this(source, listener, true);
  }

  private TraceReader(String source, TraceListener listener, boolean isFirstReading) {
    this.source = source;
    this.isFirstReading = isFirstReading;
    nodes = new OpenNodes(listener);
    Map<String, Verb> table = new LinkedHashMap<>();
    table.put("enter", (rest, innermost) -> nodes.enter(rest, line));
    table.put("leave", this::leave);
    table.put("now", nodes::now);
    table.put("hit", nodes::hit);
    table.put("move", nodes::move);
    table.put("entry", nodes::entry);
    table.put("store", nodes::store);
    table.putAll(new TreeMap<>(listener.verbs()));
    words = table.keySet().toArray(String[]::new);
    verbs = table.values().toArray(Verb[]::new);
  }

  /** Starts on a trace that has been read before, for a listener that needs only some lines. */
  public static TraceReader again(String source, TraceListener listener) {
    return new TraceReader(source, listener, false);
  }

  /** Gives the events from now on to another listener. The further lines still go to the first. */
  public void tell(TraceListener listener) {
    nodes.tell(listener);
  }

  public int nodesEntered() {
    return nodes.entered();
  }

  /** Tells whether it has given a number to a node or a line of the table. */
  public boolean hasNumbered() {
    return nodes.hasNumbered();
  }

  /** Takes a line without its end, and tells whether it is one of the trace's. */
  public boolean line(byte[] bytes, int from, int to) {
    line++;
    int mark = Fields.markIn(bytes, from, to);
    Verb verb = mark < 0 ? null : verbOf(bytes, mark, to);
    boolean isEnter = verb != null && fields.is("enter");
    wrapping.note(bytes, from, to, verb != null, isEnter || (verb != null && fields.is("store")));
    if (isEnter) {
      speakers.note(bytes, from, mark);
    }
    Node innermost = nodes.innermost();
    try {
      if (isFirstReading
          && ((verb != null || mark == from)
              ? EngineOutput.isIn(bytes, mark, to)
              : EngineOutput.cutsTheMark(bytes, from, to))) {
        throw new BadLineException(EngineOutput.PROBLEM);
      } else if (verb != null) {
        verb.read(fields, innermost);
        fields.requireEnd();
      } else if (mark == from && isFirstReading) {
        throw new BadLineException(
            "the word after ttf must be one of " + Text.list(List.of(words)));
      } else if (new String(bytes, from, to - from, UTF_8).contains(END_OF_CALL)) {
        endCall();
      }
      return verb != null;
    } catch (BadLineException e) {
      int start = Math.max(from, mark);
      String text =
          Text.printable(Text.shorten(new String(bytes, start, to - start, UTF_8), LONGEST_QUOTE));
      throw refusal(
          source + ":" + line,
          e.getMessage()
              + ". The line is '"
              + text
              + "'"
              + (innermost == null ? "" : ", in the node " + innermost.quoted()));
    }
  }

  /**
   * Takes a last line that may be cut short. Only a leave can still matter, unless its mark may be
   * what was lost.
   */
  public void unfinishedLine(byte[] bytes, int from, int to) {
    int mark = Fields.markIn(bytes, from, to);
    if (mark >= 0
        && WHOLE_LEAVE.matcher(new String(bytes, mark, to - mark, UTF_8)).matches()
        && (nodes.count() == 1 || (nodes.count() > 1 && !sawMark))) {
      line(bytes, from, to);
    }
  }

  /** Notes that the search was ended from outside, so that its open nodes are no mistake. */
  public void cutShort() {
    nodes.abandon();
  }

  /** Ends the trace, or one case of it. */
  public void end() {
    endCall();
    Optional<String> problem = problemOfTheLog();
    if (problem.isPresent()) {
      throw new BadTraceException(source, problem.get());
    }
  }

  private @Nullable Verb verbOf(byte[] bytes, int mark, int to) {
    fields.begin(bytes, mark, to);
    for (int each = 0; each < words.length; each++) {
      if (fields.is(words[each])) {
        return verbs[each];
      }
    }
    return null;
  }

  private void leave(Fields rest, @Nullable Node innermost) throws BadLineException {
    nodes.leave(rest, innermost);
    sawMark |= innermost != null && innermost.mark != Node.Mark.WHOLE;
  }

  private void endCall() {
    if (!isFirstReading) {
      // The first reading has ruled on that.
      nodes.abandon();
    }
    try {
      nodes.endCall();
    } catch (BadLineException e) {
      throw refusal(source + ":" + line, String.valueOf(e.getMessage()));
    }
  }

  /** What has been done to the whole log explains any line that is wrong. */
  private BadTraceException refusal(String place, String problem) {
    return problemOfTheLog()
        .map(why -> new BadTraceException(source, why))
        .orElseGet(() -> new BadTraceException(place, problem));
  }

  private Optional<String> problemOfTheLog() {
    return isFirstReading ? speakers.mixture().or(wrapping::problem) : Optional.empty();
  }
}
