package org.gtsurvey.twelved.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodedTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-8"})
    void piecesOfAnyLengthArriveInOrder(Charset charset) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        EncodedText text = new EncodedText(bytes, charset);
        StringBuilder whole = new StringBuilder();
        for (int i = 0; i < 200; i++) {
            String piece = (i + " \u00d8 \ud83d\ude00").repeat(i * 37 % 101);
            text.add(piece);
            whole.append(piece);
        }
        text.finish("end");
        assertThat(bytes.toByteArray()).isEqualTo((whole + "end").getBytes(charset));
    }

    @Test
    void aFailureOfAnEarlierPieceIsNotLost() throws IOException {
        OutputStream failsOnce = new ByteArrayOutputStream() {
            @Override
            public void write(byte[] bytes) throws IOException {
                if (bytes.length > 0) {
                    throw new IOException("full");
                }
            }
        };
        EncodedText text = new EncodedText(failsOnce, StandardCharsets.UTF_8);
        text.add("first");
        assertThatThrownBy(() -> text.finish(""))
                .isInstanceOf(IOException.class)
                .hasMessage("full");
    }
}
