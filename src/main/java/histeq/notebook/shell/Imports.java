package histeq.notebook.shell;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.ImportSnippet;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;

/**
 * Keeps an import from changing what is there already. JShell would compile every variable again,
 * which empties some, and a wildcard could make a name such as {@code Histogram} ambiguous.
 */
record Imports(Snippets snippets, JShell shell) {
  private static final Pattern PACKAGE = Pattern.compile("(?<![\\w.])([a-z]\\w*\\.)+(?=[A-Z])");

  static boolean isImport(String snippet) {
    return SourceFile.masked(snippet).matches("(?s)\\s*import\\s.*");
  }

  /** An import on one line: a line break in it would renumber, and so replace, other classes. */
  static String tidied(String snippet) {
    return SourceFile.masked(snippet)
        .replaceAll("\\s+", " ")
        .replaceAll(" ?\\. ?", ".")
        .replaceFirst(" ?;? ?$", ";")
        .strip();
  }

  /** The name that an import brings in, or "*". */
  static String nameIn(String snippet) {
    return tidied(snippet).replaceAll(".*[. ]|;", "");
  }

  void add(String snippet) throws Exception {
    String line = tidied(snippet);
    String name = nameIn(line);
    boolean ofTypes = !line.startsWith("import static ");
    List<String> kept = ofTypes && name.equals("*") ? clashes(line.replace("*;", "")) : List.of();
    // Two classes of one name would fail every later snippet, so the newer wins.
    List<Snippet> rivals =
        Stream.<Snippet>concat(
                named(name).filter(old -> ofTypes && !name.equals("*") && !isStatic(old)),
                shell.types().filter(old -> old.name().equals(name)))
            .toList();
    addQuietly(line);
    rivals.stream().filter(old -> shell.status(old).isActive()).forEach(shell::drop);
    for (String type : kept) {
      addQuietly("import " + type + ";");
    }
    for (Snippet waiting : shell.snippets().filter(this::isWaiting).toList()) {
      snippets.again(waiting, waiting.source());
    }
  }

  /** Drops an import by name when the notebook declares that name, since JShell would keep both. */
  void makeWayFor(String snippet) {
    for (ImportSnippet old : shell.imports().toList()) {
      String name = nameIn(old.source());
      Snippet.Kind rival = isStatic(old) ? Snippet.Kind.VAR : Snippet.Kind.TYPE_DECL;
      if (!name.equals("*") && snippets.declares(snippet, rival, name)) {
        shell.drop(old);
      }
    }
  }

  /** JShell does not see what is imported if a space precedes the first dot. The compiler does. */
  void addQuietly(String line) throws Exception {
    if (shell.eval(line.replaceAll("(import [^.]*)\\.", "$1 .")).get(0).status()
        == Snippet.Status.REJECTED) {
      snippets.eval(line); // which fails, and quotes the line as it was typed
    }
  }

  /** JShell would shorten these names itself, if it had seen the imports. */
  String shortened(String signature) {
    String all = named("*").map(one -> tidied(one.source())).collect(Collectors.joining());
    return PACKAGE
        .matcher(signature)
        .replaceAll(name -> all.contains("import " + name.group() + "*;") ? "" : "$0");
  }

  /** The full names of the classes in use whose simple names a package has too. */
  private List<String> clashes(String importOfPackage) {
    Set<String> inUse = completions("");
    return completions(importOfPackage).stream()
        .filter(name -> inUse.contains(name) && named(name).findAny().isEmpty())
        .flatMap(
            name -> shell.sourceCodeAnalysis().documentation(name, name.length(), false).stream())
        .map(type -> type.signature().replaceFirst("<.*", ""))
        .filter(
            type ->
                type.matches("[a-z]\\w*\\.[\\w.]+")
                    && !("import " + type).matches(Pattern.quote(importOfPackage) + "\\w+"))
        .toList();
  }

  private Set<String> completions(String code) {
    return shell
        .sourceCodeAnalysis()
        .completionSuggestions(code, code.length(), new int[1])
        .stream()
        .map(suggestion -> suggestion.continuation())
        .filter(name -> name.matches("[A-Z]\\w*"))
        .collect(Collectors.toSet());
  }

  private Stream<ImportSnippet> named(String name) {
    return shell.imports().filter(one -> nameIn(one.source()).equals(name));
  }

  private static boolean isStatic(ImportSnippet snippet) {
    return tidied(snippet.source()).startsWith("import static ");
  }

  private boolean isWaiting(Snippet snippet) {
    return shell.status(snippet).isActive()
        && shell.status(snippet) != Snippet.Status.VALID
        && snippet.subKind() != Snippet.SubKind.VAR_DECLARATION_WITH_INITIALIZER_SUBKIND;
  }
}
