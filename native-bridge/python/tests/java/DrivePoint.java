import java.util.Arrays;
import java.util.List;
import java.util.Scanner;
import org.sfrc.api.Kinematics;
import org.sfrc.api.Materials;
import org.sfrc.api.Point;

/**
 * Drives points with no native code. A line {@code new COMPONENTS LENGTH WORDS...} starts a point;
 * any other is a strain to try and commit, and is answered by {@code [stress, tangent]} as JSON.
 */
public class DrivePoint {
  public static void main(String[] unused) {
    Materials materials = Materials.load("");
    Point point = null;
    for (Scanner lines = new Scanner(System.in); lines.hasNextLine(); ) {
      List<String> words = List.of(lines.nextLine().split(" "));
      if (words.get(0).equals("new")) {
        Kinematics kind = Kinematics.values()[List.of("1", "3", "6").indexOf(words.get(1))];
        point =
            materials
                .define("SFRC", kind, words.subList(3, words.size()))
                .newPoint(Double.parseDouble(words.get(2)));
      } else if (point.trial(words.stream().mapToDouble(Double::parseDouble).toArray())) {
        point.commit();
        System.out.println(Arrays.deepToString(new double[][] {point.stress(), point.tangent()}));
      } else {
        throw new IllegalStateException(point.cutReason());
      }
    }
  }
}
