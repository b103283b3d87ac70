package io.ttfuzz.internal.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.search.OwnGame;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.List;

/** The JVM in which an {@link OwnGame} that is given by {@code --class} runs. */
public final class GameHost {
  private GameHost() {}

  public static List<String> command(String className, String classpath) {
    return Host.command(GameHost.class, className, classpath);
  }

  public static void main(String[] arguments) throws IOException {
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    Host.isolateUsersCode();
    try {
      OwnGame<?, ?> game = SearchLoader.load(OwnGame.class, arguments[0], arguments[1]).get();
      GameServer<?, ?> server = new GameServer<>(game);
      for (String line = in.readLine();
          line != null && !line.equals("quit");
          line = in.readLine()) {
        String answer = server.answer(line);
        if (line.startsWith("search") || answer.startsWith("ready")) {
          System.err.print(GameServer.END_OF_PRINTING + "\n");
        }
        out.print(GameServer.MARK + answer + (answer.startsWith("ready") ? " marks\n" : "\n"));
      }
    } catch (BadInputException | IllegalStateException e) {
      System.err.println(
          e instanceof BadInputException ? e.getMessage() : e.getMessage() + ": " + e.getCause());
      Runtime.getRuntime().halt(1);
    }
    Runtime.getRuntime().halt(0);
  }
}
