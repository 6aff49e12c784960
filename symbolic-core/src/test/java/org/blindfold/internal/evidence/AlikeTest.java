package org.blindfold.internal.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbered names are said together only if the same holds of each. */
class AlikeTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            R0.at=a R1.at=a R2.at=a; R{0..2}.at=a
            c[3]=x c[1]=x c[2]=x c[4]=y; c[1..3]=x c[4]=y
            c[1]=x c[2]=y c[3]=x c[4]=x; c[{1,3..4}]=x c[2]=y
            a1=x b2=x a3.z=x plain=x; a1=x b2=x a3.z=x plain=x
            a01=x a02=x a3=x; a01=x a02=x a3=x
            """)
    void namesAreGrouped(String entries, String expected) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String entry : entries.split(" ")) {
            values.put(entry.split("=")[0], entry.split("=")[1]);
        }
        assertThat(Alike.among(values, 2, false).stream()
                        .map(group -> group.name() + "=" + group.value())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }
}
