package fairpareto.tools;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Validate;
import weka.core.Utils;

/**
 * A plain Weka in another JVM, with the zip installed by Weka's own package manager into a fresh
 * home.
 */
public final class InstalledWeka {
  /** What a finished command printed. */
  public record Result(int exit, String out, String err) {}

  /**
   * How long a clustering command took, how many cores it kept busy on average, and what it
   * printed.
   */
  public record Timing(double seconds, double cores, String out) {}

  private static final long POLL_MILLIS = 100;
  private static final Path LIBRARIES = Path.of("target", "weka").toAbsolutePath();

  private final Path home;
  private final Path javaHome;
  private final List<Path> classPath = new ArrayList<>();

  private InstalledWeka(Path home, Path javaHome, boolean oldest) throws IOException {
    this.home = home.toAbsolutePath();
    this.javaHome = javaHome;
    try (Stream<Path> jars = Files.list(LIBRARIES)) {
      jars.filter(jar -> !oldest || !jar.getFileName().toString().startsWith("weka-stable"))
          .sorted()
          .forEach(classPath::add);
    }
    if (oldest) {
      classPath.add(0, LIBRARIES.resolveSibling("weka-oldest"));
    }
  }

  public static InstalledWeka into(Path home) throws IOException, InterruptedException {
    return into(home, Path.of(System.getProperty("java.home")), false);
  }

  /** With the given Java, and the oldest supported Weka or the newest. */
  public static InstalledWeka into(Path home, Path javaHome, boolean oldest)
      throws IOException, InterruptedException {
    if (Files.exists(home)) {
      try (Stream<Path> old = Files.walk(home)) {
        old.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    Files.createDirectories(home);
    InstalledWeka weka = new InstalledWeka(home, javaHome, oldest);
    Result result =
        weka.run(
            List.of(
                "weka.core.WekaPackageManager",
                "-offline",
                "-install-package",
                System.getProperty("package.zip")));
    if (!Files.exists(weka.sample()) || result.err().contains("Exception")) {
      throw new IOException("The package was not installed: " + result);
    }
    return weka;
  }

  public Path sample() {
    return home.resolve("packages/fairParetoClusterer/sample/synthetic-people.arff");
  }

  public void addToClassPath(Path folder) {
    classPath.add(folder);
  }

  /** The arguments are any options for the JVM, the main class, and its own arguments. */
  public ProcessBuilder command(List<String> arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                javaHome.resolve("bin/java").toString(),
                "-Dweka.packageManager.offline=true",
                // Weka's own launchers open this package. The next line spares a warning about
                // native libraries.
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "-Dcom.github.fommil.netlib.ARPACK=com.github.fommil.netlib.F2jARPACK",
                "-cp",
                classPath.stream()
                    .map(
                        entry ->
                            entry.endsWith("weka-oldest")
                                ? entry + File.separator + "*"
                                : entry.toString())
                    .collect(Collectors.joining(File.pathSeparator))));
    // Tests start many short JVMs, in which the optimising compiler takes more time than it saves.
    command.addAll(List.of(StringUtils.split(System.getProperty("installed.options", ""))));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("WEKA_HOME", home.toString());
    return builder;
  }

  public Result run(List<String> arguments) throws IOException, InterruptedException {
    return run(command(arguments));
  }

  /** Times a command that must end with a clustering. */
  public Timing time(List<String> arguments) throws IOException, InterruptedException {
    long start = System.nanoTime();
    double[] busy = {0};
    Result result = run(command(arguments), 60, used -> busy[0] = used.toMillis() / 1e3);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!result.out().contains("Clustered Instances")) {
      throw new IOException(result.err());
    }
    return new Timing(seconds, busy[0] / seconds, result.out());
  }

  public Result run(ProcessBuilder command) throws IOException, InterruptedException {
    return run(command, 3);
  }

  public Result run(ProcessBuilder command, int mostMinutes)
      throws IOException, InterruptedException {
    return run(command, mostMinutes, used -> {});
  }

  /** The listener hears from time to time how much processor time the command has used. */
  private Result run(ProcessBuilder command, int mostMinutes, Consumer<Duration> listener)
      throws IOException, InterruptedException {
    Path out = home.resolve("stdout.txt");
    Path err = home.resolve("stderr.txt");
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      for (int polls = 0; !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS); polls++) {
        process.info().totalCpuDuration().ifPresent(listener);
        if (polls * POLL_MILLIS > TimeUnit.MINUTES.toMillis(mostMinutes)) {
          throw new IOException(
              "Still running after " + mostMinutes + " minutes: " + command.command());
        }
      }
    } finally {
      process.destroyForcibly();
    }
    return new Result(
        process.exitValue(),
        new String(Files.readAllBytes(out), StandardCharsets.UTF_8),
        new String(Files.readAllBytes(err), StandardCharsets.UTF_8));
  }

  /** The time that a scheme's whole command takes, which must succeed. */
  public double seconds(String scheme, String options, Object... more) throws Exception {
    List<String> arguments = new ArrayList<>(List.of("weka.Run", scheme));
    arguments.addAll(List.of(Utils.splitOptions(options)));
    Arrays.stream(more).map(String::valueOf).forEach(arguments::add);
    long start = System.nanoTime();
    Result result = run(arguments);
    Validate.validState(result.exit() == 0, "%s", result.err());
    return (System.nanoTime() - start) / 1e9;
  }
}
