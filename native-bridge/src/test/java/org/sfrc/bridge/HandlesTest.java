package org.sfrc.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;

final class HandlesTest {
  private final Handles<String> handles = new Handles<>();

  @Test
  void everyHandleKeepsItsObjectAsTheTableGrows() {
    int[] numbers = new int[1000];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = handles.add("item " + i);
    }
    for (int i = 0; i < numbers.length; i++) {
      assertThat(handles.get(numbers[i])).isEqualTo("item " + i);
    }
  }

  @Test
  void aRemovedObjectIsGoneAndItsNumberIsUsedAgain() {
    int first = handles.add("first");
    handles.add("second");
    handles.remove(first);

    assertThatIllegalStateException().isThrownBy(() -> handles.get(first));
    assertThat(handles.add("third")).isEqualTo(first);
  }
}
