package org.pivotlab.ui.page;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.pivotlab.lesson.Handbook;
import org.pivotlab.state.FailureLog;
import org.pivotlab.state.Version;
import org.pivotlab.ui.kit.Controls;

/** A list of words with their meanings: the glossary, the help, or the facts about this release. */
public final class TermsPage implements Page {
    private final String title;
    private final List<Handbook.Term> terms;
    private final Optional<Handbook.Term> wanted;

    @FXML
    private VBox body;

    /** The wanted term, if any, is put first. */
    public TermsPage(String title, List<Handbook.Term> terms, Optional<Handbook.Term> wanted) {
        this.title = title;
        this.terms = terms;
        this.wanted = wanted;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String layout() {
        return "terms";
    }

    @FXML
    void initialize() {
        for (Handbook.Term term :
                Stream.concat(wanted.stream(), terms.stream()).distinct().toList()) {
            Label name = Controls.paragraph(term.name(), "entry-name");
            name.pseudoClassStateChanged(PseudoClass.getPseudoClass("pointed"), wanted.equals(Optional.of(term)));
            body.getChildren()
                    .add(new VBox(2, name, Controls.paragraph(term.meaning().strip())));
        }
    }

    public static TermsPage about() {
        List<Handbook.Term> facts = List.of(
                new Handbook.Term(Version.title(), null, "A workbench for teaching linear programming."),
                new Handbook.Term("Running on", null, Version.platform()),
                new Handbook.Term(
                        "If something goes wrong",
                        null,
                        "An unexpected failure is written to " + FailureLog.usualFile()
                                + ". Send that file with your report."),
                new Handbook.Term(
                        "Licences",
                        null,
                        "The terms of the libraries and the font are in the download's folder “licences”, and in the jar"
                                + " under META-INF/licences."));
        return new TermsPage("About Pivot Lab", facts, Optional.empty());
    }
}
