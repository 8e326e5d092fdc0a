package org.nasion.format.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.base.ProblemException;
import org.nasion.format.TestFiles;

class TextTableTest {
    private static final List<String> COLUMNS = List.of("onset", "trial_type", "comment");

    @TempDir
    Path folder;

    private TextTable read(String text, String charset) {
        return TextTable.read(
                TestFiles.write(folder.resolve("a.tsv"), text.getBytes(Charset.forName(charset))), COLUMNS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "onset\ttrial_type\tcomment\n1.5\tchange_point\t\"a\", b\n2\tspike\tn/a\n",
                "\uFEFFMarks by onset\r\n\r\nONSET;Trial Type;Comment;\r\n1,5;Change point;\"\"\"a\"\", b\";\r\n;;;\r\n2;SPIKE;;\r\n",
                "sep=,\ncomment , onset , trial_type\n\"\"\"a\"\", b\", 1.5 ,change_point\n N/A,2,spike"
            })
    void howeverItWasSavedItReadsTheSame(String text) {
        List<TextTable.Row> rows = read(text, "UTF-8").rows();
        assertThat(rows).extracting(row -> row.requiredNumber("onset")).containsExactly(1.5, 2.0);
        assertThat(rows)
                .extracting(row -> row.word("trial_type").orElseThrow())
                .containsExactly("change_point", "spike");
        assertThat(rows).extracting(row -> row.text("comment").orElse("")).containsExactly("\"a\", b", "");
    }

    @ParameterizedTest
    @CsvSource({"UTF-16, 눈 깜빡임, 0", "UTF-16BE, 눈 깜빡임, 0", "x-windows-949, 눈 깜빡임, 1", "windows-1252, 80 µV – déjà vu, 1"
    })
    void anyEncodingReadsTheSameAndAGuessIsTold(String charset, String comment, int notices) {
        TextTable table = read("onset\tcomment\n1\t" + comment, charset);
        assertThat(table.rows().get(0).text("comment")).contains(comment);
        assertThat(table.notices()).hasSize(notices);
    }

    @Test
    void oneStrayByteDoesNotGarbleTheRest() {
        String bytes = new String(
                "onset\tcomment\n1\t눈 깜빡임\n2\t".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        TextTable table = read(bytes + "é", "ISO-8859-1");
        assertThat(table.rows().get(0).text("comment")).contains("눈 깜빡임");
        assertThat(table.notices()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "title//onset;comment/1;\"two/lines\"/soon;x|line 6: onset is \"soon\"",
                "onset/1,234|line 2: onset \"1,234\" could have",
                "onset,comment/1,5,x|line 2: there are more cells",
                "onset,comment/1,\"open/2,x|line 2: a quotation mark",
                "onset,Onset,comment/1,2,x|two columns are named onset",
                "a,b/1,2|no header row"
            })
    void whatIsAmbiguousOrBrokenIsRefusedWithItsLine(String lines, String cause) {
        assertThatThrownBy(() ->
                        read(lines.replace('/', '\n'), "UTF-8").rows().forEach(row -> row.requiredNumber("onset")))
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("a.tsv", cause);
    }
}
