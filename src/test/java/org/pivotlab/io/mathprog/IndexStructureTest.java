package org.pivotlab.io.mathprog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pivotlab.io.InputException;
import org.pivotlab.io.mathprog.StructureOffer.RowGroup;

class IndexStructureTest {
    @Test
    void eitherSideOfATransportModelGivesSetsOrBlocksAndNeitherGivesStages() throws InputException {
        assertThat(titles(ModelTexts.sample("depots.mod")))
                .containsExactly("GUB_SETS supply", "GUB_SETS demand", "BLOCKS DEPOTS", "BLOCKS TOWNS");
    }

    @Test
    void aFamilyThatJoinsThePeriodsIsSharedAmongBlocksAndLinksStages() throws InputException {
        List<StructureOffer> offers = MathProgReader.structureOf(ModelTexts.sample("workshop.mod"));
        assertThat(titles(ModelTexts.sample("workshop.mod")))
                .containsExactly("GUB_SETS time", "BLOCKS MONTHS", "BLOCKS GOODS", "STAGES MONTHS");
        assertThat(offers.get(1).groups().get(0).rows()).containsExactly("time[1]");
        assertThat(offers.get(2).groups().get(1))
                .isEqualTo(new RowGroup("desks", List.of("balance[desks,1]", "balance[desks,2]", "balance[desks,3]")));
        assertThat(offers.get(3).groups().get(1).rows())
                .containsExactly("time[2]", "balance[chairs,2]", "balance[desks,2]");
    }

    @Test
    void oneLetterOverTwoRangesIsOneIndexAndManyPeriodsAreJoined() throws InputException {
        List<StructureOffer> offers = MathProgReader.structureOf("""
                var s{1..12} >= 0; minimize z: s[12];
                s.t. grow{t in 2..12}: s[t] >= s[t-1];
                s.t. floor{t in 1..12}: s[t] >= 0;
                """);
        StructureOffer stages = offers.get(offers.size() - 1);
        assertThat(stages.groups())
                .extracting(RowGroup::label)
                .containsExactly("1–2", "3–4", "5–6", "7–8", "9–10", "11–12");
        assertThat(stages.groups().get(0).rows()).containsExactly("floor[1]", "floor[2]", "grow[2]");
    }

    private static List<String> titles(String model) throws InputException {
        return MathProgReader.structureOf(model).stream()
                .map(offer -> offer.use() + " " + offer.subject())
                .toList();
    }
}
