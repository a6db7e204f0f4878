package org.pivotlab.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RowOperationsTest {
    @Test
    void overOneDenominatorAPivotGivesTheSameFractionsAndTheSameCount() {
        Random random = new Random(1);
        List<List<Rational>> rows = Stream.generate(() -> Stream.generate(
                                () -> Rational.of(random.nextInt(5) == 0 ? 0 : random.nextInt(), 1000))
                        .limit(24)
                        .toList())
                .limit(10)
                .toList();
        for (int k = 0; k < 10; k++) {
            int place = k;
            List<List<Rational>> before = rows;
            int entering = IntStream.range(0, 24)
                    .filter(j -> !before.get(place).get(j).isZero())
                    .findFirst()
                    .orElseThrow();
            List<Rational> column =
                    before.stream().map(row -> row.get(entering)).toList();
            rows = RowOperations.pivoted(before, column, place);
            List<Rational> scaled = rows.get(place);
            for (int i = 0; i < 10; i++) {
                assertThat(rows.get(i))
                        .hasToString((i == place ? scaled : RowOperations.less(before.get(i), column.get(i), scaled))
                                .toString());
            }
            long operations = WorkCount.NONE.continued(
                    () -> RowOperations.pivoted(before, column, place).isEmpty()
                            ? 0
                            : WorkCount.now().operations());
            assertThat(operations)
                    .isEqualTo(scaled.stream().filter(entry -> !entry.isZero()).count()
                            * column.stream().filter(entry -> !entry.isZero()).count());
        }
        assertThat(WholeRow.of(rows.get(0))).isPresent();
    }
}
