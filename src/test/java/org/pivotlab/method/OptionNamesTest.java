package org.pivotlab.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class OptionNamesTest {
    @Test
    void commasPartNamesAndSpacesDoIfThereIsNone() {
        assertThat(OptionNames.read(" a b , c")).containsExactly("a b", "c");
        assertThat(OptionNames.read("a  b\tc")).containsExactly("a", "b", "c");
        assertThat(OptionNames.read(" ")).isEmpty();
    }

    @Test
    void subscriptsStayWithTheirNames() {
        assertThat(OptionNames.read("balance[chairs,2], cap(1,2)")).containsExactly("balance[chairs,2]", "cap(1,2)");
        assertThat(OptionNames.read("x[a,1] x[b,2]")).containsExactly("x[a,1]", "x[b,2]");
    }

    @Test
    void anyNameIsReadBackAsItWasWritten() {
        List<String> names = List.of("plain", "a,b", "a;b:c", "open[", "say \"hi\"", "two words", "x[1]");

        assertThat(OptionNames.read(String.join(
                        ", ", names.stream().map(OptionNames::written).toList())))
                .isEqualTo(names);
    }
}
