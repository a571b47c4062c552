package histeq.exercise;

import histeq.image.Size;
import histeq.internal.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Any answer (a table, an image or a map) as labelled rows of numbers, to compare and to show. */
record Rows(Map<String, double[]> rows) {
  private static final double TOLERANCE = 1e-9;
  private static final int SHOWN = 10;

  static Rows of(@Nullable Object value) {
    Map<String, double[]> rows = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> map) {
      map.entrySet().stream()
          .sorted(Comparator.comparing(entry -> String.valueOf(entry.getKey())))
          .forEach(entry -> rows.put("key " + entry.getKey(), numbers(entry.getValue())));
    } else if (value instanceof Object[] array) {
      IntStream.range(0, array.length).forEach(row -> rows.put("row " + row, numbers(array[row])));
    } else if (value != null) {
      rows.put("table", numbers(value));
    }
    return new Rows(rows);
  }

  private static double[] numbers(@Nullable Object value) {
    if (value instanceof int[] ints) {
      return Arrays.stream(ints).asDoubleStream().toArray();
    }
    return value instanceof double[] reals
        ? reals
        : value instanceof Number number ? new double[] {number.doubleValue()} : new double[0];
  }

  /** Whether every number lies between its counterparts, which differ only where there is a tie. */
  boolean liesBetween(Rows low, Rows high) {
    return rows.keySet().equals(low.rows.keySet())
        && rows.keySet().stream().allMatch(label -> firstWrong(label, low, high) < 0);
  }

  private int firstWrong(String label, Rows low, Rows high) {
    double[] got = row(label);
    double[] least = low.row(label);
    double[] most = high.row(label);
    for (int i = 0; i < Math.min(got.length, least.length); i++) {
      if (!(got[i] >= Math.min(least[i], most[i]) - TOLERANCE
          && got[i] <= Math.max(least[i], most[i]) + TOLERANCE)) {
        return i;
      }
    }
    return got.length == least.length ? -1 : Math.min(got.length, least.length);
  }

  private double[] row(String label) {
    return rows.getOrDefault(label, new double[0]);
  }

  /** Expected beside got: the whole of a small answer, or a large one from its first difference. */
  String beside(Rows low, Rows high) {
    List<String> labels =
        Stream.concat(low.rows.keySet().stream(), rows.keySet().stream()).distinct().toList();
    List<String> wrong =
        labels.stream().filter(label -> firstWrong(label, low, high) >= 0).toList();
    List<String[]> lines = new ArrayList<>();
    lines.add(new String[] {"", "expected", "got"});
    for (String label :
        labels.size() <= SHOWN ? labels : wrong.subList(0, Math.min(wrong.size(), SHOWN))) {
      int from = high.row(label).length <= SHOWN ? 0 : Math.max(0, firstWrong(label, low, high));
      lines.add(
          new String[] {
            label + (from > 0 ? " from [" + from + "]" : ""),
            show(high.row(label), from),
            show(row(label), from) + (wrong.contains(label) ? "  ←" : "")
          });
    }
    String format = "%-" + widest(lines, 0) + "s  %-" + widest(lines, 1) + "s  |  %s";
    return lines.stream()
        .map(line -> String.format(Locale.ROOT, format, (Object[]) line))
        .collect(Collectors.joining("\n"));
  }

  private static int widest(List<String[]> lines, int column) {
    return lines.stream().mapToInt(line -> line[column].length()).max().orElseThrow() + 1;
  }

  private static String show(double[] values, int from) {
    if (from >= values.length) {
      return "(nothing)";
    }
    return Arrays.stream(values)
            .skip(from)
            .limit(SHOWN)
            .mapToObj(value -> String.format(Locale.ROOT, "%3s", Text.number(value, 4)))
            .collect(Collectors.joining(" "))
        + (values.length > from + SHOWN ? " …" : "");
  }

  /** An input image, whole if it is small. */
  static String describe(String name, Object[] image) {
    int columns = numbers(image[0]).length;
    String head = name + " of " + new Size(image.length, columns) + " pixels";
    return image.length > SHOWN || columns > SHOWN
        ? head
        : head
            + ":"
            + Arrays.stream(image)
                .map(row -> "\n  " + show(numbers(row), 0))
                .collect(Collectors.joining());
  }
}
