package org.pivotlab.problem;

import java.util.Locale;
import java.util.Optional;
import org.pivotlab.annotation.Internal;

/** How a run ends. */
public sealed interface Outcome {
    /** The word that scripts see, such as {@code optimal} or {@code not-applicable}. */
    String status();

    /** Puts a verdict before the {@link Checker}: the only way to a {@link Proved} outcome. */
    static Outcome checked(Problem problem, Verdict verdict) {
        return Checker.fault(problem, verdict)
                .<Outcome>map(Outcome::refused)
                .orElseGet(() -> new Proved(problem, verdict, Optional.empty()));
    }

    /** The same for a verdict about the whole points alone. */
    @Internal
    static Outcome checked(Problem problem, Verdict verdict, IntegerProof proof) {
        return IntegerChecker.fault(problem, verdict, proof)
                .map(Outcome::refused)
                .orElseGet(() -> new Proved(problem, verdict, Optional.of(proof)));
    }

    /** The end of a run at a limit, with its gap if the checker accepts that. */
    @Internal
    static Outcome checked(Gap gap, IntegerProof proof, String message) {
        return IntegerChecker.fault(gap, proof)
                .map(Outcome::refused)
                .orElseGet(() -> new Stopped(Reason.LIMIT, message, Optional.of(gap)));
    }

    private static Outcome refused(String fault) {
        return new Stopped(Reason.LIMIT, "The exact check refused the result: " + fault + ".");
    }

    /** A verdict that the checker has accepted. */
    final class Proved implements Outcome {
        private final Problem problem;
        private final Verdict verdict;
        private final Optional<IntegerProof> integerProof;

        private Proved(Problem problem, Verdict verdict, Optional<IntegerProof> integerProof) {
            this.integerProof = integerProof;
            this.problem = problem;
            this.verdict = verdict;
        }

        public Problem problem() {
            return problem;
        }

        public Verdict verdict() {
            return verdict;
        }

        /** Present if the verdict is about the whole points. It then has no dual values and no Farkas vector. */
        @Internal
        public Optional<IntegerProof> integerProof() {
            return integerProof;
        }

        /** Whether integer restrictions were left out, so that the verdict may not hold for the problem itself. */
        @Internal
        public boolean isOfRelaxation() {
            return problem.hasIntegers() && integerProof.isEmpty() && !(verdict instanceof Verdict.Infeasible);
        }

        @Override
        public String status() {
            if (verdict instanceof Verdict.Optimal) {
                return "optimal";
            }
            return verdict instanceof Verdict.Unbounded ? "unbounded" : "infeasible";
        }
    }

    /** The end of a computation that seeks no verdict, such as an elimination. */
    record Completed(String message) implements Outcome {
        @Override
        public String status() {
            return "complete";
        }
    }

    /**
     * An end with no verdict.
     *
     * @param gap what an integer method has proved all the same
     */
    record Stopped(Reason reason, String message, Optional<Gap> gap) implements Outcome {
        public Stopped(Reason reason, String message) {
            this(reason, message, Optional.empty());
        }

        @Override
        public String status() {
            return reason.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Why a run ended with no verdict. */
    enum Reason {
        CYCLING,
        LIMIT,
        NOT_APPLICABLE
    }
}
