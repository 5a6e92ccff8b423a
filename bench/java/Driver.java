import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The process of one Java engine. It answers the commands that engine-process.ts lists. */
abstract class Driver {
  private static final int SAMPLES = 10;
  private static final boolean USES_CPU_TIME = "cpu".equals(System.getenv("BENCH_CLOCK"));

  /** Keeps the JIT from dropping the work. */
  static volatile int resultLength;

  abstract void compile(Path file) throws Exception;

  /** Makes an XML or JSON file the context item; none for an empty path. */
  abstract void load(String path) throws Exception;

  abstract String evaluate() throws Exception;

  final void serve() throws Exception {
    BufferedReader commands = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = commands.readLine(); line != null; line = commands.readLine()) {
      try {
        System.out.println("ok\t" + answer(line.split("\t", -1)));
      } catch (Exception | StackOverflowError error) {
        System.out.println("error\t" + error.toString().replaceAll("\\s+", " "));
      }
    }
  }

  private double answer(String[] words) throws Exception {
    long start = nanoTime();
    switch (words[0]) {
      case "compile":
        compile(Path.of(words[1]));
        return msSince(start);
      case "load":
        load(words[1]);
        return msSince(start);
      case "call":
        String result = evaluate();
        double ms = msSince(start);
        Files.writeString(Path.of(words[1]), result);
        return ms;
      case "time":
        meanMs(Double.parseDouble(words[1]));
        return medianMs(Double.parseDouble(words[2]));
      default:
        throw new IllegalArgumentException("unknown command " + words[0]);
    }
  }

  private double medianMs(double measureMs) throws Exception {
    List<Double> samples = new ArrayList<>();
    long start = nanoTime();
    while (samples.size() < 3 || msSince(start) < measureMs) samples.add(meanMs(measureMs / SAMPLES));
    Collections.sort(samples);
    return samples.get(samples.size() / 2);
  }

  private double meanMs(double leastMs) throws Exception {
    long start = nanoTime();
    int calls = 0;
    do {
      resultLength = evaluate().length();
      calls++;
    } while (msSince(start) < leastMs);
    return msSince(start) / calls;
  }

  private static long nanoTime() {
    return USES_CPU_TIME ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() : System.nanoTime();
  }

  private static double msSince(long start) {
    return (nanoTime() - start) / 1e6;
  }
}
