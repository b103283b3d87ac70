package io.ttfuzz.internal.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * Plays the steps of action.yml as GitHub's runner would. Its artifacts are folders, which a local
 * server lists.
 */
final class Runner implements AutoCloseable {
  private static final Pattern EXPRESSION = Pattern.compile("\\$\\{\\{ (\\S+) }}");
  private static final Pattern COMPARISON = Pattern.compile("(\\S+) ([!=])= '(.*)'");

  /**
   * @param commands the lines that the runner would obey
   */
  record Night(boolean isGreen, List<String> commands, String summary, String log) {}

  private final Path temp;
  private final Path workspace;
  private final HttpServer server;
  private final ObjectNode listing = new ObjectMapper().createObjectNode();
  private final ArrayNode artifacts = listing.putArray("artifacts");
  private final Map<String, String> context = new HashMap<>();
  private int run = 100;
  volatile boolean mayList = true;

  Runner(Path temp, Path workspace) throws IOException {
    this.temp = temp;
    this.workspace = workspace;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/repos/an/engine/actions/artifacts",
        exchange -> {
          exchange.getResponseHeaders().add("Content-Type", "application/json");
          exchange.sendResponseHeaders(mayList ? 200 : 403, 0);
          exchange.getResponseBody().write(listing.toString().getBytes(UTF_8));
          exchange.close();
        });
    server.start();
  }

  /** Lists an artifact. Our own repository has the id 1. */
  void list(int ofRun, String branch, int repository, boolean isExpired) {
    artifacts
        .insertObject(0)
        .put("expired", isExpired)
        .put("created_at", Instant.EPOCH.plusSeconds(ofRun).toString())
        .putObject("workflow_run")
        .put("id", ofRun)
        .put("head_branch", branch)
        .put("repository_id", 1)
        .put("head_repository_id", repository);
  }

  Path lastArtifact() {
    return temp.resolve("artifact-" + run);
  }

  Night night(Map<String, String> inputs) throws IOException, InterruptedException {
    JsonNode action = new YAMLMapper().readTree(Terminal.CHECKOUT.resolve("action.yml").toFile());
    Path scratch = Files.createDirectory(temp.resolve("run " + ++run));
    context.clear();
    context.put("github.token", "token");
    action
        .get("inputs")
        .properties()
        .forEach(
            input ->
                context.put(
                    "inputs." + input.getKey(),
                    inputs.getOrDefault(
                        input.getKey(), input.getValue().path("default").asText())));
    Path summary = Files.createFile(scratch.resolve("summary"));
    Path log = Files.createFile(scratch.resolve("log"));
    boolean isGreen = true;
    for (JsonNode step : action.at("/runs/steps")) {
      String condition = step.path("if").asText();
      if ((isGreen || condition.contains("always()")) && holds(condition)) {
        isGreen &= step.has("run") ? run(step, scratch) : use(step);
      }
    }
    String printed = Files.readString(log);
    return new Night(
        isGreen,
        printed
            .replaceAll("(?ms)^::stop-commands::(\\w+)$.*?^::\\1::$", "")
            .lines()
            .filter(line -> line.strip().startsWith("::") || line.contains("##["))
            .toList(),
        Files.readString(summary),
        printed);
  }

  private boolean holds(String condition) {
    return Stream.of(condition.split(" && ", -1))
        .filter(part -> !part.isEmpty() && !part.equals("always()"))
        .map(COMPARISON::matcher)
        .allMatch(
            part ->
                part.matches()
                    && context.getOrDefault(part.group(1), "").equals(part.group(3))
                        == part.group(2).equals("="));
  }

  private boolean run(JsonNode step, Path scratch) throws IOException, InterruptedException {
    Path outputs = Files.createTempFile(scratch, "outputs", "");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-eo", "pipefail", "-c", value(step.get("run")))
            .directory(workspace.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(scratch.resolve("log").toFile()));
    builder
        .environment()
        .putAll(
            Map.of(
                "GITHUB_ACTION_PATH",
                Terminal.CHECKOUT.toString(),
                "GITHUB_API_URL",
                "http://127.0.0.1:" + server.getAddress().getPort(),
                "GITHUB_REPOSITORY",
                "an/engine",
                "GITHUB_REF_NAME",
                "main",
                "GITHUB_HEAD_REF",
                "",
                "GITHUB_OUTPUT",
                outputs.toString(),
                "GITHUB_STEP_SUMMARY",
                scratch.resolve("summary").toString(),
                "RUNNER_TEMP",
                scratch.toString(),
                "GH_NO_UPDATE_NOTIFIER",
                "1",
                "TTFUZZ_CACHE",
                temp.resolve("cache").toString()));
    step.path("env")
        .properties()
        .forEach(
            variable -> builder.environment().put(variable.getKey(), value(variable.getValue())));
    boolean isGreen = builder.start().waitFor() == 0;
    for (String line : Files.readAllLines(outputs)) {
      context.put(
          "steps." + step.path("id").asText() + ".outputs." + line.split("=", 2)[0],
          line.split("=", 2)[1]);
    }
    return isGreen;
  }

  private boolean use(JsonNode step) throws IOException {
    File path = new File(value(step.at("/with/path")));
    switch (step.get("uses").asText().split("@", -1)[0]) {
      case "actions/setup-java" ->
          context.put(
              "steps." + step.get("id").asText() + ".outputs.path",
              System.getProperty("java.home"));
      case "actions/download-artifact" ->
          FileUtils.copyDirectory(
              temp.resolve("artifact-" + value(step.at("/with/run-id"))).toFile(), path);
      case "actions/upload-artifact" -> {
        FileUtils.copyDirectory(path, lastArtifact().toFile(), file -> !file.isHidden());
        list(run, "main", 1, false);
      }
      default -> throw new AssertionError("no stand-in for " + step);
    }
    return true;
  }

  private String value(JsonNode text) {
    return EXPRESSION
        .matcher(text.asText())
        .replaceAll(name -> Matcher.quoteReplacement(context.getOrDefault(name.group(1), "")));
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
