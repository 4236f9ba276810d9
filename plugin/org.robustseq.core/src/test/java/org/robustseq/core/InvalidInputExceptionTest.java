package org.robustseq.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvalidInputExceptionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            No column is selected. | Choose one.
            It has 2 rows. Values are missing in "a". | Fill them in, such as with 0.5.
            There is no column "Std. Err". | Choose from "Std. Err." and "Dr. No".
            """)
    void takesTheLastSentenceForTheRemedy(String reason, String remedy) {
        InvalidInputException refusal = new InvalidInputException(reason + " " + remedy);
        assertThat(refusal.reason()).isEqualTo(reason);
        assertThat(refusal.remedies()).containsExactly(remedy);
    }

    @Test
    void findsNoRemedyInOneSentence() {
        InvalidInputException refusal = new InvalidInputException("The column \"Std. Err\" is empty.");
        assertThat(refusal.reason()).isEqualTo(refusal.getMessage());
        assertThat(refusal.remedies()).isEmpty();
    }

    @Test
    void joinsThePartsIntoItsMessage() {
        InvalidInputException.Cell cell = new InvalidInputException.Cell(7, 2);
        InvalidInputException refusal = new InvalidInputException("log", "It is 0.", List.of("Do a.", "Do b."), cell);
        assertThat(refusal).hasMessage("It is 0. Do a. Do b.");
        assertThat(refusal.remedies()).containsExactly("Do a.", "Do b.");
        assertThat(refusal.cell()).contains(cell);
    }
}
