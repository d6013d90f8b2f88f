package org.bikesim.experiments;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.List;
import org.bikesim.scenarios.Scenario;
import org.junit.jupiter.api.Test;

/** Which code may see which. */
class ArchitectureTest {
  private static final List<String> MODULES =
      List.of("scenarios", "optimizer", "agents", "sim", "experiments");
  private static final JavaClasses CLASSES = Product.CLASSES;

  @Test
  void noModuleSeesALaterOne() {
    for (int i = 0; i < MODULES.size(); i++) {
      for (String later : MODULES.subList(i + 1, MODULES.size())) {
        forbid("org.bikesim." + MODULES.get(i) + "..", "org.bikesim." + later + "..");
      }
    }
  }

  @Test
  void scenariosSeeNeitherMasonNorSolvers() {
    forbid("org.bikesim.scenarios..", "sim..", "ec..", "org.ojalgo..", "org.chocosolver..");
  }

  @Test
  void theOptimizerSeesNeitherMasonNorTestDays() {
    forbid("org.bikesim.optimizer..", "sim..", "ec..");
    noClasses()
        .that()
        .resideInAPackage("org.bikesim.optimizer..")
        .should()
        .callMethod(Scenario.class, "testDays")
        .check(CLASSES);
  }

  @Test
  void agentsSeeNeitherSwingNorFiles() {
    forbid("org.bikesim.agents..", "javax.swing..", "java.awt..", "java.nio.file..");
  }

  @Test
  void theModelSeesNeitherItsConsoleNorTheCommandLine() {
    forbid("org.bikesim.sim..", "picocli..");
    noClasses()
        .that()
        .resideInAPackage("org.bikesim.sim..")
        .and()
        .resideOutsideOfPackage("..console..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..console..", "javax.swing..")
        .check(CLASSES);
  }

  private static void forbid(String from, String... to) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(CLASSES);
  }
}
