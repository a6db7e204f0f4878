package org.pivotlab.export.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.pivotlab.export.ExportedFile;
import org.pivotlab.export.Typefaces;

/** A PDF that is being written, with its fonts. */
record PdfFile(PDDocument document, PdfCanvas.Faces faces, PdfTypesetter typesetter) {
    interface Pages {
        void addTo(PdfFile file) throws IOException;
    }

    /** It comes with a warning if no font has some of its letters. */
    static ExportedFile of(String title, Typefaces typefaces, Pages pages) {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(title);
            PdfTypesetter typesetter = new PdfTypesetter(typefaces);
            pages.addTo(new PdfFile(document, PdfCanvas.Faces.in(document), typesetter));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return new ExportedFile(
                    bytes.toByteArray(),
                    typesetter.missing().isEmpty()
                            ? List.of()
                            : List.of(Typefaces.noFontHas(typesetter.missing())
                                    + " The slides show boxes in their place. Install a font that has them, start"
                                    + " Pivot Lab again, and export once more."));
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    PdfCanvas newPage(float width, float height) throws IOException {
        return new PdfCanvas(document, faces, typesetter, width, height);
    }
}
