package histeq.notebook.shell;

import histeq.steps.RegionSteps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.net.JarURLConnection;
import java.util.HashSet;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * An interrupt does not end a loop that never looks. So a cell's classes get a checkpoint at the
 * start of each method and before each jump backwards, which throws while Stop is in force.
 */
public final class Checkpoints {
  // Unlike a volatile flag, a call site costs a compiled loop nothing: the JVM takes its target for
  // a constant, and throws the compiled code away when that changes.
  private static final MutableCallSite CLOSED =
      new MutableCallSite(MethodHandles.constant(boolean.class, false));
  private static final MethodHandle IS_CLOSED = CLOSED.dynamicInvoker();
  private static final int VERSION_BYTE = 7;

  /** Nobody can press Stop in a run that a script makes, so that run is spared the cost. */
  private static final boolean WANTED = !Boolean.getBoolean("histeq.unattended");

  /** Not an {@code Exception}, nor any of the errors that a check catches. */
  static final class Stopped extends Error {
    private static final long serialVersionUID = 1L;
  }

  private Checkpoints() {}

  /** The checkpoint itself. */
  public static void pass() throws Throwable {
    if ((boolean) IS_CLOSED.invokeExact()) {
      throw new Stopped();
    }
  }

  static void setClosed(boolean closed) {
    CLOSED.setTarget(MethodHandles.constant(boolean.class, closed));
    MutableCallSite.syncAll(new MutableCallSite[] {CLOSED});
  }

  /** Loads the steps with checkpoints, as their loops never look either. Call it before any use. */
  public static void addToSteps() {
    if (!WANTED) {
      return;
    }
    Class<?> loopless = RegionSteps.Grid.class;
    try {
      MethodHandles.Lookup steps = MethodHandles.privateLookupIn(loopless, MethodHandles.lookup());
      if (loopless.getResource("RegionSteps.class").openConnection()
          instanceof JarURLConnection connection) {
        JarFile jar = connection.getJarFile();
        for (JarEntry entry :
            jar.stream()
                .filter(one -> one.getName().startsWith("histeq/steps/"))
                .filter(one -> one.getName().matches(".*/\\w+\\.class"))
                .toList()) {
          steps.defineClass(addedTo(jar.getInputStream(entry).readAllBytes()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  static byte[] addedTo(byte[] classFile) {
    if (!WANTED) {
      return classFile;
    }
    // ASM refuses a version newer than it knows, though it need only copy what is new in one.
    byte[] known = classFile.clone();
    known[VERSION_BYTE] = Opcodes.V17;
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor methods =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new Weaver(super.visitMethod(access, name, descriptor, signature, exceptions));
          }
        };
    new ClassReader(known).accept(methods, 0);
    byte[] woven = writer.toByteArray();
    woven[VERSION_BYTE] = classFile[VERSION_BYTE];
    return woven;
  }

  private static final class Weaver extends MethodVisitor {
    private final Set<Label> behind = new HashSet<>();

    Weaver(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      checkpoint();
    }

    @Override
    public void visitLabel(Label label) {
      behind.add(label);
      super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      if (behind.contains(target)) {
        checkpoint();
      }
      super.visitJumpInsn(opcode, target);
    }

    private void checkpoint() {
      String owner = Type.getInternalName(Checkpoints.class);
      super.visitMethodInsn(Opcodes.INVOKESTATIC, owner, "pass", "()V", false);
    }
  }
}
