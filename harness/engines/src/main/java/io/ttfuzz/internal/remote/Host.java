package io.ttfuzz.internal.remote;

import static java.util.stream.Collectors.joining;

import io.ttfuzz.game.Game;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.play.UserPlayer;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.search.Search;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The JVM in which a search given by {@code --class} runs. In a process of its own the search can
 * exit, loop, print and keep static tables without harm to ttfuzz or to the other workers.
 */
public final class Host {
  private static final int ORPHAN_CHECK_MILLIS = 500;
  private static final int SHOWN_FRAMES = 20;

  /** These would write among the answers on stdout, or claim a port or a file that is taken. */
  private static final Pattern NOT_FOR_THE_HOST =
      Pattern.compile(
          "-verbose|-Xlog|-XX:\\+Print|-XX:StartFlight|-agentlib:jdwp|-Xrunjdwp|-Dcom\\.sun\\.management");

  private Host() {}

  /** Returns where the classes are that a search needs of ttfuzz. */
  public static String ownClasspath() {
    return Stream.of(Host.class, UserPlayer.class, Game.class, Text.class)
        .map(Host::location)
        .distinct()
        .collect(joining(File.pathSeparator));
  }

  static List<String> command(Class<?> main, String className, String classpath) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-ea",
                // Otherwise an exception that is thrown often loses its stack trace.
                "-XX:-OmitStackTraceInFastThrow",
                "-XX:+DisplayVMOutputToStderr"));
    Stream.of(System.getenv().getOrDefault("JAVA_OPTS", "").split("\\s+", -1))
        .filter(option -> !option.isEmpty() && !NOT_FOR_THE_HOST.matcher(option).lookingAt())
        .forEach(command::add);
    command.addAll(List.of("-cp", ownClasspath(), main.getName(), className, classpath));
    return command;
  }

  public static void main(String[] arguments) throws IOException {
    HostWriter writer = new HostWriter(new FileOutputStream(FileDescriptor.out));
    DataInputStream in = new DataInputStream(System.in);
    isolateUsersCode();
    try {
      serve(load(arguments[0], arguments[1]), in, writer);
    } catch (BadInputException e) {
      writer.sendTexts(HostEvent.REFUSED, String.valueOf(e.getMessage()));
    } catch (EOFException ttfuzzHasGone) {
      // Nobody is left to answer.
    }
    writer.flush();
    Runtime.getRuntime().halt(0);
  }

  /** Keeps what runs on this thread off the protocol's streams, and from outliving ttfuzz. */
  static void isolateUsersCode() {
    System.setOut(System.err);
    System.setIn(InputStream.nullInputStream());
    printStackOnExit(Thread.currentThread());
    haltWhenOrphaned();
  }

  private static Player load(String className, String classpath) {
    Supplier<Search> factory = SearchLoader.load(Search.class, className, classpath);
    try {
      return new UserPlayer(factory);
    } catch (RuntimeException | Error e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new BadInputException("cannot create " + className + ": " + cause, e);
    }
  }

  private static void serve(Player player, DataInputStream in, HostWriter writer)
      throws IOException {
    Traits traits = player.traits();
    writer.send(
        HostEvent.READY,
        traits.features().mask(),
        traits.scale().infinity(),
        traits.scale().mate(),
        traits.scale().evals());
    writer.flush();
    for (int length = in.readInt(); length > 0; length = in.readInt()) {
      // A new case each time, since the search may still hold on to the last game.
      FlatCase source = new FlatCase();
      int options = CaseCodec.decode(ByteBuffer.wrap(in.readNBytes(length)), source);
      writer.startCase((options & HostProtocol.RECORD) != 0);
      player.play(source, (options & HostProtocol.INJECT) != 0, writer);
      writer.send(HostEvent.END_OF_CASE);
      if (in.available() == 0) {
        writer.flush();
      }
    }
  }

  /** Shows who called exit, or where the search hangs when ttfuzz terminates it. */
  private static void printStackOnExit(Thread searcher) {
    Runnable print =
        () ->
            Arrays.stream(searcher.getStackTrace())
                .dropWhile(
                    frame -> frame.getModuleName() != null && !frame.getMethodName().equals("exit"))
                .filter(frame -> !frame.getClassName().startsWith("io.ttfuzz.internal."))
                .limit(SHOWN_FRAMES)
                .forEach(frame -> System.err.println("\tat " + frame));
    Runtime.getRuntime().addShutdownHook(new Thread(print));
  }

  /** A search in an endless loop would never notice that its stdin has closed. */
  private static void haltWhenOrphaned() {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    new Timer(true)
        .schedule(
            new TimerTask() {
              @Override
              public void run() {
                if (!ProcessHandle.current().parent().equals(parent)) {
                  Runtime.getRuntime().halt(1);
                }
              }
            },
            ORPHAN_CHECK_MILLIS,
            ORPHAN_CHECK_MILLIS);
  }

  public static String location(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot locate " + type, e);
    }
  }
}
