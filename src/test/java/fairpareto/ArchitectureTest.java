package fairpareto;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses MAIN = new ClassFileImporter().importPath("target/classes");

  @Test
  void theCoreKnowsNeitherWekaNorSwing() {
    classes()
        .that()
        .resideInAPackage("fairpareto..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "fairpareto..", "java.lang..", "java.util..", "org.ojalgo..", "org.jspecify..")
        .check(MAIN);
  }

  @Test
  void onlyTheEntryPointReachesFromTheVocabularyIntoTheSolvers() {
    noClasses()
        .that()
        .resideInAnyPackage("fairpareto", "fairpareto.objective")
        .and()
        .doNotBelongToAnyOf(FairPareto.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("fairpareto.internal..")
        .check(MAIN);
  }

  @Test
  void theClustererUsesTheChartButNotThePanelOrTheFilters() {
    noClasses()
        .that()
        .resideInAPackage("weka.clusterers..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "javax.swing..",
            "weka.gui.fairpareto",
            "weka.gui.fairpareto.internal",
            "weka.filters.unsupervised.instance")
        .check(MAIN);
  }

  @Test
  void theManualListsEveryPublicTypeOutsideInternal() throws IOException {
    String manual = Files.readString(Path.of("docs/java-api.md"));

    assertThat(
            MAIN.stream()
                .filter(
                    type ->
                        type.getModifiers().contains(JavaModifier.PUBLIC)
                            && !type.getPackageName().contains(".internal"))
                .map(JavaClass::getSimpleName))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(manual).containsPattern("[`.]" + name + "`"));
  }
}
