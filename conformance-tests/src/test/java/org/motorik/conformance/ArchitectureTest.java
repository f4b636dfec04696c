package org.motorik.conformance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.motorik.api.Backend;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;
import org.motorik.hamilton.HamiltonBackend;
import org.motorik.pga.PgaBackend;

/** The arrows between modules. */
class ArchitectureTest {
    /** Each module's package under org.motorik, and the others that it may use. */
    private static final Map<String, List<String>> ARROWS = Map.of(
            "api", List.of(),
            "hamilton", List.of("api"),
            "pga", List.of("api"),
            "conformance", List.of("api"),
            "motion", List.of("api"),
            "formats", List.of("api", "motion"),
            "cli", List.of("api", "hamilton", "pga", "motion", "formats"));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.motorik");

    private static final ArchRule INTERNAL_IS_FOR_BACKENDS = noClasses()
            .that()
            .resideOutsideOfPackages(packages(Stream.of("api", "hamilton", "pga")))
            .should()
            .dependOnClassesThat()
            .resideInAPackage("org.motorik.api.internal..");

    private static final ArchRule EVERY_CLASS_IS_IN_A_MODULE =
            classes().should().resideInAnyPackage(packages(ARROWS.keySet().stream()));

    static Set<String> modules() {
        return ARROWS.keySet();
    }

    private static ArchRule arrowsOf(String module) {
        Stream<String> forbidden = modules().stream()
                .filter(other -> !other.equals(module) && !ARROWS.get(module).contains(other));
        return noClasses()
                .that()
                .resideInAnyPackage(packages(Stream.of(module)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(forbidden))
                .allowEmptyShould(true);
    }

    private static String[] packages(Stream<String> modules) {
        return modules.map(module -> "org.motorik." + module + "..").toArray(String[]::new);
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModuleUsesOnlyWhatItsArrowsAllow(String module) {
        arrowsOf(module).check(PRODUCT);
    }

    @Test
    void onlyTheApiAndTheBackendsUseTheInternalPackage() {
        INTERNAL_IS_FOR_BACKENDS.check(PRODUCT);
    }

    @Test
    void theOtherInternalPackagesStayInTheirModules() {
        Map.of(
                        "org.motorik.motion.internal..", List.of("motion"),
                        "org.motorik.formats.internal.table", List.of("formats"),
                        "org.motorik.formats.internal", List.of("formats", "cli"))
                .forEach((internal, users) -> classes()
                        .that()
                        .resideInAPackage(internal)
                        .should()
                        .onlyHaveDependentClassesThat()
                        .resideInAnyPackage(packages(users.stream()))
                        .check(PRODUCT));
    }

    @Test
    void aLibraryPackageIsExportedExactlyIfItIsNotInternal() {
        Path root = Path.of(System.getProperty("motorik.root"));
        Path[] modules = Stream.of(
                        "api", "hamilton-backend", "ga-pga-backend", "motion", "formats", "conformance-tests")
                .map(folder -> root.resolve(folder + "/target/classes"))
                .toArray(Path[]::new);
        assertThat(ModuleFinder.of(modules).findAll())
                .hasSize(6)
                .allSatisfy(module -> assertThat(module.descriptor().exports().stream()
                                .filter(exports -> !exports.isQualified())
                                .map(exports -> exports.source()))
                        .containsExactlyInAnyOrderElementsOf(module.descriptor().packages().stream()
                                .filter(name -> !name.contains(".internal"))
                                .toList()));
    }

    @Test
    void noInternalTypeShowsInTheApi() {
        for (JavaClass type : PRODUCT) {
            if (type.getModifiers().contains(JavaModifier.PUBLIC)
                    && !type.getName().matches(".*\\.(internal|cli)\\..*")) {
                Stream<JavaClass> inMembers = type.getMembers().stream()
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                                || member.getModifiers().contains(JavaModifier.PROTECTED))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream());
                assertThat(Stream.of(
                                        inMembers,
                                        type.getAllRawSuperclasses().stream(),
                                        type.getAllRawInterfaces().stream())
                                .flatMap(types -> types.map(JavaClass::getName)))
                        .as(type.getName())
                        .noneMatch(name -> name.matches("org\\.motorik.*\\.internal\\..*"));
            }
        }
    }

    @Test
    void theBackendsMultiplyQuaternionsThemselves() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(Stream.of("hamilton", "pga")))
                .should()
                .callMethod(Quaternion.class, "times", Quaternion.class)
                .orShould()
                .callMethod(Quaternion.class, "rotate", Vec3.class)
                .check(PRODUCT);
    }

    @Test
    void noClassEscapesTheRules() {
        EVERY_CLASS_IS_IN_A_MODULE.check(PRODUCT);
        assertThat(List.of(Backend.class, HamiltonBackend.class, PgaBackend.class, Law.class))
                .allMatch(PRODUCT::contain);
    }

    /** Compiles a class in every package that uses every other, and sees which uses the rules report. */
    @Test
    void theRulesReportExactlyTheForbiddenUses(@TempDir Path directory) throws IOException {
        List<String> packages = Stream.concat(modules().stream(), Stream.of("api.internal", "stray"))
                .toList();
        String fields = packages.stream()
                .map(name -> "org.motorik." + name + ".Probe " + name.replace('.', '_') + ";")
                .collect(Collectors.joining());
        List<String> sources = new ArrayList<>();
        for (String name : packages) {
            Path source = Files.createDirectory(directory.resolve(name)).resolve("Probe.java");
            Files.writeString(source, "package org.motorik." + name + "; public class Probe {" + fields + "}");
            sources.add(source.toString());
        }
        sources.add("-proc:none");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, sources.toArray(String[]::new)))
                .isZero();
        JavaClasses probes = new ClassFileImporter().importPath(directory);

        for (String from : modules()) {
            String report = arrowsOf(from).evaluate(probes).getFailureReport().toString();
            for (String to : modules()) {
                assertThat(report.contains("<org.motorik." + from + ".Probe." + to + ">"))
                        .as("%s -> %s is reported", from, to)
                        .isEqualTo(!to.equals(from) && !ARROWS.get(from).contains(to));
            }
        }
        assertThat(INTERNAL_IS_FOR_BACKENDS.evaluate(probes).getFailureReport().toString())
                .contains("cli.Probe.api_internal", "motion.Probe.api_internal", "conformance.Probe.api_internal")
                .doesNotContain("pga.Probe.api_internal", "hamilton.Probe.api_internal");
        assertThat(EVERY_CLASS_IS_IN_A_MODULE
                        .evaluate(probes)
                        .getFailureReport()
                        .getDetails())
                .singleElement()
                .asString()
                .contains("org.motorik.stray.Probe");
    }
}
