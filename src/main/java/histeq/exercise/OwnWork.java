package histeq.exercise;

import histeq.internal.Declarations;
import java.lang.reflect.Member;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds out, from its source, whether a student's method leans on the kit's implementation. */
final class OwnWork {
  private static final Pattern IMPLEMENTATION =
      Pattern.compile(
          "(Histogram|Staircase|Stretch|Matching|Order|Region|Quadrant|Sliding|Clahe|Color)Steps"
              + "|(Tile|Adaptive|Overlap|Sliding)?Equalization|(Real)?(Histogram|Transform)"
              + "|Formula|Matching|Region|RegionGrid|Tables|ClipLimit|OpenCvClahe");
  private static final Pattern ALL_MEMBERS =
      Pattern.compile(
          "import\\s+static\\s+(histeq\\.(?:steps|histogram|global|local)\\.\\w+)\\.\\*");
  private static final Pattern NOT_CODE =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])'|/\\*.*?\\*/|//[^\\n"
              + "]*");
  private static final Pattern NAME =
      Pattern.compile("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*");
  private static final Pattern IN_FULL =
      Pattern.compile(
          "histeq\\s*\\.\\s*(?:steps|internal|histogram|global|local)\\s*\\.\\s*(\\w+)");

  private OwnWork() {}

  /** Refuses a method that does. */
  static void require(String method) {
    Optional<String> borrowed = borrowedBy(method);
    if (borrowed.isPresent()) {
      throw new AssertionError(
          "%s uses the kit's own %s, so it earns nothing. The task is to write the algorithm yourself, with arrays and maps."
              .formatted(method, borrowed.get()));
    }
  }

  /** A class of the kit that the method uses, itself or through anything else in the notebook. */
  static Optional<String> borrowedBy(String method) {
    List<Declarations.Declaration> all = Declarations.current();
    Set<Declarations.Declaration> seen = new HashSet<>();
    Deque<Declarations.Declaration> open =
        all.stream()
            .filter(one -> one.name().equals(method))
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (!open.isEmpty()) {
      String code = NOT_CODE.matcher(open.remove().source()).replaceAll(" ");
      Matcher inFull = IN_FULL.matcher(code);
      if (inFull.find()) {
        return Optional.of(inFull.group(1));
      }
      for (String name : NAME.matcher(code).results().map(MatchResult::group).distinct().toList()) {
        List<Declarations.Declaration> named =
            all.stream().filter(one -> one.name().equals(name)).toList();
        boolean ofTheKit =
            named.isEmpty()
                && (IMPLEMENTATION.matcher(name).matches() || isImported(name, code, all));
        if ((named.isEmpty() && !ofTheKit) || isLocal(name, code)) {
          continue;
        }
        if (ofTheKit) {
          return Optional.of(name);
        }
        named.stream()
            .filter(one -> (!one.isMethod() || isCalled(name, code)) && seen.add(one))
            .forEach(open::add);
      }
    }
    return Optional.empty();
  }

  /** Whether the code uses this name bare, and a static import of the kit with a * supplies it. */
  private static boolean isImported(String name, String code, List<Declarations.Declaration> all) {
    return all.stream()
            .flatMap(one -> ALL_MEMBERS.matcher(one.source()).results())
            .anyMatch(type -> hasMember(type.group(1), name))
        && (isCalled(name, code) || name.matches("[A-Z_]+"));
  }

  private static boolean hasMember(String type, String name) {
    try {
      Class<?> kit = Class.forName(type);
      return Stream.<Member>concat(Stream.of(kit.getDeclaredMethods()), Stream.of(kit.getFields()))
          .anyMatch(member -> member.getName().equals(name));
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** Whether the code declares a variable or a type of this name, which hides the notebook's. */
  private static boolean isLocal(String name, String code) {
    String quoted = Pattern.quote(name);
    return (!isCalled(name, code)
            && Pattern.compile(
                    "(?<!return|new)(?<=[\\w\\]>])\\s+"
                        + quoted
                        + "\\s*[=;:,)]|,\\s*"
                        + quoted
                        + "\\s*=[^=]|\\b"
                        + quoted
                        + "[\\w\\s,]*\\)?\\s*->")
                .matcher(code)
                .find())
        || Pattern.compile("\\b(class|record|enum|interface)\\s+" + quoted + "\\b")
            .matcher(code)
            .find();
  }

  private static boolean isCalled(String name, String code) {
    return Pattern.compile("(?<![\\w.])" + Pattern.quote(name) + "\\s*\\(").matcher(code).find();
  }
}
