package org.blindfold.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.blindfold.internal.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scalable models in {@code models/} have the verdicts that their stories promise. */
class GalleryTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            cryptographers, n=5, TTTF, TTTF
            cryptographers, n=60, TTTF, TTTF
            fleet, n=4, FTF, FTF
            philosophers, n=5, FTF, FTF
            trains, n=4, FTF, FTF
            castles, n=4, TFT, TFT
            voting, n=2, TFFT, TFFT
            tian-ji, n=3, TFF, TFF
            tian-ji, n=5, TFF, TFF
            scheduler, n=4, TFTT, TFTT
            auction, n=4, FTT, FTT
            gossip, n=4, FTT, FTT
            connect, n=3, FFT, FFT
            false-coin, n=9, T, T
            false-coin, n=10, T, F
            prisoners, n=3, TTT, TFF
            lossy-channel, losses=1, TT, TF
            lossy-channel, losses=2, TT, FF
            consensus, captures=1, TT, TF
            consensus, captures=0, TT, TT
            coercion, n=3, TTT, FTF
            submarine, n=5, TTT, FFT
            """)
    void informationDecides(String name, String size, String informed, String uniform) {
        List<String> line = List.of("check", "models/" + name + ".ispl", "-D", size);
        Run run = Run.of(line).ok();
        assertThat(run.err()).isEmpty();
        assertThat(run.verdicts()).isEqualTo(uniform);
        assertThat(Run.of(line, "--semantics", "IR").ok().verdicts()).isEqualTo(informed);
    }

    @ParameterizedTest
    @CsvSource({"link, F", "lossy-channel, FF", "submarine, FFF"})
    void memoryDecides(String name, String verdicts) {
        assertThat(Run.of("check", "models/" + name + ".ispl", "--semantics", "ir")
                        .ok()
                        .verdicts())
                .isEqualTo(verdicts);
    }

    @Test
    void theFleetHasTheStatesOfTheGeneratedOne() {
        assertThat(Run.of("check", "models/fleet.ispl", "-D", "n=6", "--json")
                        .report()
                        .get("reachable_states")
                        .asText())
                .isEqualTo(BigInteger.valueOf(11).pow(6).toString());
    }
}
