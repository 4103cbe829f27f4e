package org.sfrc.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sfrc.api.Definition;
import org.sfrc.api.Kinematics;
import org.sfrc.api.Materials;

final class FrameTest {
  private static final int UPDATES = 5000;

  @ParameterizedTest
  @CsvSource({
    "UNIAXIAL, -tangent stable",
    "UNIAXIAL, -implex -bar 0.02 12 500",
    "PLANE_STRESS, -tangent consistent",
    "PLANE_STRESS, -bar 0.02 8 500 0 -bar 0.01 8 500 90",
    "PLANE_STRESS, -implex -bar 0.02 8 500 0",
    "SOLID, -tangent consistent",
    "SOLID, -implex -bar 0.02 8 500 0"
  })
  void anUpdateAllocatesNothing(Kinematics kinematics, String options) {
    List<String> words = List.of(("-fc 50 -Vf 0.01 -lf 50 -df 0.62 " + options).split(" ", -1));
    Definition definition = Materials.load("").define("SFRC", kinematics, words);
    ByteBuffer memory = ByteBuffer.allocateDirect(Frame.BYTES).order(ByteOrder.nativeOrder());
    Frame frame = new Frame(memory);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    int failures = cycle(frame, memory, definition); // Loads classes and makes working memory.
    long before = threads.getCurrentThreadAllocatedBytes();
    failures += cycle(frame, memory, definition);
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;

    assertThat(failures).isZero();
    // The JVM's own compiler allocates a little. One object in each update would be 16 times this.
    assertThat(allocated).isLessThan(UPDATES);
  }

  private static int cycle(Frame frame, ByteBuffer memory, Definition definition) {
    for (int at = 0; at < Frame.BYTES; at += Double.BYTES) {
      memory.putDouble(at, 0);
    }
    int size = definition.description().kinematics().size();
    int first = size == 6 ? Frame.SOLID_STRAIN : 0;
    int failures = 0;
    for (int i = 0; i < UPDATES; i++) {
      for (int component = 0; component < size; component++) {
        memory.putDouble(
            (first + component) * Double.BYTES, 1e-6 * i * Math.sin(i / 100.0 + component));
      }
      failures += frame.update(definition) == Status.OK ? 0 : 1;
    }
    return failures;
  }
}
