package org.pivotlab.io.mathprog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Spoils a model at random, piece by piece. */
final class Mutations {
    /** A model with most of the language in it. */
    static final String EVERYTHING = """
            set N ordered; set E within N cross N; set OUT{i in N} := setof{(i, j) in E} j;
            set R{k in 1..2} dimen 2 := if k = 1 then E else R[k-1] symdiff {(first(N), last(N))};
            set G{N} default {};
            param c{E} >= 0 default 1; param b{N} integer; param s symbolic in N;
            param f{k in 0..3} := if k = 0 then 1 else k * f[k-1];
            param t := str2time('1/2/99', '%d/%m/%y') mod 7 + length(time2str(0, '%F') & substr(s, 1, 1));
            var x{(i, j) in E} >= 0, <= c[i,j] + Uniform(1, 2); var y binary; var w = y + 1;
            check{i in N}: forall{j in OUT[i]} (i, j) in E and not exists{k in G[i]} k = i;
            minimize z: sum{(i, j) in E} (c[i,j] less 1) * x[i,j] + round(sqrt(t), 2) * y - w / f[3];
            s.t. flow{i in N diff {s}}: -9 <= sum{j in OUT[i]} x[i,j] - sum{(j, i) in E} x[j,i] <= b[i] ^ 2;
            s.t. more{i in N, k in 1..card(R[2]) by 2: ord(i) > 1}: y * max{j in N} b[j] >= min(k, b[prev(i)]);
            solve;
            for {i in N} { printf "%s\\n", i > "log"; display{j in OUT[i]}: x[i,j].val; }
            data;
            param : N : b := p 1 q 2 r 3;
            set E : q r := p + + q - +; set G[p] := q;
            param c (tr) : p q := r 4 . [p,*] q 2;
            param s := 'p';
            end;
            """;

    private static final Pattern PIECE = Pattern.compile("\\s*(?:[\\w.]+|:=|[<>]=|\\S)");
    private static final List<String> STRANGERS = List.of(
            " 0",
            " -1",
            " 1e308",
            " 1e-999",
            " 0.5",
            " 1e9",
            " Infinity",
            " {}",
            " ()",
            "'",
            "\"",
            "/*",
            "#",
            "..",
            ".",
            " *",
            " ''",
            " if",
            " else",
            " in",
            " sum",
            " setof",
            " union",
            " data;",
            " end;",
            " solve;",
            " default",
            " dimen 20",
            "≤",
            "😀",
            "\\");

    private Mutations() {}

    static String of(String model, Random random) {
        List<String> pieces = new ArrayList<>(
                PIECE.matcher(model).results().map(MatchResult::group).toList());
        for (int count = 1 + random.nextInt(4) / 3; count > 0 && pieces.size() > 1; count--) {
            int at = random.nextInt(pieces.size());
            String other = random.nextBoolean()
                    ? pieces.get(random.nextInt(pieces.size()))
                    : STRANGERS.get(random.nextInt(STRANGERS.size()));
            switch (random.nextInt(10)) {
                case 0, 1 -> pieces.remove(at);
                case 2, 3 -> pieces.add(at, other);
                case 4 -> Collections.swap(pieces, at, random.nextInt(pieces.size()));
                case 5 ->
                    pieces.subList(at, Math.min(pieces.size(), at + random.nextInt(400)))
                            .clear();
                case 6 -> pieces.set(at, other);
                default -> pieces.set(at, ofSameKind(pieces.get(at), pieces, random));
            }
        }
        return String.join("", pieces);
    }

    /** A name for a name and a number for a number, so that the model often still parses, and is evaluated. */
    private static String ofSameKind(String piece, List<String> pieces, Random random) {
        int kind = Character.getType(piece.strip().charAt(0));
        List<String> alike = Stream.concat(pieces.stream(), STRANGERS.stream())
                .filter(other -> Character.getType(other.strip().charAt(0)) == kind)
                .toList();
        return " " + alike.get(random.nextInt(alike.size()));
    }
}
