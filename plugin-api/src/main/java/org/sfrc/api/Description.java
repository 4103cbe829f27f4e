package org.sfrc.api;

import java.util.List;

/**
 * What a material says of itself. The parser, the help and the reference page all come from this.
 *
 * @param name what the user types in place of a host's own material name
 * @param kinematics which strains it takes; one name may serve each kinematics once
 * @param summary one line of help
 * @param options all but {@link Options#UNITS}, which every material takes
 * @param responses all but stress, strain and tangent, which every material has
 */
public record Description(
    String name,
    Kinematics kinematics,
    String summary,
    List<Option> options,
    List<Response> responses) {
  /** Copies the lists. */
  public Description {
    options = List.copyOf(options);
    responses = List.copyOf(responses);
  }
}
