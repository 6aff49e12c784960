package org.blindfold.internal.buddy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.blindfold.internal.cli.Main;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Where BuDDy is looked for, and that each way of failing names its own cause. */
class BuddyLoaderTest extends WithFiles {
    private static final String INSTALL = "apt-get install libbdd0c2";

    private static String problem(Object... names) {
        BuddyLoader.Result result = BuddyLoader.load(List.of(Run.words(names)));
        assertThat(result.library()).isNull();
        assertThat(result.problem()).hasLineCount(1).endsWith("--backend java");
        return result.problem();
    }

    @Test
    void eachSystemHasItsNames() {
        assertThat(BuddyLoader.names("Linux", null)).containsExactly("libbdd.so.0", "libbdd.so");
        assertThat(BuddyLoader.names("Mac OS X", null))
                .allMatch(name -> name.endsWith(".dylib"))
                .contains("libbdd.0.dylib", "/opt/homebrew/lib/libbdd.dylib", "/usr/local/lib/libbdd.0.dylib");
        assertThat(BuddyLoader.names("Mac OS X", "mine.so")).containsExactly("mine.so");
        assertThat(BuddyLoader.names("Linux", "")).isEqualTo(BuddyLoader.names("Linux", null));
    }

    @Test
    void anAbsentLibraryIsToBeInstalled() {
        assertThat(problem("libabsent.so.0", folder.resolve("absent.so")))
                .contains("not found as libabsent.so.0 or ", INSTALL);
    }

    @Test
    void aMissingDependencyIsNotAnAbsentLibrary() {
        String missing = ": cannot open shared object file: No such file or directory";
        assertThat(BuddyLoader.isAbsent("libbdd.so.0", "libbdd.so.0" + missing)).isTrue();
        assertThat(BuddyLoader.isAbsent("libbdd.so.0", "libstdc++.so.6" + missing))
                .isFalse();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aBrokenFileGetsTheLoadersReason() {
        Path broken = write("broken.so", "not a library");
        assertThat(problem("libabsent.so.0", broken))
                .contains(broken + " does not load (" + broken + ": ")
                .doesNotContain(INSTALL);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anotherLibraryIsToldFromBuddy() {
        assertThat(problem("libm.so.6")).contains("is not BuDDy", "bddnodes").doesNotContain(INSTALL);
    }

    @Test
    void aLaterNameIsTriedAfterABrokenOne() {
        requireBackend("buddy");
        List<String> usual =
                BuddyLoader.names(System.getProperty("os.name"), System.getProperty(BuddyLoader.LIBRARY_PROPERTY));
        List<String> names = List.of(Run.words(write("broken.so", "not a library"), usual));
        assertThat(BuddyLoader.load(names).library()).isNotNull();
    }

    @Test
    void aFailureOfJnaIsNotBlamedOnBuddy() throws IOException, InterruptedException {
        List<String> java = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djna.nosys=true",
                "-Djna.tmpdir=" + write("file", "").resolve("folder"),
                "-cp",
                System.getProperty("java.class.path"));
        Process process = new ProcessBuilder(Run.words(java, Main.class.getName(), "check", ROVER, "--backend=buddy"))
                .redirectErrorStream(true)
                .start();
        assertThat(process.inputReader().lines().collect(Collectors.joining("\n")))
                .contains("JNA, which does not start", "-Djna.tmpdir")
                .doesNotContain(INSTALL);
        assertThat(process.waitFor()).isEqualTo(2);
    }
}
