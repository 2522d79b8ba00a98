package fairpareto;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import weka.clusterers.FairParetoClusterer;
import weka.core.EuclideanDistance;
import weka.core.Utils;

/** A program compiled against a release links by these names and descriptors. Only add lines. */
class ReleasedApiTest {
  @Test
  void everyReleasedMemberIsStillThere() throws Exception {
    List<String> released = Files.readAllLines(Path.of("src/test/resources/released-api.txt"));
    assertThat(released).hasSizeGreaterThan(200);
    for (String line : released) {
      String type = StringUtils.substringBefore(line, " ");
      assertThat(members(Class.forName(type)))
          .as(type)
          .contains(StringUtils.substringAfter(line, " "));
    }
  }

  private static List<String> members(Class<?> type) {
    return Stream.of(
            Arrays.stream(type.getMethods())
                .map(
                    method ->
                        method.getName()
                            + descriptor(method.getReturnType(), method.getParameterTypes())),
            Arrays.stream(type.getConstructors())
                .map(
                    constructor -> "new" + descriptor(void.class, constructor.getParameterTypes())),
            Arrays.stream(type.getFields())
                .map(field -> field.getName() + " " + field.getType().descriptorString()))
        .flatMap(members -> members)
        .toList();
  }

  private static String descriptor(Class<?> result, Class<?>[] parameters) {
    return " "
        + java.lang.invoke.MethodType.methodType(result, parameters).toMethodDescriptorString();
  }

  @Test
  void theTagsKeepTheirNumbers() {
    assertThat(
            Arrays.stream(FairParetoClusterer.TAGS_FAIRNESS)
                .map(tag -> tag.getID() + tag.getIDStr()))
        .startsWith(
            "0balance",
            "1egalitarian",
            "2egalitarian-sum",
            "3utilitarian",
            "4utilitarian-sum",
            "5imbalance-sum",
            "6imbalance-max",
            "7tau-ratio");
  }

  @Test
  void theDistanceCanBeChangedInPlaceAndIsNotShared() {
    FairParetoClusterer clusterer = new FairParetoClusterer();
    ((EuclideanDistance) clusterer.getDistanceFunction()).setDontNormalize(true);
    assertThat(Utils.joinOptions(clusterer.getOptions())).contains("EuclideanDistance -D");
    assertThat(new FairParetoClusterer().getOptions()).doesNotContain("-A");
  }
}
